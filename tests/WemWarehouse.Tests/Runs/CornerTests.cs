using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Runs;

public sealed class CornerTests
{
    [SkippableTheory]
    [BothEngines]
    public void Half_a_cent_reached_through_a_recurring_share_rounds_away_from_zero(On engine)
    {
        // 5/6 of 100,000.05 is 83,333.375 exactly, and 1/6 is 16,666.675.
        using var box = new Sandbox(engine);
        box.Load(
            "trading_month,participant,commitment_compensation,outage_compensation\n2010-02,GEN,100000.05,0",
            $"{Meters}\nA,LARGE,tdl,2010-01-01\nB,LITTLE,tdl,2010-01-01",
            $"{Readings}\n2010-02-01..2010-02-28,1..48,A,5,A\n2010-02-01..2010-02-28,1..48,B,1,A");
        box.Settle("2010-02");
        Assert.Equal(
            ["100000.05", "-83333.38", "-16666.68"],
            box.Rows("SELECT amount FROM report.statement_line ORDER BY participant"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_lone_participant_is_warned_and_a_skipped_charge_is_not_passed_off_as_zero(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            Files["compensation"],
            Files["meters"],
            Files["readings"],
            $"{Statement}\n2010-02,RETAIL,capacity_cost_refund,-5");
        box.Wem("settle", "2010-02").Exits(0).Says("load its consumption-shares: RETAIL");
        box.Wem("reconcile", "2010-02").Exits(1).Says("did not compute capacity_cost_refund");
    }

    [SkippableTheory]
    [BothEngines]
    public void The_reserve_total_is_unknown_when_a_trial_has_intervals_with_no_shares(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(Files["parameters"], Files["prices"], $"{T},participant,reserve_share\n2010-02-01,1,ALPHA,1");
        box.Settle("2010-02", new() { AllowGaps = true });
        Assert.Equal(
            ["537600,,,true"],
            box.Rows(
                "SELECT availability_cost, availability_cost_r, availability_cost_lf, has_gaps "
                + "FROM history.availability_cost"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Missing_demand_is_the_only_gap_named_until_the_peaks_are_known(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            Files["years"],
            $"{Meters}\nREST,RETAIL,notional,2008-12-15",
            "trading_month,meter,iilrcr_mw\n2010-02,UNREGISTERED,");
        Assert.Equal(
            ["ircr needs system-demand: no demand, and no peak-intervals are supplied on 2008-12-01 to 2009-03-31"],
            box.Warehouse.Settle("2010-02").Gaps);
    }

    [SkippableTheory]
    [BothEngines]
    public void Supplied_peaks_from_the_wrong_season_are_used_with_a_warning(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            Files["years"], Files["meters"], Files["readings"],
            $"trading_month,peak_set,{T}\n2010-02,hot_season,2009-01-05,1..11\n2010-02,hot_season,2010-02-01,1");
        box.Wem("settle", "2010-02").Exits(0).Says("were used as given: hot_season 2010-02-01.");
    }

    [SkippableTheory]
    [BothEngines]
    public void A_figure_too_large_to_keep_fails_the_run_and_the_month_waits_for_a_correction(On engine)
    {
        using var box = new Sandbox(engine);
        var instruction =
            $"{T},facility,purpose,qualifying_mwh,resource_plan_mwh,applicable_price\n2010-02-03,5,BIG,energy";
        box.Load(Files["facilities"], Files["loss-factors"], Files["prices"], $"{instruction},200000,0,100000");
        box.Wem("settle", "2010-02").Exits(3).Says("Run 1 of 2010-02 failed", "too large to keep");

        // Neither a refused file nor one that changes nothing is a reason to try again.
        box.Wem("load", box.Write("same.csv", Files["facilities"]), box.Write("empty.csv", "")).Exits(2);
        box.Wem("status").Says("Run 1 could not publish it");
        Assert.Equal(0, box.Count("previews.due_period"));
        box.Load($"{instruction},200,0,100");
        Assert.Equal(1, box.Count("previews.due_period"));
    }

    [Fact]
    public void An_interval_with_more_inputs_than_are_shown_says_so()
    {
        using var box = new Sandbox();
        box.Load(
            Files["compensation"],
            $"{Meters}\n1..201,RETAIL,tdl,2010-01-01",
            $"{Readings}\n2010-02-01,1..48,1..201,1,A");
        box.Settle("2010-02", new() { To = new(2010, 2, 1) });
        string[] moment = ["--run", "1", "--interval", "2010-02-01/1"];
        box.Wem(["explain", "2010-02", "RETAIL", "commitment_outage_compensation", .. moment])
            .Exits(0)
            .Says("(the first 200 of 20");
    }

    [SkippableTheory]
    [BothEngines]
    public void Registers_count_a_revision_from_zero_and_not_a_blank_loss_factor(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{T},facility,revision,purpose,qualifying_mwh,resource_plan_mwh\n2010-02-03,5,BIG,0..1,energy,60,50",
            "facility,from_date,loss_factor\nBIG,2008-01-01,",
            "request,participant,connection_point,requested_date,obtaining_access,facility\n"
            + "R,ALPHA,POINT,2010-02-01,true,BIG");
        Assert.Equal(
            ["0,superseded", "1,revised"],
            box.Rows("SELECT revision, outcome FROM report.dispatch_revision ORDER BY revision"));
        Assert.Equal(["pass"], box.Rows("SELECT outcome FROM report.loss_factor_request"));
    }
}
