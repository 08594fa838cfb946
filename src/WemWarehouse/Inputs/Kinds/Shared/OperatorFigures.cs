using WemWarehouse.Declarations;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class OperatorFigures : InputKind
{
    private static readonly string[] Inputs = [.. Rulebook.BuiltIn.IntervalFigures().Keys];

    public override string Name => "operator-figures";

    public override string TableName => "operator_figure";

    public override string Summary =>
        "The operator's own interval figures, to find where a difference arises. A figure is reference_price or mcap "
        + "of MARKET; metered_mwh of a facility or participant; or a participant's consumption_share, "
        + "regulation_share, reserve_share, or amount of a charge.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override bool CanMakeStale => false;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Code("subject", "MARKET").Key(),
        Word("figure", "reference_price").Key() with
        {
            UsualWords = [.. Inputs.Union(Enum.GetValues<PeriodType>().SelectMany(Rulebook.BuiltIn.Charges))],
            OfOtherWords = $"is no charge, and none of {string.Join(", ", Inputs)}. It is kept, but not compared.",
        },
        Number("operator_value", "84.25", 27, 15),
    ];
}
