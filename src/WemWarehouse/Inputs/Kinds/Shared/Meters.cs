using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Meters : InputKind
{
    public override string Name => "meters";

    public override string TableName => "meter";

    public override string Summary => "Who holds each meter, its class, and any facility that it measures.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Span;

    public override Cause Cause => Cause.Meters;

    public override string Category => "load_class";

    public override bool IsOwn => true;

    public override Need Need => new(NeededFor.Load);

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Meter,
        FromDate,
        Participant.Required(),
        Choice("load_class", "tdl", "ntdl", "intermittent", "notional"),
        ToDate,
        LossFactor().Optional("1") with { IsDefaultedByCheck = true },
        Flag("from_notional", "false").Optional("false"),
        Facility.Like("").Optional(),
        Text("customer", "").Optional(),
        .. LossFactorParts.Columns,
    ];

    public override RowFault? Check(RowValues row) => LossFactorParts.MultiplyOrOne(row);
}
