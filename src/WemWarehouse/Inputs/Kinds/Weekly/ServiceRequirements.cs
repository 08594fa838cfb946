using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class ServiceRequirements : InputKind
{
    public override string Name => "service-requirements";

    public override string TableName => "service_requirement";

    public override string Summary =>
        "What the market needed of each service. Those of Contingency Reserve Lower tell which of the market "
        + "schedule's columns is which.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsBackground => true;

    public override bool IsPublished => true;

    public override string Category => "service";

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Choice("service", ["energy", .. FrequencyService.Choices]).Key(),
        Number("requirement", "110", 14, 6),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "market requirements")
        {
            Stamp = "Dispatch Interval",
            ServiceHeadings =
            {
                ["energy"] = "Energy Requirement",
                ["regulation_raise"] = "Regulation Raise Requirement",
                ["regulation_lower"] = "Regulation Lower Requirement",
                ["contingency_raise"] = "Contingency Raise Requirement",
                ["contingency_lower"] = "Contingency Lower Requirement",
                ["rocof"] = "RoCoF Requirement",
            },
            Derives = ["service", "requirement"],
            WarnsOf = "Failure Reason",
            Reader = context => new ServiceColumnsReader(context, "requirement"),
        },
    ];
}
