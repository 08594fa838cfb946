using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class WeeklyStatement : InputKind
{
    public override string Name => "weekly-statement";

    public override string TableName => "weekly_statement";

    public override string Summary =>
        "The operator's weekly statement by day, to reconcile against. A positive amount is paid to the "
        + "participant. With an adjustment_number it is the whole of that invoice's amounts, and not the movement.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.TradingDay;

    public override bool CanMakeStale => false;

    public override string ReplacedBy => "adjustment_number";

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        Participant,
        Charge(PeriodType.Week, "energy_trading"),
        Number("operator_amount", "-1250.75", 18, 2).Required(),
        Whole("adjustment_number", "", lowest: 0, highest: 3).Key() with { MayBeBlank = true },
    ];
}
