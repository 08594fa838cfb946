using Microsoft.AspNetCore.Http;
using WemWarehouse.Fetching;
using WemWarehouse.Tests.Inputs;
using static WemWarehouse.Tests.Feeds.TestSite;

namespace WemWarehouse.Tests.Feeds;

public sealed class FetchTests
{
    private const string Week = "2025-08-10";
    private const string Prices = "Trading Interval,Reference Trading Price";
    private const string Stem =
        "Trading Date,Interval Number,Trading Suspended,Clearing Price ($/MWh)\n2025-08-10,1,N,40";
    private const string Current =
        "SELECT trading_date, reference_price FROM market.reference_price WHERE retired_load_id IS NULL ORDER BY 1";

    private static readonly string PricesPath = PathOf("reference-prices", Week);

    [SkippableTheory]
    [BothEngines]
    public void A_file_is_downloaded_once_for_all_its_weeks_and_again_when_it_is_rewritten(On engine)
    {
        using var box = new Sandbox(engine);
        using var site = new TestSite();
        site.Put(
            PricesPath, $"{Prices}\n17/08/2025 08:00,3\n11/08/2025 08:00,2\n10/08/2025 08:00,1\n10/08/2025 07:30,9");
        List<FetchOutcome> Outcomes(string week) =>
            Fetch(box, site, "reference-prices", week).ConvertAll(r => r.Outcome);

        Assert.Equal([FetchOutcome.Loaded], Outcomes(Week));
        Assert.Equal(["2025-08-10,1", "2025-08-11,2"], box.Rows(Current));
        Assert.Equal([FetchOutcome.Unchanged], Outcomes(Week));
        Assert.Equal([FetchOutcome.Loaded], Outcomes("2025-08-17"));
        Assert.Single(site.Downloads);
        Assert.Equal([site.Address + PricesPath], box.Rows("SELECT DISTINCT source_file FROM report.file_load"));
        Assert.All(site.Agents, agent => Assert.StartsWith("wem-warehouse/", agent, StringComparison.Ordinal));

        // The user's own row stays. Of the operator's, one is revised and one has gone.
        box.Load($"{SmallMarket.T},reference_price\n2025-08-12,1,50");
        site.Put(PricesPath, $"{Prices}\n12/08/2025 08:00,60\n10/08/2025 08:00,7");
        var warnings = Fetch(box, site, "reference-prices").Single().Loads.Single().Warnings;
        Assert.Contains(
            "differs in 1 row from 2025-08-12 from load 3", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Equal(["2025-08-10,7", "2025-08-12,50", "2025-08-17,3"], box.Rows(Current));
    }

    [Theory]
    [InlineData("cut short", 9, "was cut short")]
    [InlineData("cut short", 3, null)]
    [InlineData("web page", 1, "a web page")]
    [InlineData("429", 2, null)]
    [InlineData("503", 9, "answered 503")]
    [InlineData("403", 1, "answered 403")]
    [InlineData("stall", 9, "nothing came")]
    [InlineData("elsewhere", 1, "was not followed")]
    [InlineData("moved", 1, null)]
    public void Nothing_of_a_bad_download_is_loaded_and_the_other_feeds_go_on(string mishap, int times, string? problem)
    {
        using var box = new Sandbox();
        using TestSite site = new(), other = new();
        var whole = $"{Prices}\n10/08/2025 08:00,125";
        site.Put(PricesPath, whole);
        site.Put("/moved.csv", whole);
        other.Put("/moved.csv", whole);
        site.Put(PathOf("stem", Week), Stem);
        site.Misbehave(PricesPath, times, async context =>
        {
            var response = context.Response;
            if (int.TryParse(mishap, out var status))
                response.StatusCode = status;
            if (mishap is "elsewhere" or "moved")
                response.Redirect($"{(mishap == "moved" ? site : other).Address}/moved.csv");
            if (mishap is "web page")
                await response.WriteAsync("\r\n<!DOCTYPE html><p>Down for maintenance");
            if (mishap is not ("cut short" or "stall"))
                return;
            response.ContentLength = whole.Length;
            await response.WriteAsync(whole[..^1]);
            await Task.WhenAny(Task.Delay(mishap == "stall" ? Timeout.Infinite : 0, context.RequestAborted));
        });

        var patience = TimeSpan.FromSeconds(mishap == "stall" ? 3 : 60);
        var options = site.Options with { Names = "reference-prices,stem", Patience = patience };
        var problems = new Fetcher(box.Database, options).Fetch([Period.Parse(Week)]).SelectMany(each => each.Problems);
        Assert.Contains(problem ?? "none", problems.SingleOrDefault("none"), StringComparison.Ordinal);
        Assert.Equal(problem is null ? ["2025-08-10,125"] : [], box.Rows(Current));
        Assert.Equal(1, box.Count("market.stem_price"));
        Assert.Empty(other.Agents);
    }

    [Fact]
    public void The_command_says_what_is_not_there_what_was_refused_and_what_did_not_come()
    {
        using var box = new Sandbox();
        using var site = new TestSite();
        Outcome Run(params string[] more) => box.Wem(["fetch", Week, "--source", site.Address, .. more]);
        site.Put(PathOf("stem", Week), Stem);
        Run("--dry-run").Exits(0)
            .Says("stem-summary-2025.csv, 0.1 kB", "ReferenceTradingPrice-2025.csv is not there yet");
        Assert.Equal((0, 0), (box.Count("ops.file_load"), site.Downloads.Count));

        site.Put(PricesPath, "Trading Interval,Reference Price\n10/08/2025 08:00,1");
        Run().Exits(2).Says("which also needs Reference Trading Price", "stem-prices, 1 row");
        site.Put(PricesPath, $"{Prices}\n10/08/2025 08:00,1");
        site.Misbehave(PricesPath, 1, context => Results.StatusCode(403).ExecuteAsync(context));
        Run("--feeds", "reference-prices").Exits(5).Says("Fetch again");
        Run("--feeds", "Reference-Prices").Exits(0).Says("1 loaded");
        Run("--feeds", "prices").FailsPlainly(2, "There is no feed \"prices\"");
    }

    [Fact]
    public void A_fetch_that_was_stopped_goes_on_from_what_it_had()
    {
        using var box = new Sandbox();
        using var site = new TestSite();
        using var stop = new CancellationTokenSource();
        site.Put(PricesPath, $"{Prices}\n10/08/2025 08:00,1");
        site.Put(PathOf("stem", Week), Stem);
        site.Misbehave(PathOf("stem", Week), 1, _ => stop.CancelAsync());
        var fetcher =
            new Fetcher(box.Database, site.Options with { Names = "reference-prices,stem", Cache = box.At("cache") });
        Assert.ThrowsAny<OperationCanceledException>(() => fetcher.Fetch([Period.Parse(Week)], stop.Token));

        Assert.Equal(2, Fetch(box, site, "reference-prices,stem")
            .Count(result => result.Outcome == FetchOutcome.Loaded));
        Assert.Equal(["ReferenceTradingPrice-2025.csv", "stem-summary-2025.csv"], site.Downloads);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_later_days_case_is_read_only_for_a_facility_that_has_no_loss_factor(On engine)
    {
        using var box = new Sandbox(engine);
        using var site = new TestSite();
        void PutCase(string day, decimal factor, params string[] codes)
        {
            var factors = codes.Select(code => FormattableString.Invariant(
                $$"""{"facilityCode":"{{code}}","transmissionLossFactor":{{factor}},"distributionLossFactor":1}"""));
            var document = $$$"""
                {"data":{"caseData":[{"dispatchInterval":"{{{day}}}T08:00:00+08:00",
                "facilityLossFactors":[{{{string.Join(',', factors)}}}]}]}}
                """;
            site.Put(PathOf("loss-factors", day), Forms.Zip(("case.json", Forms.Utf8(document))));
        }

        PutCase("2025-08-11", 1.1m, "OLD");
        PutCase("2025-08-12", 1.2m, "OLD", "NEW");
        PutCase("2025-08-13", 1.3m, "OLD", "NEW");
        box.Load("trading_date,dispatch_interval,facility,scada_mwh\n2025-08-12,1,OLD,1\n2025-08-12,1,NEW,1");
        Fetch(box, site, "loss-factors");
        Fetch(box, site, "loss-factors");
        Assert.Equal(2, site.Downloads.Count);
        Assert.Equal(
            ["NEW,1.2", "OLD,1.1"],
            box.Rows("SELECT facility, loss_factor FROM market.published_loss_factor ORDER BY 1"));
    }

    [Fact]
    public void The_newest_of_a_listing_and_of_the_half_hours_are_found_and_an_address_can_be_changed()
    {
        using var box = new Sandbox();
        using var site = new TestSite();
        const string Credits =
            "/public/public-data/datafiles/capacity-credits-since-market-start/c-up-to-capacity-year-";
        site.Put($"{Credits}2026.csv", "x");
        site.Put($"{Credits}2027.csv", "Market Participant,Facility,2024-25\nA,GAS,5");
        site.Put("/public/market-data/outages/realtime-outages/GeneratorOutages_202508200700.csv", "x");
        site.Put("/public/market-data/outages/realtime-outages/GeneratorOutages_202508200730.csv", "x");
        site.Put("/new/stem-2025.csv", Stem);
        var options = FetchOptions.From(
            site.Address, "credits,stem,outages", name => name == "WEM_FEED_STEM" ? "/new/stem-{year}.csv" : null);
        new Fetcher(box.Database, options with { Clock = new StoppedClock(new(2025, 8, 20)) })
            .Fetch([Period.Parse(Week)]);
        Assert.Equal(
            ["c-up-to-capacity-year-2027.csv", "stem-2025.csv", "GeneratorOutages_202508200730.csv"], site.Downloads);
    }

    [Theory]
    [InlineData("scada", "2025-08-31", "2025-07?:1 2025-08:32 2025-09:7")]
    [InlineData("capacity-prices", "2025-09-28", "2024:3 2025:4")]
    [InlineData("ncess", "2026-07-05", "05_Jul_2026|5_Jul_2026:7")]
    [InlineData("sent-out", "2025-01", "2023:32 2024:124 2025:31")]
    public void A_period_wants_the_files_of_its_days_of_those_that_it_looks_back_on_and_of_their_edges(
        string feed, string period, string expected)
    {
        var wanted =
            from file in Fetching.Feeds.Named(feed)[0].Files([Period.Parse(period)], DateTimeOffset.UnixEpoch)
            let times =
                file.Paths.Select(path => Path.GetFileNameWithoutExtension(path).SkipWhile(c => c is < '0' or > '9'))
            let names = string.Join('|', times.Select(time => string.Concat(time)))
            select $"{names}{(file.IsExpected ? "" : "?")}:{file.Days.Count}";
        Assert.Equal(expected, string.Join(' ', wanted));
    }

    private static List<FetchResult> Fetch(Sandbox box, TestSite site, string feeds, string week = Week) =>
        new Fetcher(box.Database, site.Options with { Names = feeds, Cache = box.At("cache") })
            .Fetch([Period.Parse(week)]);

    [SkippableTheory]
    [BothEngines]
    public void A_withdrawn_row_is_fetched_again_and_a_day_that_the_operator_drops_goes(On engine)
    {
        using var box = new Sandbox(engine);
        using var site = new TestSite();
        box.Load($"{SmallMarket.T},reference_price\n2025-08-10,1,50");
        site.Put(PricesPath, $"{Prices}\n10/08/2025 08:00,1\n11/08/2025 08:00,2");
        Fetch(box, site, "reference-prices");
        box.Warehouse.Withdraw(1);
        Fetch(box, site, "reference-prices");
        Assert.Equal(["2025-08-10,1", "2025-08-11,2"], box.Rows(Current));
        Assert.Equal(FetchOutcome.Unchanged, Fetch(box, site, "reference-prices").Single().Outcome);

        site.Put(PricesPath, $"{Prices}\n10/08/2025 08:00,1");
        Fetch(box, site, "reference-prices");
        Assert.Equal(["2025-08-10,1"], box.Rows(Current));
    }
}
