using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class DispatchDemand : InputKind
{
    public override string Name => "dispatch-demand";

    public override string TableName => "dispatch_demand";

    public override string Summary =>
        "Five-minute operational demand. The mean of all six stands in for a missing system-demand row.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsBackground => true;

    public override bool IsPublished => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Quantity("operational_demand_mw", "2450").NotNegative(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "five-minute operational demand")
        {
            Stamp = "Dispatch Interval",
            Headings = { ["operational_demand_mw"] = "Operational Demand" },
        },
        new(this, "five-minute operational demand, JSON")
        {
            Json = new(JsonPath.PlainArray),
            Stamp = "dispatchInterval",
            Headings = { ["operational_demand_mw"] = "operationalDemand" },
        },
    ];
}
