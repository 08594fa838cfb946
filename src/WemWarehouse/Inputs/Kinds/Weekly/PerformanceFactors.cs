using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class PerformanceFactors : InputKind
{
    public override string Name => "performance-factors";

    public override string TableName => "performance_factor";

    public override string Summary =>
        "The operator's Performance Factors. They stand where enablements leaves one blank.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        FrequencyService,
        Factor("performance_factor", "0.84"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "dispatch solution")
        {
            Json = new("solutionData", "facilityScheduleDetails") { Records = JsonRecords.Primary },
            Stamp = "dispatchInterval",
            Headings = { ["facility"] = "facilityCode" },
            ServiceHeadings =
            {
                ["regulation_raise"] = "regulationRaisePF",
                ["regulation_lower"] = "regulationLowerPF",
                ["contingency_raise"] = "contingencyRaisePF",
                ["contingency_lower"] = "contingencyLowerPF",
                ["rocof"] = "rocofPF",
            },
            Derives = ["service", "performance_factor"],
            BlankIsNoRow = "performance_factor",
            Reader = context => new ServiceColumnsReader(context, "performance_factor"),
        },
    ];
}
