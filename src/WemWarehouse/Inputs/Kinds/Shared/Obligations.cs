using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Obligations : InputKind
{
    public override string Name => "obligations";

    public override string TableName => "obligation";

    public override string Summary =>
        "A facility's Reserve Capacity Obligation Quantity, where it is not the assumed one.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Interval;

    public override Need Need => new(NeededFor.Plant)
    {
        Otherwise = "each obligation follows from the credits",
        Instead = "dispatch-obligations",
    };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate,
        IntervalNumber,
        Facility,
        Quantity("rcoq_mw", "200").NotNegative(),
    ];
}
