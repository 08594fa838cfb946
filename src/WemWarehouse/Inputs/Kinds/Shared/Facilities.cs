using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Facilities : InputKind
{
    public override string Name => "facilities";

    public override string TableName => "facility";

    public override string Summary => "Who holds each facility, and from when.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Span;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { Instead = "facility-register" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        FromDate,
        Participant.Required(),
        Choice(
            "facility_type",
            "scheduled_generator",
            "non_scheduled_generator",
            "intermittent_generator",
            "dispatchable_load",
            "curtailable_load",
            "interruptible_load",
            "scheduled_facility",
            "semi_scheduled_facility",
            "non_scheduled_facility",
            "demand_side_programme"),
        ToDate,
        Date("commissioned_date", "").Optional(),
    ];
}
