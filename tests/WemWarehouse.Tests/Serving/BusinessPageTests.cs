using System.Net;
using WemWarehouse.Tests.Books;

namespace WemWarehouse.Tests.Serving;

/// <summary>The pages over <see cref="ClosedWeek"/>, in which GENCO is paid 87,024.</summary>
[Collection(Served.Collection)]
public sealed class BusinessPageTests
{
    private static readonly WemWarehouse.Jobs.JobSettings Idle =
        new() { Clock = new StoppedClock(new DateOnly(2024, 2, 5)) };

    [SkippableTheory]
    [BothEngines]
    public async Task A_facilitys_earnings_the_next_payment_and_a_scenarios_effect_are_each_on_a_page(On engine)
    {
        using var box = ClosedWeek.Published(engine);
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);

        // 4,032 MWh at $50, less fees of $1.75.
        (await guest.Get("/parts/facility?participant=GENCO&name=TURBINE")).Shows("$194,544.00", "$48.25");
        (await guest.Get("/participant?code=GENCO")).Shows("Next payment", "$87,024.00");
        var payments = await guest.Get("/outlook?participant=GENCO&csv=payments");
        payments.Shows("2024-02-04,0,", "87024.00", "projected");

        // On one day, in each of 48 intervals, 4 MWh earn $25 more and 2 in STEM earn $20 more.
        var dearer = (await guest.Get("/scenarios")).Form("/scenarios")
            .With("change", "prices").With("scenario", "dear").With("factor", "1.5")
            .With("from", "2024-02-05").With("to", "2024-02-05");
        var made = await guest.Send(dearer);
        await guest.Send(made.Form("/scenarios/DEAR/settle").With("from", "2024-02-05").With("to", "2024-02-05"));
        (await guest.Get("/scenarios/DEAR?participant=GENCO")).Shows("$6,720.00", "better for GENCO", "14,400.00");
        (await guest.Get("/outlook?participant=GENCO&scenario=DEAR")).Shows("$93,744.00");
        Assert.Equal("published", box.WeekStatus());

        box.Load(SmallWeek.RevisedPrices);
        (await guest.Get("/participant?code=GENCO")).Shows("Marked: stale.");
        Assert.DoesNotContain("stale", payments.Text, StringComparison.Ordinal);
        (await guest.Get("/outlook?participant=GENCO&csv=payments")).Shows("published,stale");
        (await guest.Get("/outlook?participant=GENCO&scenario=DEAR")).Shows("Run it again", "includes changes to");
        (await guest.Get("/outlook?as_at=9999-12-31")).Is(HttpStatusCode.BadRequest, "Check the year");
        (await guest.Get("/parts/customer?name=NOBODY")).Is(HttpStatusCode.NotFound);

        var backwards = (await guest.Get("/scenarios")).Form("/scenarios")
            .With("change", "prices").With("scenario", "other").With("factor", "2")
            .With("from", "2024-02-06").With("to", "2024-02-05");
        Assert.False((await guest.Send(backwards)).Is(HttpStatusCode.BadRequest).Has("--"));
    }

    [SkippableTheory]
    [BothEngines]
    public async Task A_view_is_sorted_filtered_and_downloaded_whole(On engine)
    {
        using var box = SmallWeek.LoadedWeek(engine);
        box.Load($"{SmallMarket.T},reference_price\n2024-02-10,47,700", "setting,value\nparticipants,*");
        box.Settle(SmallWeek.Week);
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);

        const string Largest = "/views/energy_trade?sort=amount&order=down";
        (await guest.Get(Largest)).Shows("2,800", "1,008 rows");
        var rows = (await guest.Get($"{Largest}&csv=energy-trade")).Text.TrimEnd().Split('\n');
        Assert.Equal(1 + (3 * 336), rows.Length);
        Assert.Contains("2024-02-10,47,GENCO", rows[1], StringComparison.Ordinal);
        Assert.Contains("2024-02-10,47,RETAIL", rows[^1], StringComparison.Ordinal);

        var fees = await guest.Get("/views/daily_charge?charge=market_fee&day=2024-02-05&csv=daily-charge");
        Assert.Equal(2, fees.Text.Split('\n').Count(row => row.Contains("-576.00", StringComparison.Ordinal)));
        Assert.False(fees.Has("2024-02-06") || fees.Has("stem"));
    }

    [Fact]
    public async Task An_invoices_form_starts_from_what_is_recorded()
    {
        using var box = ClosedWeek.Published(On.Embedded);
        var odd = box.Write("invoice.csv", $"{ClosedWeek.Billed}\n2024-02-04,GENCO,0,2024-02-28,87000,-8700");
        box.Wem("load", odd).Exits(0).Says("GST has the opposite sign");
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);
        (await guest.Get("/invoices/2024-02-04?participant=GENCO")).Shows("value=\"-8700\"");
    }

    [Fact]
    public async Task A_failed_unit_earns_nothing_and_its_page_says_what_is_not_modelled()
    {
        using var box = ClosedWeek.Published(On.Embedded);
        box.Wem("scenario", "TRIP", "--fail", "turbine", "--from", "2024-02-05", "--to", "2024-02-05").Exits(0);
        using var served = new Served(box.Location, Idle);
        using var guest = await Guest.WithLink(served);
        var page = (await guest.Get("/scenarios/TRIP")).Shows("No run of this scenario", "No other plant makes up");
        await guest.Send(page.Form("/scenarios/TRIP/settle").With("from", "2024-02-05").With("to", "2024-02-05"));

        // A day's 576 MWh at $50, less fees of $1.75.
        (await guest.Get("/scenarios/TRIP?participant=GENCO")).Shows("$27,792.00", "worse for GENCO");
    }
}
