using static WemWarehouse.Tests.Inputs.Headers;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

public sealed class DoubtTests
{
    private const string Output = $"{T},facility,sent_out_mwh";
    private const string Payments = "trading_month,provider,spinning_reserve_payment,load_following_payment";
    private const string WeeklyStatement = "trading_date,participant,charge,operator_amount";

    private static readonly string[] Standing =
    [
        $"{Facilities}\nGAS,ALPHA,scheduled_generator,2008-01-01,\nWIND,ALPHA,intermittent_generator,2008-01-01,\n"
            + "NEW,ALPHA,scheduled_generator,2008-01-01,",
        "facility,capacity_year,capacity_credits_mw\nGAS,2009,40\nWIND,2009,10",
        "meter,participant,load_class,from_date,facility\nSHOP,RETAIL,tdl,2008-01-01,\nMILL,RETAIL,ntdl,2008-01-01,\n"
            + "YARD,RETAIL,ntdl,2008-01-01,\nGATE,ALPHA,ntdl,2008-01-01,GAS",
    ];

    /// <summary>Each has days of its own, so that none is another's neighbour.</summary>
    private static readonly (string Csv, string Doubt)[] Doubtful =
    [
        ($"{Outages}\n2010-01-01,1,GAS,forced,400", "line 2: an outage is far above the plant"),
        ($"{Outages}\n2010-01-02,1,NEW,forced,9000", "more than the whole market's demand: NEW (9,000 on 2010-01-02"),
        ($"{Output}\n2010-01-01,1,GAS,200", "an output is far above the plant"),
        ($"{Scada}\n2024-01-08,1,GAS,-40", "an output is far above the plant"),
        ($"{D},facility,cleared_mw\n2024-01-08,1,GAS,400", "a quantity is far above the plant"),
        ($"{T},facility,rcoq_mw\n2010-01-01,1,WIND,400", "a quantity is far above the plant"),
        ($"{Readings}\n2010-01-01,1,YARD,3000,A", "a reading is more than the whole market's demand: YARD"),
        ($"{T},meter,consumed_mwh,generated_mwh\n2010-01-01,1,GATE,0,200", "generation is far above its plant"),
        ($"{Readings}\n2010-02-01,1..9,SHOP,0.004,A\n2010-02-01,10,SHOP,0.065535,A", "line 11: a reading looks like"),
        ($"{Readings}\n2010-03-01,1..9,SHOP,0.002,A\n2010-03-01,10,SHOP,2,A", "line 11: a value of consumed_mwh"),
        ($"{Readings}\n2010-03-08..2010-03-10,1..9,MILL,0.2,A\n2010-03-11,1..9,MILL,200,A", "MILL (200 on 2010-03-11)"),
        ($"{T},participant,bilateral_mwh\n2024-01-08,1..9,ALPHA,-4\n2024-01-08,10,ALPHA,-4000", "bilateral_mwh is"),
        ($"{D},service,service_cost\n2024-01-08,1,rocof,50", "no enablements for it: rocof"),
        ($"{Output}\n2010-04-01,1,GAZ,1", "a facility has no registration: GAZ"),
        ($"{Readings}\n2010-04-01,1,SH0P,1,A", "a meter has no registration: SH0P"),
        ("trading_month,participant,dsm_mw\n2010-04,ALHPA,1", "named by no other kind of input: ALHPA"),
        ($"{Statement}\n2010-04,ALPHA,spinning_reserve_cost,90\n2010-04,ALPHA,capacity_cost_refund,5", "reversed"),
        ($"{WeeklyStatement}\n2024-01-08,ALPHA,market_fee,9\n2024-01-09,ALPHA,capacity_payment,-5", "reversed"),
        (Files["parameters"], "no provider-reserve or provider-payments rows"),
        ($"{Payments}\n2010-05,SMELTER,900,0", "has no provider-reserve rows: SMELTER"),
        ($"{T},provider,spinning_reserve_mw\n2010-06-01,1,SMELTER,40", "has no provider-payments row: SMELTER"),
    ];

    [SkippableTheory]
    [BothEngines]
    public void A_file_in_the_wrong_unit_has_every_reading_counted_and_its_worst_named(On engine)
    {
        using var box = new Sandbox(engine);
        var readings = $"{Readings}\n2010-01-01..2010-01-02,1..10,MILL,6000,A\n2010-01-02,11..12,MILL,7000,A";
        var warnings = Load(box, [readings, .. Standing])[0].Warnings;
        Assert.Collection(
            warnings,
            unusual => Assert.EndsWith("(21 more like it.)", unusual, StringComparison.Ordinal),
            above => Assert.Matches(@"line 22: .* MILL \(7,000 on 2010-01-02, interval 11, and 21 more\)", above));
    }

    [SkippableTheory]
    [BothEngines]
    public void What_cannot_be_loads_with_a_warning_whichever_file_shows_it(On engine)
    {
        using var box = new Sandbox(engine);
        var results = Load(box, [.. Doubtful.Select(each => each.Csv), .. Standing]);
        Assert.All(Doubtful.Zip(results), pair =>
            Assert.Contains(pair.First.Doubt, Assert.Single(pair.Second.Warnings), StringComparison.Ordinal));
        Assert.Equal(Doubtful.Length, box.Count("report.file_load WHERE message IS NOT NULL"));
        Assert.Equal(
            ["GAS,400,2010-01-01,1"],
            box.Rows("""
                SELECT subject, doubted_value, doubted_date, interval_number
                FROM report.doubtful_value
                WHERE load_id = 1
                """));
    }

    [Fact]
    public void What_is_merely_uneven_is_quiet()
    {
        using var box = new Sandbox();
        var results = Load(box, [
            $"{Outages}\n2010-01-01,1,GAS,forced,55\n2010-01-01,1,WIND,forced,180",
            $"{Output}\n2010-01-01..2010-01-05,1..46,NEW,0.2\n2010-01-05,47..48,NEW,160",
            $"{Prices}\n2010-01-01,1..47,0.5\n2010-01-01,48,330",
            $"{Readings}\n2010-01-01,1..47,SHOP,0.000002,A\n2010-01-01,48,SHOP,0.003,A",
            $"{Readings}\n2010-01-01,1..47,MILL,0.06,A\n2010-01-01,48,MILL,0.065535,A",
            $"{Statement}\n2010-04,ALPHA,spinning_reserve_cost,90\n2010-04,ALPHA,capacity_cost_refund,-5",
            "facility,capacity_year,capacity_credits_mw\nNOT_YET_BUILT,2015,40",
            .. Standing,
        ]);
        Assert.Empty(results.SelectMany(result => result.Warnings));
    }

    [Fact]
    public void A_later_file_is_judged_against_what_is_stored_and_only_its_own_rows_are_doubted()
    {
        using var box = new Sandbox();
        const string Compensation = "trading_month,participant,commitment_compensation,outage_compensation";
        box.Load(
            $"{Readings}\n2010-03-01,1..48,SHOP,0.002,A\n2010-03-01,1,MILL,3000,A",
            $"{Compensation}\n2010-01,ALPHA,900,0\n2010-02,ALPHA,1200,0");
        var results = Load(box, [
            $"{Readings}\n2010-03-01,7,SHOP,2,A",
            $"{Compensation}\n2010-03,ALPHA,1100000,0",
            $"{Readings}\n2010-03-01,8,SHOP,0.003,E",
        ]);
        string[] doubts = ["SHOP (2 on 2010-03-01, interval 7)", "ALPHA (1,100,000", "an estimate replaced"];
        Assert.All(results.Zip(doubts), pair =>
            Assert.Contains(pair.Second, Assert.Single(pair.First.Warnings), StringComparison.Ordinal));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_run_warns_of_the_doubtful_values_that_it_reads_and_no_others(On engine)
    {
        using var box = new Sandbox(engine);

        // Nothing can yet show that these outages are wrong. No run of February reads the last two.
        box.Load(
            $"{Outages}\n2010-02-09,1,SMALL,forced,2000\n2010-02-09,1,BIG,planned,2000\n2010-03-01,1,BIG,forced,2000");
        box.Wem("load", box.WriteSmallMarket()).Exits(0);
        box.Load($"{Prices}\n2010-02-09,1,1600", $"{Statement}\n2010-02,ALPHA,commitment_outage_compensation,-1000");
        box.Wem("settle", "2010-02").Exits(0).Says(
            "An outage is far above the plant, going by its Capacity Credits, in outages: SMALL (2,000 on 2010-02-09",
            "A value of mcap is outside the usual -1500 to 1500, in prices: 2010-02-09 (1,600",
            "looks reversed");
        Assert.Equal(
            ["2000"],
            box.Rows("SELECT doubted_value FROM report.doubtful_value WHERE run_id = 1 AND kind = 'outages'"));
        box.Wem("verify", "1").Exits(0);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_file_without_a_column_says_which_values_it_resets(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load($"{Output},synchronised\n2010-02-01,1,GAS,5,true\n2010-02-01,2..3,GAS,5,false");
        var results = Load(box, [$"{Output}\n2010-02-01,1,GAS,6", $"{Output}\n2010-02-01,1..3,GAS,5"]);
        Assert.Empty(results[0].Warnings);
        Assert.Contains(
            "line 3: the file has no synchronised column, so it resets synchronised to true in 2 rows",
            Assert.Single(results[1].Warnings, warning => !warning.Contains("is newer", StringComparison.Ordinal)),
            StringComparison.Ordinal);
    }

    private static IReadOnlyList<LoadResult> Load(Sandbox box, string[] csvs)
    {
        var results = box.Warehouse.Load(csvs.Select(csv => box.Write($"{Guid.NewGuid():N}.csv", csv)));
        Assert.Empty(results.SelectMany(result => result.Problems));
        return results;
    }
}
