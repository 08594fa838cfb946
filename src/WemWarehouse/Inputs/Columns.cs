namespace WemWarehouse.Inputs;

/// <summary>The sorts of column from which the input kinds are declared.</summary>
internal static class Columns
{
    public static Column TradingDate { get; } = Date("trading_date", "2010-02-01").Key() with { IsMarketTime = true };

    public static Column IntervalNumber { get; } = Interval("interval_number", "1").Key();

    public static Column DispatchInterval { get; } = Interval("dispatch_interval", "1").Key() with
    {
        Limits = (1, MarketTime.DispatchIntervalsPerDay),
        OutsideLimits = "is not a Dispatch Interval. They run from 1 (08:00) to 288 (07:55 the next morning).",
    };

    /// <summary>Kept beside a Dispatch Interval, so that whatever works by the half hour needs no arithmetic.</summary>
    public static Column DerivedIntervalNumber { get; } = IntervalNumber.Required() with { IsInternal = true };

    public static Column TradingWeek { get; } =
        Date("trading_week", "2024-01-07").Key() with { IsMarketTime = true, IsWeek = true };

    /// <summary>Which of a week's invoices: 0 for the first, or an adjustment.</summary>
    public static Column InvoiceNumbering { get; } =
        Whole("adjustment_number", "0", lowest: 0, highest: 3).Key() with { Default = "0" };

    public static Column TradingMonth { get; } = new Column("trading_month", ValueKind.Month, "2010-02").Key();

    public static Column CapacityYear { get; } = new Column("capacity_year", ValueKind.CapacityYear, "2009").Key();

    public static Column FromDate { get; } = Date("from_date", "2009-10-01").Key();

    public static Column ToDate { get; } = Date("to_date", "").Optional();

    public static Column Facility { get; } = Code("facility", "PLANT_1").Key();

    public static Column Participant { get; } = Code("participant", "GENCO").Key();

    public static Column Meter { get; } = Code("meter", "8001000001").Key();

    public static Column Provider { get; } = Code("provider", "SMELTER").Key();

    public static Column FrequencyService { get; } = Choice(
        "service",
        "regulation_raise",
        "regulation_lower",
        "contingency_raise",
        "contingency_lower",
        "rocof").Key();

    public static IReadOnlyList<string> WeeklyFacilityTypes { get; } =
    [
        "scheduled_facility",
        "semi_scheduled_facility",
        "non_scheduled_facility",
        "demand_side_programme",
        "interruptible_load",
    ];

    public static Column Code(string name, string example) => new(name, ValueKind.Code, example);

    public static Column Word(string name, string example) => new(name, ValueKind.Word, example);

    public static Column Choice(string name, params string[] choices) =>
        Word(name, choices[0]) with { Choices = choices };

    /// <summary>A line of the operator's statement, which may be one that the warehouse does not compute.</summary>
    public static Column Charge(PeriodType type, string example) => Word("charge", example).Key() with
    {
        UsualWords = [.. Declarations.Rulebook.BuiltIn.Charges(type)],
        Synonyms = Declarations.Rulebook.BuiltIn.Of(type)
            .SelectMany(calculation => calculation.Charges)
            .ToDictionary(charge => Parsing.Words.Bare(charge.Title), charge => charge.Name),
        OfOtherWords = "is not a charge that the warehouse computes. It is kept, and listed as not checked.",
    };

    public static Column Text(string name, string example) => new(name, ValueKind.Text, example);

    public static Column Date(string name, string example) => new(name, ValueKind.Date, example);

    public static Column Timestamp(string name, string example) => new(name, ValueKind.Timestamp, example);

    public static Column Flag(string name, string example) => new(name, ValueKind.Flag, example);

    public static Column Interval(string name, string example) => new(name, ValueKind.Interval, example)
    {
        Limits = (1, MarketTime.IntervalsPerDay),
        OutsideLimits = "is not a Trading Interval. They run from 1 (08:00) to 48 (07:30 the next morning).",
    };

    public static Column Whole(string name, string example) => new(name, ValueKind.Whole, example);

    public static Column Whole(string name, string example, int lowest, decimal highest = decimal.MaxValue) =>
        Whole(name, example) with { Limits = (lowest, highest) };

    /// <summary>MW or MWh, of either sign. The whole system has never reached 10,000 MW.</summary>
    public static Column Quantity(string name, string example) =>
        Number(name, example, 12, 6) with { Usual = (-10_000, 10_000), Floors = Floors.OfPlant };

    /// <summary>MW of capacity, which sharing out leaves with many decimal places.</summary>
    public static Column CapacityQuantity(string name, string example) =>
        Number(name, example, 18, 12).NotNegative() with { Usual = (0, 10_000), Floors = Floors.OfPlant };

    /// <summary>MW of a frequency service, or the far larger MWs of RoCoF.</summary>
    public static Column ServiceQuantity(string name, string example) => Number(name, example, 14, 6).NotNegative();

    public static Column Energy(string name, string example) =>
        Number(name, example, 15, 9) with { Usual = (0, 5_000), Floors = Floors.OfPlant };

    public static Column SignedEnergy(string name, string example) =>
        Energy(name, example) with { Usual = (-5_000, 5_000) };

    public static Column Price(string name, string example) =>
        Number(name, example, 12, 6) with { Usual = (-1_500, 1_500), Floors = new(0, 1_500) };

    /// <summary>A frequency service can clear at the whole distance from the energy floor to its ceiling.</summary>
    public static Column WeeklyPrice(string name, string example) =>
        Price(name, example) with { Usual = (-2_500, 2_500), Floors = new(0, 2_500) };

    public static Column CapacityPrice(string name, string example) => Number(name, example, 13, 6).NotNegative();

    public static Column Dollars(string name, string example) => Number(name, example, 15, 4);

    /// <summary>Dollars of the weekly market, where nothing is rounded before a day's total.</summary>
    public static Column Cents(string name, string example) => Number(name, example, 18, 2);

    public static Column Amount(string name, string example) => Number(name, example, 18, 8);

    /// <summary>Dollars, MW or MWh, as another column of its row says.</summary>
    public static Column Total(string example) => Number("value", example, 18, 9);

    public static Column Margin(string name, string example) =>
        Fraction(name, example, 7, 6) with { Limits = (0, 2), Usual = (0, 1) };

    public static Column Share(string name, string example) => Fraction(name, example, 16, 15) with { Limits = (0, 1) };

    public static Column Ratio(string name, string example) =>
        Fraction(name, example, 18, 15) with { Usual = (0.2m, 5) };

    public static Column Factor(string name, string example) =>
        Fraction(name, example, 9, 6) with { Limits = (0, 9), Usual = (0, 1) };

    /// <summary>Interest, as a fraction a year.</summary>
    public static Column Rate(string name, string example) =>
        Fraction(name, example, 9, 8) with { Limits = (-1, 1), Usual = (0, 0.2m) };

    public static Column LossFactor() =>
        Fraction("loss_factor", "1.0125", 9, 8) with { Limits = (0, 9), Usual = (0.5m, 2) };

    public static Column Number(string name, string example, int precision, int scale) =>
        new(name, ValueKind.Number, example) { Presence = Presence.Measurement, Precision = precision, Scale = scale };

    private static Column Fraction(string name, string example, int precision, int scale) =>
        Number(name, example, precision, scale) with { IsFraction = true };
}
