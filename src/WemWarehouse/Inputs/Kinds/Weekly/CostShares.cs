using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class CostShares : InputKind
{
    public override string Name => "cost-shares";

    public override string TableName => "cost_share";

    public override string Summary =>
        "The operator's shares of a cost. In an interval that has any, a participant with no row has 0.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override Need Need => new() { Otherwise = "the shares are computed" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Participant,
        Choice("cost", "regulation", "contingency_lower", "rocof_minimum").Key(),
        Share("cost_share", "0.085"),
    ];
}
