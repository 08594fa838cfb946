namespace WemWarehouse.Inputs;

/// <summary>The sorts of column from which the input kinds are declared.</summary>
internal static class Columns
{
    public static Column TradingDate { get; } = Date("trading_date", "2010-02-01").Key();

    public static Column IntervalNumber { get; } = new Column("interval_number", ValueKind.Interval, "1") { Limits = (1, 48) }.Key();

    public static Column TradingMonth { get; } = new Column("trading_month", ValueKind.Month, "2010-02").Key();

    public static Column CapacityYear { get; } = new Column("capacity_year", ValueKind.CapacityYear, "2009").Key();

    public static Column FromDate { get; } = Date("from_date", "2009-10-01").Key();

    public static Column ToDate { get; } = Date("to_date", "").Optional();

    public static Column Facility { get; } = Code("facility", "PLANT_1").Key();

    public static Column Participant { get; } = Code("participant", "GENCO").Key();

    public static Column Meter { get; } = Code("meter", "8001000001").Key();

    public static Column Provider { get; } = Code("provider", "SMELTER").Key();

    public static Column Code(string name, string example) => new(name, ValueKind.Code, example);

    public static Column Choice(string name, params string[] choices) => new(name, ValueKind.Word, choices[0]) { Choices = choices };

    public static Column Text(string name, string example) => new(name, ValueKind.Text, example);

    public static Column Date(string name, string example) => new(name, ValueKind.Date, example);

    public static Column Timestamp(string name, string example) => new(name, ValueKind.Timestamp, example);

    public static Column Flag(string name, string example) => new(name, ValueKind.Flag, example);

    public static Column Whole(string name, string example, int lowest) => new(name, ValueKind.Whole, example) { Limits = (lowest, decimal.MaxValue) };

    /// <summary>MW or MWh, of either sign. The whole system has never reached 10,000 MW.</summary>
    public static Column Quantity(string name, string example) => Number(name, example, 12, 6) with { Usual = (-10_000, 10_000) };

    public static Column Price(string name, string example) => Number(name, example, 12, 6) with { Usual = (-1_500, 1_500) };

    public static Column CapacityPrice(string name, string example) => Number(name, example, 13, 6).NotNegative();

    public static Column Dollars(string name, string example) => Number(name, example, 15, 4);

    public static Column Energy(string name, string example) => Number(name, example, 15, 9) with { Usual = (0, 5_000) };

    public static Column Margin(string name, string example) => Number(name, example, 7, 6) with { IsFraction = true, Limits = (0, 2), Usual = (0, 1) };

    public static Column Share(string name, string example) => Number(name, example, 16, 15) with { IsFraction = true, Limits = (0, 1) };

    public static Column Ratio(string name, string example) => Number(name, example, 18, 15) with { IsFraction = true, Usual = (0.2m, 5) };

    public static Column LossFactor() => Number("loss_factor", "1.0125", 7, 6) with { IsFraction = true, Limits = (0, 9), Usual = (0.5m, 2) };

    public static Column Number(string name, string example, int precision, int scale) =>
        new(name, ValueKind.Number, example) { Presence = Presence.Measurement, Precision = precision, Scale = scale };
}
