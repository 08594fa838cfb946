using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class SentOut : InputKind
{
    public override string Name => "sent-out";

    public override string TableName => "sent_out";

    public override string Summary =>
        "The market's Total Sent Out Generation. Twice it ranks the peaks of an IRCR, in place of demand.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.Interval;

    public override bool IsBackground => true;

    public override bool IsPublished => true;

    public override bool TakesNoOtherColumn => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Quantity("sent_out_mwh", "1225").NotNegative(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "total sent out generation")
        {
            Stamp = "Trading Interval",
            Headings = { ["sent_out_mwh"] = "Total Sent Out Generation (MWh)" },
        },
    ];
}
