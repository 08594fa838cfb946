using WemWarehouse.Tests.Books;
using static WemWarehouse.Tests.Support.SmallMarket;
using static WemWarehouse.Tests.Support.SmallWeek;

namespace WemWarehouse.Tests.Weekly;

/// <summary>
/// GENCO's week comes to 87,024 at $50, and each $10 more adds 4 MWh x 336 x 10 = 13,440. It is due on 7 March 2024.
/// </summary>
public sealed class InvoiceTests
{
    private const string Invoices = "SELECT adjustment_number, amount, expected_amount, paid_date FROM report.invoice "
        + "WHERE participant = 'GENCO' ORDER BY 1";

    private const string Numbered = "trading_date,participant,charge,operator_amount,adjustment_number";

    // Each adjustment is paid 10 days late at 3.65%, so its interest is a thousandth.
    private static readonly string[] Terms =
    [
        "from_date,bank_bill_rate\n2024-01-01,0.0365",
        $"trading_week,date_name,date\n{Week},adjustment_1_paid,2024-03-17\n{Week},adjustment_2_paid,2024-03-17\n"
            + $"{Week},adjustment_3_paid,2024-03-17\n{Week},payment_date,2024-03-07",
    ];

    [SkippableTheory]
    [BothEngines]
    public void A_plain_run_after_an_invoice_is_expected_until_an_adjustment_takes_it_in(On engine)
    {
        using var box = Published(engine);
        Reprice(box, 60);
        Assert.Equal(["0,87024,0,2024-03-07", "1,13440,13440,"], box.Rows(Invoices));
        box.Wem("prudentials", "--as-at", "2024-03-20", "--participant", "RETAIL", "--format", "csv")
            .Says(",13440.00,");

        Reprice(box, 70, adjustment: 1);
        Assert.Equal(["0,87024,0,2024-03-07", "1,26906.88,0,2024-03-17"], box.Rows(Invoices));

        // The third is measured from the first, and what follows it has no later invoice to go on.
        Reprice(box, 60, adjustment: 3);
        Reprice(box, 80);
        Assert.Equal(["0,87024,0,2024-03-07", "1,26906.88,0,2024-03-17", "3,13426.56,26880,"], box.Rows(Invoices));
        Assert.Equal(
            ["1,26880,26.88", "3,-13440,-13.44"],
            box.Rows("""
                SELECT adjustment_number, adjustment, interest FROM report.invoice_line
                WHERE participant = 'GENCO' AND interest <> 0 ORDER BY 1
                """));

        box.Wem("settle", Week, "--adjustment", "2").FailsPlainly(2, "already has adjustment 3");
        box.Wem("invoice", Week, "--run", "2").FailsPlainly(2, "invoice 0 can no longer change");
        Assert.Equal(5, box.Count("ops.run"));
    }

    [SkippableTheory]
    [BothEngines]
    public void The_invoice_is_the_run_in_force_as_its_payment_date_ended_until_somebody_says(On engine)
    {
        using var box = Published(engine);
        Reprice(box, 60);
        Reprice(box, 70);

        // Midnight in Perth is 16:00 UTC.
        box.Execute("UPDATE ops.publication SET recorded_at = '2024-03-07 15:59:00' WHERE run_id <= 2");
        box.Execute("UPDATE ops.publication SET recorded_at = '2024-03-07 16:00:00' WHERE run_id = 3");
        Assert.Equal(["0,100464,0,2024-03-07", "1,13440,13440,"], box.Rows(Invoices));

        var trial = box.Settle(Week, new() { Trial = true });
        box.Wem("invoice", Week, "--run", $"{trial}").FailsPlainly(2, "is a trial");
        box.Wem("invoice", "2024-02-11", "--run", "1").FailsPlainly(2, "is of the week of 2024-02-04");
        box.Wem("invoice", "2010-02").FailsPlainly(2, "Only a week");
        box.Wem("invoice", Week).Exits(0).Says("Run 3 stands for invoice 0");
        box.Wem("invoice", Week).Exits(0);
        Assert.Equal(["0,113904,0,2024-03-07"], box.Rows(Invoices));
        Assert.Equal(1, box.Count("report.publication WHERE entry_type = 'stated'"));

        // An adjustment that is stated by hand has no interest.
        box.Wem("invoice", Week, "--run", "1").Exits(0);
        box.Wem("invoice", Week, "--adjustment", "1").Exits(0);
        Assert.Equal(["0,87024,0,2024-03-07", "1,26880,0,2024-03-17"], box.Rows(Invoices));
    }

    [SkippableTheory]
    [BothEngines]
    public void The_first_run_with_no_estimate_takes_the_place_of_one_that_has_any(On engine)
    {
        using var box = LoadedWeek(engine);
        box.Load(
            "setting,value\nparticipants,RETAIL", $"{T},service,participant,payment\n2024-02-05,1,ncess,GENCO,100");
        box.Settle(Week);
        const string Invoiced = "SELECT DISTINCT invoiced_run_id FROM report.invoice WHERE adjustment_number = 0";
        Assert.Equal(["1"], box.Rows(Invoiced));

        box.Load("setting,value\nparticipants,*");
        box.Settle(Week);
        Reprice(box, 60);
        Assert.Equal(["2"], box.Rows(Invoiced));
    }

    [SkippableTheory]
    [BothEngines]
    public void Each_participants_statement_is_held_against_the_run_of_its_own_invoice(On engine)
    {
        using var box = Published(engine);
        Reprice(box, 60, adjustment: 1);

        // RETAIL's adjusted statement comes before its first, which has a line that the adjusted one drops.
        box.Load(
            Stated("RETAIL", sign: "-", energy: 11520, number: 1), Stated("GENCO", sign: "", energy: 9600, number: 0));
        box.Load($"{Stated("RETAIL", sign: "-", energy: 9600, number: 0)}\n2024-02-05,RETAIL,ncess_cost,-5,0");
        box.Wem("reconcile", Week).Exits(0)
            .Says("adjustment 1 is awaited, so that of invoice 0 is held against run 1: GENCO.");
        Assert.Empty(box.Rows("SELECT charge FROM report.open_difference"));
        Assert.Equal(
            ["reconciled,1"],
            box.Rows("SELECT reconciliation, awaited_adjustment FROM report.weekly_reconciliation_status"));

        // Replacing one invoice's statement leaves the others', and a line with no number counts for nothing.
        var adjusted = box.Write("adjusted.csv", Stated("GENCO", sign: "", energy: 11000, number: 1));
        box.Wem("load", adjusted, "--replace").Exits(0).Says("35 new, 35 withdrawn");
        box.Load("trading_date,participant,charge,operator_amount\n2024-02-05,GENCO,stem,1");
        box.Wem("reconcile", Week, "--participant", "GENCO").Exits(1).Says("no adjustment_number are left out");
        Assert.Equal(
            ["GENCO,energy_trading,3640", "RETAIL,ncess_cost,5"],
            box.Rows("SELECT participant, charge, difference FROM report.open_difference ORDER BY 1"));
    }

    [Fact]
    public void An_awaited_statement_closes_no_disagreement()
    {
        using var box = Published(On.Embedded);
        box.Load(Stated("GENCO", sign: "", energy: 9600, number: 0));
        Reprice(box, 60);
        box.Wem("dispute", Week, "GENCO", "energy_trading", "--note", "The price was revised").Exits(0);
        box.Wem("invoice", Week, "--adjustment", "1").Exits(0);
        Assert.Equal(["open"], box.Rows("SELECT status FROM report.disagreement"));

        box.Load(Stated("GENCO", sign: "", energy: 11520, number: 1));
        Assert.Equal(["closed"], box.Rows("SELECT status FROM report.disagreement"));
    }

    [Fact]
    public void A_statement_of_an_invoice_before_the_first_run_is_not_checked()
    {
        using var box = LoadedWeek(On.Embedded);
        box.Load([.. Terms, Stated("GENCO", sign: "", energy: 9600, number: 0)]);
        Reprice(box, 60, adjustment: 1);
        box.Wem("reconcile", Week).Exits(0).Says("is awaited", "Not checked");
        Assert.Empty(box.Rows("SELECT charge FROM report.open_difference"));
    }

    [SkippableTheory]
    [BothEngines]
    public void An_invoiced_line_that_is_no_longer_known_or_wanted_has_not_moved(On engine)
    {
        // RETAIL is paid $10 an interval for System Restart, and as the only consumer bears it all.
        using var box = LoadedWeek(engine);
        box.Load($"{T},participant,service,payment\n{Days},1..48,RETAIL,system_restart,10", ClosedWeek.Accounts);
        box.Settle(Week);

        // In its own bill, with no total of that service, the cost is not known.
        box.Load("setting,value\nparticipants,RETAIL");
        Reprice(box, 60);
        Assert.Equal(7, box.Count("report.unknown_line WHERE charge = 'system_restart_cost'"));
        Assert.Equal(
            ["RETAIL,energy_trading,-13440"],
            box.Rows("""
                SELECT participant, charge, adjustment FROM report.invoice_line
                WHERE is_expected = 1 AND adjustment <> 0
                """));

        // 67,200 of energy, 26,880 in STEM and 7,056 of fees are owed until 7 March, and the 13,440 beyond it.
        const string Owed = "SELECT outstanding_amount FROM report.prudential_position WHERE participant = 'RETAIL'";
        Assert.Equal(["114576"], box.Rows($"{Owed} AND as_at = '2024-02-11'"));

        box.Wem("close", "2024-02", "--participant", "RETAIL").Exits(0);
        Assert.Equal(
            ["-13440"],
            box.Rows("SELECT SUM(amount) FROM report.close_tie_out WHERE part = 'expected_adjustment'"));
    }

    private static Sandbox Published(On engine)
    {
        var box = LoadedWeek(engine);
        box.Load(Terms);
        box.Settle(Week);
        return box;
    }

    private static void Reprice(Sandbox box, int price, int? adjustment = null)
    {
        box.Load($"{T},reference_price\n{Days},1..48,{price}");
        box.Settle(Week, new() { Adjustment = adjustment });
    }

    private static string Stated(string participant, string sign, int energy, int number) => $"""
        {Numbered}
        {Days},{participant},energy_trading,{sign}{energy},{number}
        {Days},{participant},stem,{sign}3840,{number}
        {Days},{participant},market_fee,-576,{number}
        {Days},{participant},regulator_fee,-144,{number}
        {Days},{participant},coordinator_fee,-288,{number}
        """;
}
