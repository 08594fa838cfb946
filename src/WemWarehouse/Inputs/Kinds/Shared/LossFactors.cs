using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class LossFactors : InputKind
{
    public override string Name => "loss-factors";

    public override string TableName => "loss_factor";

    public override string Summary => "Each facility's Loss Factor, or its two parts.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Span;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { Instead = "published-loss-factors" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        FromDate,
        LossFactor().Optional(),
        ToDate,
        .. LossFactorParts.Columns,
    ];

    public override IEnumerable<string[]> NeedsOneOf => LossFactorParts.Alternatives;

    public override RowFault? Check(RowValues row) => LossFactorParts.Multiply(row);
}
