using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class ReferencePrices : InputKind
{
    public override string Name => "reference-prices";

    public override string TableName => "reference_price";

    public override string Summary => "The Reference Trading Price, in $/MWh.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override Cause Cause => Cause.Prices;

    public override bool IsPublished => true;

    public override Need Need => new() { Instead = "dispatch-prices" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        WeeklyPrice("reference_price", "84.15"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "reference trading price")
        {
            Stamp = "Trading Interval",
            Headings = { ["reference_price"] = "Reference Trading Price" },
            WarnsOf = "Failure Reason",
        },
        new(this, "reference trading price, JSON")
        {
            Json = new("referenceTradingPrices") { OnlyIf = "isPublished" },
            Stamp = "tradingInterval",
            Headings = { ["reference_price"] = "referenceTradingPrice" },
        },
    ];
}
