using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class CapacityShortfalls : InputKind
{
    public override string Name => "capacity-shortfalls";

    public override string TableName => "capacity_shortfall";

    public override string Summary => "A facility's shortfalls other than outages; no row means none.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "no plant falls short" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Facility,
        Choice("shortfall_type", "not_in_service", "charge", "offer", "output").Key(),
        Quantity("shortfall_mw", "15").NotNegative(),
    ];
}
