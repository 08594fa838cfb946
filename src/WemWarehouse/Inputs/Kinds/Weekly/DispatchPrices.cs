using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class DispatchPrices : InputKind
{
    public override string Name => "dispatch-prices";

    public override string TableName => "dispatch_price";

    public override string Summary =>
        "Five-minute clearing prices: energy in $/MWh, RoCoF in $/MWs/h, and the other services in $/MW/h.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override Cause Cause => Cause.Prices;

    public override bool IsPublished => true;

    public override string Category => "service";

    public override Need Need => new(NeededFor.Plant);

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Choice("service", ["energy", .. FrequencyService.Choices]).Key(),
        WeeklyPrice("clearing_price", "84.15"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "market clearing prices")
        {
            Stamp = "Dispatch Interval",
            ServiceHeadings =
            {
                ["energy"] = "Energy Clearing Price",
                ["regulation_raise"] = "Regulation Raise Clearing Price",
                ["regulation_lower"] = "Regulation Lower Clearing Price",
                ["contingency_raise"] = "Contingency Raise Clearing Price",
                ["contingency_lower"] = "Contingency Lower Clearing Price",
                ["rocof"] = "RoCoF Clearing Price",
            },
            Derives = ["service", "clearing_price"],
            WarnsOf = "Failure Reason",
            Reader = context => new ServiceColumnsReader(context, "clearing_price"),
        },
    ];
}
