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
        Assert.Equal(["100000.05", "-83333.38", "-16666.68"], box.Rows("SELECT amount FROM report.statement_line ORDER BY participant"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_lone_participant_is_warned_and_a_skipped_charge_is_not_passed_off_as_zero(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(Files["compensation"], Files["meters"], Files["readings"], $"{Statement}\n2010-02,RETAIL,capacity_cost_refund,-5");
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
        Assert.Equal(["537600,,,true"], box.Rows("SELECT availability_cost, availability_cost_r, availability_cost_lf, has_gaps FROM history.availability_cost"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Missing_demand_is_the_only_gap_named_until_the_peaks_are_known(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(Files["years"], $"{Meters}\nREST,RETAIL,notional,2008-12-15", "trading_month,meter,iilrcr_mw\n2010-02,UNREGISTERED,");
        Assert.Equal(["ircr needs system-demand: no demand, and no peak-intervals are supplied on 2008-12-01 to 2009-03-31"], box.Warehouse.Settle("2010-02").Gaps);
    }

    [SkippableTheory]
    [BothEngines]
    public void Registers_count_a_revision_from_zero_and_not_a_blank_loss_factor(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{T},facility,revision,purpose,qualifying_mwh,resource_plan_mwh\n2010-02-03,5,BIG,0..1,energy,60,50",
            "facility,from_date,loss_factor\nBIG,2008-01-01,",
            "request,participant,connection_point,requested_date,obtaining_access,facility\nR,ALPHA,POINT,2010-02-01,true,BIG");
        Assert.Equal(["0,superseded", "1,revised"], box.Rows("SELECT revision, outcome FROM report.dispatch_revision ORDER BY revision"));
        Assert.Equal(["pass"], box.Rows("SELECT outcome FROM report.loss_factor_request"));
    }
}
