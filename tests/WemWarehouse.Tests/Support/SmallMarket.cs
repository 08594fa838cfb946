namespace WemWarehouse.Tests.Support;

/// <summary>
/// February and March 2010, constant throughout, with all five calculations in use. For February:
///   reserve: 0.5 x 0.2 x $40 x 100 MW = $400 an interval, $537,600 in all.
///     BIG (300 MW) weighs 100 + 75 + (60 + 20 + 35) / 2 = 232.5 and SMALL (100 MW) 57.5,
///     so ALPHA pays 537,600 x 232.5 / 290 = 431,006.90 and BETA 106,593.10.
///   refunds: Y = 161,280 / 12 / 1,344 = $10.
///     SMALL is out 50 MW for two Peak intervals of a Business Day: 2 x 6 x 10 x 50 = 6,000.
///   dispatch: (60 - 1 x 50) x (100 - 40) = 600 to ALPHA.
///   compensation: ALPHA's 1,000 is recovered from RETAIL, which holds both meters.
/// </summary>
internal static class SmallMarket
{
    public const string T = "trading_date,interval_number";
    public const string Outages = $"{T},facility,outage_type,outage_mw";
    public const string Prices = $"{T},mcap";
    public const string Facilities = "facility,participant,facility_type,from_date,to_date";
    public const string Meters = "meter,participant,load_class,from_date";
    public const string Readings = $"{T},meter,consumed_mwh,quality";
    public const string Statement = "trading_month,participant,charge,amount";

    private const string Always = "2010-02-01..2010-03-31,1..48";

    private static readonly StartingPoint AllLoaded = new(box => box.Wem("load", box.WriteSmallMarket()).Exits(0));

    private static readonly StartingPoint Settled = new(box => box.Settle("2010-02"), Loaded);

    public static IReadOnlyList<string> FebruaryStatement { get; } =
    [
        "ALPHA,capacity_cost_refund,0",
        "ALPHA,commitment_outage_compensation,1000",
        "ALPHA,dispatch_instruction_payment,600",
        "ALPHA,spinning_reserve_cost,-431006.9",
        "BETA,capacity_cost_refund,-6000",
        "BETA,spinning_reserve_cost,-106593.1",
        "RETAIL,commitment_outage_compensation,-1000",
    ];

    public static IReadOnlyDictionary<string, string> Files { get; } = new Dictionary<string, string>
    {
        ["facilities"] = $"{Facilities}\n"
            + "BIG,ALPHA,scheduled_generator,2008-01-01,\n"
            + "SMALL,BETA,scheduled_generator,2008-01-01,",
        ["credits"] = "facility,capacity_year,capacity_credits_mw\nBIG,2009,300\nSMALL,2009,100",
        ["years"] = "capacity_year,reserve_capacity_price,max_reserve_capacity_price,requirement_mw,peak_demand_mw\n"
            + "2009,161280,161280,1200,1000",
        ["parameters"] = "trading_month,margin_peak,margin_off_peak,capacity_r_peak_mw,capacity_r_off_peak_mw,lfr_mw\n"
            + "2010-02,0.2,0.2,100,100,0\n"
            + "2010-03,0.2,0.2,100,100,0",
        ["prices"] = $"{Prices}\n{Always},40",
        ["generation"] = $"{T},facility,sent_out_mwh\n{Always},BIG,150\n{Always},SMALL,50",
        ["outages"] = $"{Outages}\n2010-02-02,1..2,SMALL,forced,50",
        ["loss-factors"] = "facility,from_date,loss_factor\nBIG,2008-01-01,1",
        ["dispatch"] = $"{T},facility,purpose,qualifying_mwh,resource_plan_mwh,applicable_price\n"
            + "2010-02-03,5,BIG,energy,60,50,100",
        ["compensation"] = "trading_month,participant,commitment_compensation,outage_compensation\n"
            + "2010-02,ALPHA,1000,0",
        ["meters"] = $"{Meters}\nMILL,RETAIL,ntdl,2008-01-01\nTOWN,RETAIL,tdl,2008-01-01",
        ["readings"] = $"{Readings}\n"
            + $"{Always},MILL,100,E\n"
            + $"{Always},TOWN,300,E\n"
            + "2009-01-05,1..12,MILL,100,A\n"
            + "2009-01-05,1..12,TOWN,300,A",
        ["peaks"] = $"trading_month,peak_set,{T}\n"
            + "2010-02,hot_season,2009-01-05,1..12\n"
            + "2010-03,hot_season,2009-01-05,1..12",
    };

    public static string WriteSmallMarket(this Sandbox box, string folder = "input")
    {
        foreach (var (name, csv) in Files)
            box.Write($"{folder}/{name}.csv", csv);
        return box.At(folder);
    }

    public static Sandbox Loaded(On engine) => AllLoaded.NewSandbox(engine);

    /// <summary>Run 1 has published February.</summary>
    public static Sandbox WithFebruary(On engine) => Settled.NewSandbox(engine);

    public static List<string> Published(this Sandbox box, string month)
    {
        var lines = box.Rows(
            $"SELECT participant, charge, amount FROM report.statement_line WHERE trading_month = '{month}'");
        return [.. lines.Order(StringComparer.Ordinal)];
    }
}
