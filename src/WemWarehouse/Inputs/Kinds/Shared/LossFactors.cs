using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class LossFactors : InputKind
{
    public override string Name => "loss-factors";

    public override string TableName => "loss_factor";

    public override string Summary => "Each facility's Loss Factor.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Span;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant);

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        FromDate,
        LossFactor(),
        ToDate,
    ];
}
