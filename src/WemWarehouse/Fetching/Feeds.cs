namespace WemWarehouse.Fetching;

/// <summary>The operator's public files. To mend a feed that has moved, change its line here.</summary>
internal static class Feeds
{
    private const string Csv = "/public/public-data/datafiles/";
    private const string Json = "/public/market-data/wemde/";

    /// <summary>The days on which a rebate looks back for output (clause 4.26.6).</summary>
    private const int RebateDays = 30;

    /// <summary>Those on which a refund's floor looks back for Forced Outages (clause 4.26.1).</summary>
    private const int FloorDays = 90;

    /// <summary>It comes last, since it is read only for facilities that the others show to lack a factor.</summary>
    public static Feed LossFactors { get; } =
        new("loss-factors", Json + "caseInputData/previous/ReferenceDispatchCase_{day}.zip")
        {
            Current = Json + "caseInputData/current/ReferenceDispatchCase_{day}0800.json",
        };

    public static IReadOnlyList<Feed> All { get; } =
    [
        new("facilities", Csv + "post-facilities/facilities.csv"),
        new("credits", Csv + "capacity-credits-since-market-start/*-up-to-capacity-year-*.csv"),
        new("capacity-prices", Csv + "reserve-capacity-prices/reserve-capacity-prices-{capacity-year}.csv"),
        new("clearing-prices", Csv + "market-clearing-prices-csv/MarketClearingPrices-{year}.csv"),
        new("reference-prices", Csv + "reference-trading-price-csv/ReferenceTradingPrice-{year}.csv"),
        new("stem", Csv + "stem-summary/stem-summary-{year}.csv"),
        new("scada", Csv + "facility-scada-csv/FacilityScada-{month}.csv") { DaysBack = RebateDays },
        new("demand", Csv + "operational-demand-withdrawal-csv/OperationalDemandWithdrawal-{year}.csv")
        {
            FindsPeaks = true,
        },
        new("sent-out", Csv + "tt30gen/total-sent-out-generation-{year}.csv") { FindsPeaks = true },
        new("requirements", Csv + "market-requirements-csv/MarketRequirements-{year}.csv"),
        new("schedule", Csv + "market-schedule-csv/MarketSchedule-{month}.csv"),
        new("fcess-uplift", Csv + "fcess-uplift-payments/fcess-uplift-payments-{year}.csv"),
        new("obligations", InOwnFolder("reserve-capacity-obligation-quantities", "{month}")) { DaysBack = FloorDays },
        new("storage-intervals", InOwnFolder("electric-storage-resource-obligation-intervals", "{capacity-year}")),
        new("outages", "/public/market-data/outages/realtime-outages/GeneratorOutages_{latest}.csv"),
        new("trading-report", Json + "tradingReport/tradingDayReport/previous/TradingDayReport_{day}.zip")
        {
            Current = Json + "tradingReport/tradingDayReport/current/TradingDayReport_{day}0000.json",
        },
        new("ncess", Json + "ncess/aemoProcured/current/AemoProcured_TW_{sunday}.json"),
        new("dispatch-solution", Json + "dispatchSolution/dispatchData/previous/DispatchSolutionReference_{day}.zip")
        {
            Current = Json + "dispatchSolution/dispatchData/current/ReferenceDispatchSolution_*.json",
            IsDefault = false,
        },
        LossFactors,
    ];

    /// <summary>Those named between commas, or "all", or with no names the default ones.</summary>
    public static List<Feed> Named(string? names)
    {
        if (names is null)
            return [.. All.Where(feed => feed.IsDefault)];

        var wanted = names.ToLowerInvariant()
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var unknown = wanted.Except(All.Select(feed => feed.Name).Append("all")).FirstOrDefault();
        if (unknown is not null || wanted.Length == 0)
        {
            throw WarehouseException.BadRequest(
                $"There is no feed \"{unknown}\". Give all, or some of {string.Join(", ", All.Select(f => f.Name))}.");
        }

        return [.. All.Where(feed => wanted.Contains("all") || wanted.Contains(feed.Name))];
    }

    private static string InOwnFolder(string name, string time) => $"{Csv}{name}/{name}-{time}.csv";
}
