using WemWarehouse.Jobs;
using static System.Net.HttpStatusCode;
using static WemWarehouse.Tests.Disputes.DisputedWeek;

namespace WemWarehouse.Tests.Serving;

/// <summary>A form does its work once, on what it showed.</summary>
[Collection(Served.Collection)]
public sealed class FormTests
{
    private const string Difference = $"/weeks/{Week}/difference?participant=COBIA&charge=";
    private const string Energy = $"{Difference}energy_trading";
    private const string Dispute = $"/weeks/{Week}/dispute";

    private static readonly JobSettings Idle = new() { RepublishesStale = false };

    [Fact]
    public async Task A_double_click_or_going_back_records_a_note_once_and_settles_a_week_once()
    {
        using var box = Published(On.Embedded);
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);

        // It fills its box, and each line break is sent as two characters.
        var note = string.Join("\r\n", Enumerable.Repeat("123456789", 200));
        async Task<FilledForm> Filled() =>
            (await guest.Get(Energy)).Form(Dispute).With("status", "open").With("note", note);
        var form = await Filled();
        Assert.All(await Task.WhenAll(guest.Send(form), guest.Send(form)), answer => answer.Shows("Disagreement 1"));
        (await guest.Send(await Filled())).Shows();
        Assert.Equal(1, box.Count("report.disagreement_note"));

        box.Load($"{Prices}\n2024-01-10,1,51");
        var settle = (await guest.Get($"/weeks/{Week}")).Form($"/weeks/{Week}/settle");
        var otherTab = (await guest.Get($"/weeks/{Week}")).Form($"/weeks/{Week}/settle");
        var answers = await Task.WhenAll(guest.Send(settle), guest.Send(settle), guest.Send(otherTab));
        Assert.All(answers, answer => Assert.Equal("/runs/2", answer.Address));
        Assert.Equal(2, box.Count("ops.run"));
    }

    [Fact]
    public async Task A_tab_left_open_acts_on_nothing_that_it_did_not_show()
    {
        using var box = Published(On.Embedded);
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);
        async Task<FilledForm> Opened(string status) =>
            (await guest.Get(Energy)).Form(Dispute).With("status", status).With("note", "My own words");

        var accepting = await Opened("accepted");
        box.Load($"{Statement}\n2024-01-09,COBIA,energy_trading,-624300");
        (await guest.Send(accepting)).Is(Conflict, "no longer shows", "My own words");

        var disputing = await Opened("open");
        box.Wem(["dispute", .. Line, "--status", "lodged", "--note", "Sent"]).Exits(0);
        (await guest.Send(disputing)).Is(Conflict);
        Assert.Equal(["lodged"], box.Rows("SELECT status FROM report.disagreement_note"));

        // What has nothing to do with it is no reason to refuse.
        var noting = await Opened("");
        var editing = (await guest.Get("/edit/accounts")).Form("/edit").With("item", "gst").With("account", "1");
        box.Load("item,account\ngst,2300");
        (await guest.Send(noting)).Shows("My own words");
        (await guest.Send(editing)).Is(Conflict);
    }

    [Fact]
    public async Task Each_disagreement_keeps_its_page_and_a_line_that_was_not_compared_never_agrees()
    {
        using var box = Published(On.Embedded);
        box.Wem(["dispute", .. Line, "--status", "lodged", "--note", "The first reason"]).Exits(0);
        box.Load($"{Statement}\n2024-01-10,COBIA,energy_trading,-24050\n2024-01-10,COBIA,gst,-2405");
        box.Wem(["dispute", .. Line, "--note", "The second reason"]).Exits(0);
        var trial = box.Settle(Week, new() { Trial = true });
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);

        (await guest.Get($"{Difference}gst")).Shows("not checked");
        (await guest.Get($"{Difference}no_such_charge")).Is(NotFound);
        (await guest.Get($"{Energy}&run={trial}")).Shows($"/reconciliation?run={trial}");
        (await guest.Get("/reconciliation")).Shows("/disagreements/1", "/disagreements/2", "passed");
        (await guest.Get("/disagreements/2/notice")).Shows("50.00", "which has passed");
        (await guest.Get("/disagreements/2/evidence.xlsx")).Shows();

        var statements = box.Rows("SELECT load_id FROM report.file_load WHERE kind = 'weekly-statement'");
        statements.ForEach(load => box.Wem("withdraw", load).Exits(0));
        var first = (await guest.Get("/disagreements/1")).Shows("The first reason", "as it was lodged", "300.00");
        Assert.False(first.Has("The second reason"));
        (await guest.Get(Energy)).Shows("The second reason");
    }
}
