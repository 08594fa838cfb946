using WemWarehouse.Runs;
using static WemWarehouse.Tests.Support.SmallMarket;
using static WemWarehouse.Tests.Weekly.SmallWeeks;

namespace WemWarehouse.Tests.Weekly;

/// <summary>Where a warning goes among the lines of <see cref="SmallWeeks"/>, and what a job makes of it.</summary>
public sealed class SeriousWarningTests
{
    private const string WildReading = $"{Readings}\n2024-01-09,3,MILL,1000,A";

    private static readonly StartingPoint AllLoaded = new(box => box.LoadSmallWeeks());

    [SkippableTheory]
    [BothEngines]
    public void A_reading_marks_its_holder_and_the_notional_meter_in_its_own_week_alone(On engine)
    {
        using var box = AllLoaded.NewSandbox(engine);
        box.Wem("load", box.Write("wild.csv", WildReading)).Exits(0);
        box.Wem("settle", First)
            .Says("Serious: A value of consumed_mwh", "MILL (1,000 on 2024-01-09, interval 3; ", "wild.csv, line 2)");
        Assert.Equal(["MINER,energy_trading", "RETAIL,energy_trading"], Marked(box, First));
        Assert.Equal(
            ["ALPHA,false", "BETA,false", "MINER,true", "RETAIL,true"],
            box.Rows("SELECT participant, has_serious_warnings FROM report.weekly_statement_total ORDER BY 1"));
        box.Wem("prudentials", "--as-at", Second).Says("serious warnings, so it may be wrong: MINER, RETAIL.");

        Assert.DoesNotContain(box.Warehouse.Settle(Second)
            .Warnings, line => line.Contains("MILL", StringComparison.Ordinal));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_job_holds_a_week_until_its_warning_is_acknowledged_for_that_subject(On engine)
    {
        using var box = AllLoaded.NewSandbox(engine);
        box.Load(WildReading);
        Assert.True(AsJob(box, First)!.IsTrial);
        Assert.Equal(
            ["ready,A reading is more than the whole market's demand, in meter-readings: MILL"],
            box.Rows($"SELECT status, held_because FROM report.week_status WHERE trading_week = '{First}'"));

        // Another week's data gives no reason to try again.
        box.Load($"{ReferencePrices}\n2024-03-05,1,60");
        Assert.Null(AsJob(box, First));
        box.Wem("status", First).Says("It is held: run 1");

        box.Wem("acknowledge", First).FailsPlainly(2, "Give a reason");
        box.Wem("acknowledge", First, "--subject", "BIG", "--reason", "x").FailsPlainly(2, "It has them of: MILL");
        box.Wem("acknowledge", First, "--subject", "mill", "--reason", "It's a new furnace").Exits(0);
        var run = AsJob(box, First)!;
        Assert.False(run.IsTrial);
        Assert.Contains(
            run.Warnings, line => line.Contains("acknowledged: It's a new furnace", StringComparison.Ordinal));
        Assert.Empty(Marked(box, First));

        box.Wem("acknowledge", "--revoke", "1").Exits(0);
        Assert.NotEmpty(box.Warehouse.Settle(First).SeriousWarnings);
    }

    [SkippableTheory]
    [BothEngines]
    public void Figures_that_cannot_be_the_whole_markets_are_serious(On engine)
    {
        using var box = AllLoaded.NewSandbox(engine);
        box.Settle(First);
        box.Load(
            $"{Outages}\n2024-01-09,3,SMALL,forced,50",
            "capacity_year,reserve_capacity_price,requirement_mw,peak_demand_mw\n2023,178560,500,160",
            "trading_month,participant,ircr_mw\n2024-01,BETA,1",
            $"{T},participant,bilateral_mwh\n2024-01-15,1,BUYER,-9",
            $"{T},participant,service,payment\n2024-01-15,1,ALPHA,ncess,100",
            $"{T},interval_total,value\n2024-01-15,1,consumption_mwh,46",
            $"{T},demand_mw\n2024-01-16,1..48,201");
        box.Wem("settle", Second).Exits(0).Says(
            $"Serious: An earlier week whose figures it read is stale. Settle that one first: {First}.",
            "Serious: The credits that are loaded are under half",
            "Serious: The IRCRs that are loaded are under half",
            "Serious: A participant has an IRCR, but no load. Load its meters: BETA.",
            "has no meters or facilities. Load them: BUYER.",
            "the rest of it is loaded: RETAIL.",
            "Serious: The plant that is loaded sent out far less than operational demand, in generation: 2024-01-16");
        Assert.DoesNotContain("ALPHA,energy_trading", Marked(box, Second));
        Assert.DoesNotContain("ALPHA,capacity_payment", Marked(box, Second));
    }

    [Fact]
    public void A_job_holds_an_own_bill_that_omits_what_every_participant_has()
    {
        using var box = AllLoaded.NewSandbox(On.Embedded);
        box.Load("setting,value\nparticipants,MINER");
        Assert.True(AsJob(box, First)!.IsTrial);
        box.Wem("status", First).Says("because their inputs are not loaded: fees, frequency_costs.");
        box.Wem("settle", First).Exits(0).Says("It omits 22 charges");
        Assert.Empty(box.Rows("SELECT held_because FROM report.week_status WHERE held_because IS NOT NULL"));
    }

    private static RunResult? AsJob(Sandbox box, string week)
    {
        var request = RunRequest.From(week, new()) with { IsUnattended = true };
        return box.Database.Change(session => Settler.SettleIfDue(session, request, republishesStale: true));
    }

    private static List<string> Marked(Sandbox box, string week) => box.Rows($"""
        SELECT participant, charge FROM report.weekly_statement_line
        WHERE trading_week = '{week}' AND has_serious_warnings = 1
        ORDER BY 1, 2
        """);
}
