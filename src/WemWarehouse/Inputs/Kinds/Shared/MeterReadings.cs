using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class MeterReadings : InputKind
{
    // No run reads a meter on a day when it is not registered. Registering it is a change of its own.
    private const string WhileRegistered = """
        JOIN market.meter AS registered ON registered.meter = revised.meter
        WHERE registered.retired_load_id IS NULL
            AND revised.trading_date >= registered.from_date
            AND revised.trading_date <= COALESCE(registered.to_date, revised.trading_date)
        """;

    public override string Name => "meter-readings";

    public override string TableName => "meter_reading";

    public override string Summary => "Half-hourly meter data.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Interval;

    public override Cause Cause => Cause.Meters;

    public override bool IsLarge => true;

    public override bool IsBackground => true;

    // Meter files list one meter after another, but a run finds its peak days without reading their whole months.
    public override bool IsStoredByDay => true;

    public override string ReplacedBy => "meter";

    public override string Screen => "doubts.screen_meter_reading";

    public override bool IsOwn => true;

    public override Need Need => new(NeededFor.Load);

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate,
        IntervalNumber,
        Meter,
        Energy("consumed_mwh", "0.125"),
        Energy("generated_mwh", "0").Optional("0"),
        Code("quality", "A").Optional(),
        Code("generated_quality", "").Optional() with { IsInternal = true },
    ];

    public override Floors FloorsOf(Column figure) => new(0, 0.05m);

    // No run reads a reading's quality. An interval whose total moved has surely changed, so only the readings of the
    // others are compared one by one.
    public override string RevisedIntervals(string changedRows) => $"""
        {MovedIntervals(changedRows)}
        UNION
        SELECT revised.trading_date, revised.interval_number
        FROM (
            SELECT trading_date, interval_number, meter
            {changedRows}
                AND NOT EXISTS (
                    SELECT 1
                    FROM ({MovedIntervals(changedRows)}) AS moved
                    WHERE moved.trading_date = meter_reading.trading_date
                        AND moved.interval_number = meter_reading.interval_number)
            GROUP BY trading_date, interval_number, meter, consumed_mwh, generated_mwh
            HAVING COUNT(*) = 1
        ) AS revised
        {WhileRegistered}
        """;

    private static string MovedIntervals(string changedRows) => $"""
        SELECT revised.trading_date, revised.interval_number
        FROM (
            SELECT
                trading_date, interval_number, meter,
                CASE WHEN retired_load_id IS NULL THEN consumed_mwh ELSE -consumed_mwh END AS signed_mwh
            {changedRows}
        ) AS revised
        {WhileRegistered}
        GROUP BY revised.trading_date, revised.interval_number
        HAVING SUM(revised.signed_mwh) <> 0
        """;
}
