using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class RocofExemptions : InputKind
{
    public override string Name => "rocof-exemptions";

    public override string TableName => "rocof_exemption";

    public override string Summary =>
        "The facilities and meters, or NETWORK, that bear none of the minimum RoCoF cost.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Span;

    public override Need Need => new() { Otherwise = "nobody is exempt" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Code("exempt_code", "PLANT_1").Key(),
        FromDate.Like("2023-10-01"),
        ToDate,
    ];
}
