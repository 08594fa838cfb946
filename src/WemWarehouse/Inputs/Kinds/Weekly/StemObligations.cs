using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class StemObligations : InputKind
{
    public override string Name => "stem-obligations";

    public override string TableName => "stem_obligation";

    public override string Summary =>
        "What a participant had to offer into the STEM (STEMREQ), and what it did (CAPASTEM).";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "there is no Net STEM Shortfall" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Participant,
        Quantity("required_mw", "200"),
        Quantity("offered_mw", "190"),
    ];
}
