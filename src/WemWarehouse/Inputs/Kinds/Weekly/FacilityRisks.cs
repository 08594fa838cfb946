using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class FacilityRisks : InputKind
{
    public override string Name => "facility-risks";

    public override string TableName => "facility_risk";

    public override string Summary =>
        "The operator's Facility Risks. They stand for scheduled and semi-scheduled facilities, where dispatch-"
        + "targets has no risk_mw.";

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
        Quantity("risk_mw", "235"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "trading report")
        {
            Json = new("facilityRiskCalculations", "facilityRisks"),
            Stamp = "dispatchInterval",
            Headings =
            {
                ["facility"] = "facilityCode",
                ["risk_mw"] = "facilityRiskValue",
            },
        },
    ];
}
