using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class FacilityRegister : InputKind
{
    public override string Name => "facility-register";

    public override string TableName => "facility_register";

    public override string Summary =>
        "The undated register. It stands in for facilities on a day of the weekly market on which a facility has "
        + "no row there.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.None;

    public override bool IsPublished => true;

    public override string Category => "facility_class";

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        Participant.Required(),
        Choice("facility_class", [.. WeeklyFacilityTypes]) with { LeftOut = ["non_dispatchable_load", "network"] },
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "facilities")
        {
            Headings =
            {
                ["facility"] = "Facility Code",
                ["participant"] = "Participant Code",
            },
        },
    ];
}
