using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Weekly;

/// <summary>A retailer that holds one meter of 5 MWh an interval, and nothing of the market's.</summary>
public sealed class OwnBillTests
{
    private const string Week = "2024-01-07";
    private const string Totals = $"{T},interval_total,value";

    private static readonly string[] OwnFiles =
    [
        "setting,value\nparticipants,SHOPS",
        $"{Meters}\nMALL,SHOPS,tdl,2023-10-01",
        $"{Readings}\n2023-12-31..2024-01-13,1..48,MALL,5,A",
        $"{T},participant,bilateral_mwh\n2024-01-07..2024-01-13,1..48,SHOPS,-5",
    ];

    [SkippableTheory]
    [BothEngines]
    public void One_list_has_all_that_is_needed_with_its_days_and_who_has_it(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load([.. OwnFiles[..3], $"{Totals}\n2024-01-09,1..48,consumption_mwh,100"]);
        List<string> Kinds(string level) => box.Rows(
            $"SELECT DISTINCT kind FROM report.input_need WHERE trading_week = '{Week}' AND need_level = '{level}'");
        Assert.Subset(Kinds("needed").ToHashSet(), new HashSet<string> { "contract-positions", "fee-rates", "scada" });
        Assert.Subset(Kinds("assumed").ToHashSet(), new HashSet<string> { "credit-allocations", "outages" });
        Assert.Equal(
            ["your own records"],
            box.Rows("SELECT DISTINCT comes_from FROM report.charge_need WHERE kind = 'contract-positions'"));
        Assert.Equal(
            6,
            box.Count($"""
                report.input_need
                WHERE trading_week = '{Week}' AND charge = 'ncess_cost' AND problem LIKE 'no consumption_mwh%'
                """));

        // The register shows that it has no plant.
        box.Load("facility,participant,facility_class\nBIG,ALPHA,scheduled_facility");
        Assert.Empty(Kinds("needed").Concat(Kinds("assumed")).Intersect(["scada", "loss-factors", "outages"]));
        var said = box.Wem("settle", Week).Exits(0).Says("It omits 31 charges");
        Assert.DoesNotContain("Check their codes", said.Errors, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_line_that_is_not_known_is_never_a_zero(On engine)
    {
        // NCESS costs 200 an interval, and the market consumes 100 MWh: 48 x 10 a day. The last two days lack that.
        using var box = new Sandbox(engine);
        box.Load(
        [
            .. OwnFiles,
            $"{T},reference_price\n2023-12-31..2024-01-13,1..48,50",
            $"{Totals}\n2024-01-07..2024-01-13,1..48,ncess,200\n2024-01-07..2024-01-11,1..48,consumption_mwh,100",
            "trading_date,participant,charge,operator_amount\n2024-01-07..2024-01-13,SHOPS,ncess_cost,-480",
        ]);
        box.Settle(Week);
        Assert.Equal(
            ["ncess_cost,-2400,true"],
            box.Rows("SELECT charge, amount, is_incomplete FROM report.weekly_statement_line WHERE amount <> 0"));
        Assert.Equal(["-2400,true"], box.Rows("SELECT amount, is_incomplete FROM report.weekly_statement_total"));
        Assert.Equal(0, box.Count("report.contract_cost WHERE trading_date > '2024-01-11'"));
        Assert.Equal(0, box.Count("report.weekly_charge_interval WHERE trading_date > '2024-01-11' AND amount <> 0"));
        box.Wem("reconcile", Week).Exits(0).Says("Not checked: 2 more lines");
        box.Wem("status", Week).Says("market-totals, for 2024-01-12 to 2024-01-13: no consumption_mwh");

        // The two days stand at the mean of the five. The week before has only readings and prices, and is not owed.
        box.Wem("prudentials", "--as-at", "2024-01-14").Exits(0).Says(
            "leaves out lines that are not known", "up to 2024-01-11, which is 3 days before",
            "not counted: 2023-12-31");
        Assert.Equal(
            ["2400,960,2,true"],
            box.Rows("""
                SELECT settled_amount, estimated_amount, averaged_lines, is_incomplete
                FROM report.prudential_position WHERE as_at = '2024-01-14'
                """));
        Assert.Equal(1, box.Count("ops.run"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_week_that_was_published_by_mistake_is_retired_and_can_come_back(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{T},stem_price\n2024-01-08,1,40",
            $"{T},reference_price\n2024-01-07..2024-01-13,1..48,50",
            $"{T},participant,bilateral_mwh,stem_mwh\n2024-01-08,1,SHOPS,0,1");
        box.Settle(Week);
        box.Wem("retire", Week, "--reason", "Wrong week").FailsPlainly(2, "is not stale");
        Assert.All([1, 2, 3], load => box.Warehouse.Withdraw(load));
        box.Wem("settle", Week).Exits(3);
        box.Wem("status", Week).Says("wem retire");

        box.Wem("retire", Week, "--reason", "Wrong week").Exits(0);
        Assert.Equal((0, 0), (box.Count("report.week_status"), box.Count("report.weekly_statement_line")));
        box.Wem("verify", "1").Exits(0);

        Assert.All([4, 5, 6], withdrawal => box.Warehouse.Withdraw(withdrawal));
        var again = box.Settle(Week);
        Assert.Equal([$"{again}"], box.Rows("SELECT DISTINCT invoiced_run_id FROM report.invoice"));
    }
}
