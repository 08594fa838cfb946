using WemWarehouse.Disputes;
using WemWarehouse.Runs;
using static WemWarehouse.Tests.Disputes.DisputedWeek;

namespace WemWarehouse.Tests.Disputes;

public sealed class DisagreementTests
{
    private const string Standing = "SELECT status, difference, recovered_amount FROM report.disagreement";

    [SkippableTheory]
    [BothEngines]
    public void A_disagreement_keeps_its_notes_and_closes_when_the_operator_pays_it_back(On engine)
    {
        using var box = Published(engine);
        box.Wem(["dispute", .. Line, "--notice"]).FailsPlainly(3, "No disagreement has been opened");
        box.Wem("dispute", Week, "COBIA", "ncess_cost", "--note", "why").FailsPlainly(3, "does not differ");
        box.Wem(["dispute", .. Line, "--status", "lodged"]).FailsPlainly(2, "Give a reason");

        box.Wem(["dispute", .. Line, "--note", "The price isn't the published one"]).Exits(0).Says("is open");
        box.Wem(["dispute", .. Line, "--notice"]).Exits(0).Says(
            "17:00 on 2024-11-18", "2024-01-09", "-24,300.00", "-24,000.00", "owed to COBIA", "isn't the published");
        box.Wem(["dispute", .. Line, "--status", "lodged", "--note", "Sent"]).Exits(0);

        box.Load($"{Statement}\n2024-01-09,COBIA,energy_trading,-24100");
        Assert.Equal(["lodged,300,200"], box.Rows(Standing));
        box.Wem(["dispute", .. Line, "--notice"]).Says("The difference of 100.00", "have made good 200.00");
        box.Load($"{Statement}\n2024-01-09,COBIA,energy_trading,-24000");
        Assert.Equal(["closed,300,300"], box.Rows(Standing));
        Assert.Equal(0, box.Count("report.open_difference"));
        Assert.Equal(["open", "lodged"], box.Rows("SELECT status FROM report.disagreement_note ORDER BY note_number"));
        Assert.Equal(
            ["-24300", "-24100", "-24000"],
            box.Rows("""
                SELECT operator_amount FROM report.operator_statement_version
                WHERE trading_date = '2024-01-09' ORDER BY load_id
                """));
    }

    [Fact]
    public void Accepting_a_difference_does_not_accept_a_later_one()
    {
        using var box = Published(On.Embedded);
        box.Wem(["dispute", .. Line, "--status", "accepted", "--note", "Too small to chase"]).Exits(0);
        Assert.Equal(0, box.Count("report.open_difference"));

        box.Load($"{Statement}\n2024-01-09,COBIA,energy_trading,-29000");
        Assert.Equal(["unanswered,5000"], box.Rows("SELECT status, difference FROM report.open_difference"));
        box.Wem(["dispute", .. Line, "--note", "Not this one"]).Exits(0).Says("Disagreement 2");
    }

    [SkippableTheory]
    [BothEngines]
    public void Each_reminder_of_a_deadline_goes_once_until_a_notice_is_lodged(On engine)
    {
        using var box = Published(engine);
        var deadline = new DateOnly(2024, 11, 18);
        int Reminders(int daysBefore) => box.Database.Change(session =>
            Disagreements.TakeDeadlineAlerts(session, deadline.AddDays(-daysBefore)).Count);
        Assert.Equal<int[]>([0, 1, 0, 1, 0], [Reminders(29), Reminders(28), Reminders(8), Reminders(7), Reminders(2)]);

        box.Wem(["dispute", .. Line, "--status", "lodged", "--note", "Sent"]).Exits(0);
        Assert.Equal(0, Reminders(1));
        box.Wem(["dispute", .. Line, "--status", "open", "--note", "It bounced"]).Exits(0);
        Assert.Equal<int[]>([0, 1], [Reminders(-1), Reminders(0)]);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_named_adjustment_is_measured_from_what_was_invoiced_and_not_from_the_jobs_own_run(On engine)
    {
        // 10 MWh x $3,650 more is 36,500. It is paid 29 days late, on 7 March, at 10% and then at 20%.
        using var box = Published(engine);
        box.Load($"{Prices}\n2024-01-09,17,3700", "from_date,bank_bill_rate\n2024-01-01,0.1");
        var byTheJob = RunRequest.From(Week, new()) with { StartedBy = "week-end job" };
        Assert.True(box.Database.Change(session => Settler.Settle(session, byTheJob)).Succeeded);
        box.Load("trading_week,date_name,date\n2024-01-07,adjustment_1_paid,2024-03-07");

        const string Moved = "SELECT adjustment, interest FROM report.weekly_adjustment "
            + "WHERE participant = 'COBIA' AND charge = 'energy_trading'";
        box.Wem("settle", Week, "--adjustment", "1").Exits(0);
        Assert.Equal(["-36500,-290"], box.Rows(Moved));
        box.Load("from_date,bank_bill_rate\n2024-01-01,0.2");
        box.Wem("settle", Week, "--adjustment", "1").Exits(0);
        Assert.Equal(["-36500,-580"], box.Rows(Moved));
        Assert.Equal(
            ["0,-168100", "1,-37080"],
            box.Rows("SELECT adjustment_number, amount FROM report.invoice WHERE participant = 'COBIA' ORDER BY 1"));
        box.Wem(["explain", .. Line]).Exits(0).Says("over 29 days", "= -580.00");
        box.Wem("settle", Week, "--adjustment", "2", "--only", "energy").FailsPlainly(2, "of a whole week");
    }
}
