using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class RocofRequirements : InputKind
{
    public override string Name => "rocof-requirements";

    public override string TableName => "rocof_requirement";

    public override string Summary => "The minimum and total RoCoF Control Requirements, in MWs.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        ServiceQuantity("minimum_requirement", "9000"),
        ServiceQuantity("total_requirement", "12000"),
    ];

    public override bool IsPublished => true;

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "dispatch solution")
        {
            FirstRelease = 3,
            Json = new("solutionData", "rocofControlRequirements") { Records = JsonRecords.Primary },
            Stamp = "dispatchInterval",
            Headings =
            {
                ["minimum_requirement"] = "minimumRocofControlRequirement",
                ["total_requirement"] = "rocofControlRequirement",
            },
        },
    ];
}
