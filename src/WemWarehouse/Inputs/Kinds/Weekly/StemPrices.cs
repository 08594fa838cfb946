using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class StemPrices : InputKind
{
    public override string Name => "stem-prices";

    public override string TableName => "stem_price";

    public override string Summary => "The STEM Clearing Price in $/MWh, and whether the STEM was suspended.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override Cause Cause => Cause.Prices;

    public override bool IsPublished => true;

    public override Need Need => new() { Only = "for STEM trades" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        WeeklyPrice("stem_price", "79.50"),
        Flag("suspended", "false").Optional("false"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "STEM summary")
        {
            Headings =
            {
                ["stem_price"] = "Clearing Price ($/MWh)",
                ["suspended"] = "Trading Suspended",
            },
            AlsoNeeds = ["Trading Suspended"],
        },
    ];
}
