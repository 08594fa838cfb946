using static WemWarehouse.Tests.Disputes.DisputedWeek;

namespace WemWarehouse.Tests.Disputes;

public sealed class DoubtTests
{
    private const string Totals = "trading_date,interval_number,interval_total,value";

    [SkippableTheory]
    [BothEngines]
    public void An_estimate_is_named_wherever_its_line_is_shown_until_its_totals_are_supplied(On engine)
    {
        const string Estimate = "it rests on consumption_mwh";
        const string Estimated = "SELECT DISTINCT charge FROM report.statement_doubt "
            + "WHERE doubt_type = 'estimate' AND charge IN ('ncess_cost', 'energy_trading')";
        using var box = Published(engine);
        box.Load("setting,value\nparticipants,COBIA");
        Assert.Contains("stale", box.Rows("SELECT doubt_type FROM report.statement_doubt"));

        box.Settle(Week);
        Assert.Equal(["ncess_cost"], box.Rows(Estimated));
        box.Wem("explain", Week, "COBIA", "ncess_cost").Exits(0).Says(Estimate);
        box.Wem("reconcile", Week, "--participant", "COBIA").Says(Estimate);
        box.Wem("status", Week)
            .Says("market-totals, for all days: no consumption_mwh", "the operator sends it with the statement");

        // The rules count consumption as negative, so that sign means the same: 300 x 10 / 60.
        box.Load($"{Totals}\n2024-01-07..2024-01-13,1..48,ncess,0", $"{Totals}\n2024-01-08,1,ncess,300");
        box.Load($"{Totals}\n2024-01-08,1,consumption_mwh,-60");
        box.Settle(Week);
        Assert.Empty(box.Rows(Estimated));
        Assert.Equal(["-50"], box.Rows("SELECT amount FROM report.weekly_statement_line WHERE charge = 'ncess_cost'"));

        box.Load($"{Totals}\n2024-01-08,1,regulated_mwh,-60");
        box.Wem("settle", Week).Exits(3).Says("check its sign for regulated_mwh");
    }

    [SkippableTheory]
    [BothEngines]
    public void Public_files_alone_say_what_they_lack_and_what_their_estimate_leaves_out(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            "facility,from_date,participant,facility_type\nSTEAM,2023-10-01,BREAM,scheduled_facility",
            "trading_date,interval_number,facility,sent_out_mwh\n2024-01-08,1..48,STEAM,30",
            $"{Prices}\n2024-01-08,1..48,50");
        Assert.Contains("metering", box.Rows("SELECT charge FROM report.charge_need WHERE kind = 'loss-factors'"));
        box.Wem("prudentials", "--as-at", "2024-01-09").Exits(0).Says("No position is known");

        box.Wem("settle", Week, "--set", "public_estimate=true", "--from", "2024-01-08", "--to", "2024-01-08").Exits(0);
        box.Wem("explain", Week, "BREAM", "energy_trading", "--run", "latest")
            .Says("72,000.00", "only part of its period: 2024-01-08 to 2024-01-08", "contracts and loads");
    }

    [Fact]
    public void A_warning_marks_the_charges_that_it_bears_on_and_no_others()
    {
        using var box = new Sandbox();
        var input = box.WriteSmallMarket();
        const string Output = $"{SmallMarket.T},facility,sent_out_mwh\n2010-02-01..2010-02-28,1..48,BIG,150";
        box.Write("input/generation.csv", Output);
        box.Write("input/facilities.csv", $"{SmallMarket.Facilities}\nBIG,ALPHA,scheduled_generator,2008-01-01,");
        File.Delete(box.At("input/outages.csv"));
        box.Wem("load", input).Exits(0);
        box.Settle("2010-02");

        var warned = box.Rows("SELECT charge FROM report.statement_line WHERE has_warnings = 1");
        Assert.Contains("spinning_reserve_cost", warned);
        Assert.DoesNotContain("dispatch_instruction_payment", warned);
        box.Wem("explain", "2010-02", "ALPHA", "spinning_reserve_cost").Says("One participant", "(partly assumed)");
    }

    [Fact]
    public void Reports_filter_by_facility_and_range_and_name_an_unknown_code()
    {
        using var box = SmallMarket.Loaded(On.Embedded);
        box.Wem("settle", "2010-02..2010-03").Exits(0);
        int Rows(params string[] words) =>
            box.Wem(["report", .. words, "--format", "csv"]).Exits(0).Output.Count(c => c == '\n') - 1;
        Assert.Equal(59 * 48, Rows("fact_generation", "--facility", "big", "--month", "2010-01..2010-03"));
        Assert.Equal(31 * 48, Rows("meter_reading", "--meter", "MILL", "--month", "2010-03..2010-04"));
        box.Wem("report", "statement_line", "--participant", "ALFA").Says("no participant ALFA. It knows ALPHA");
        box.Wem("verify", "--all").Exits(0).Says("2 of 2 runs hold");
        box.Wem("explain", "2010-02", "ALPHA").Exits(2).Says("CHARGE is missing");

        const string ByMonth = "JOIN report.dim_month AS dated ON dated.trading_month = line.trading_month";
        Assert.Equal(box.Count("report.statement_line"), box.Count($"report.statement_line AS line {ByMonth}"));
    }
}
