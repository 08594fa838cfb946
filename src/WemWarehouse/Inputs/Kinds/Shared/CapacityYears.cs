using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class CapacityYears : InputKind
{
    public override string Name => "capacity-years";

    public override string TableName => "capacity_year";

    public override string Summary => "Each Capacity Year's prices in $/MW/year, and its Reserve Capacity Requirement.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.CapacityYear;

    public override bool IsPublished => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        CapacityYear,
        CapacityPrice("reserve_capacity_price", "108000").Replaceable(),
        CapacityPrice("max_reserve_capacity_price", "142000").Optional(),
        Quantity("requirement_mw", "4600").NotNegative().Optional(),
        Quantity("peak_demand_mw", "4200").NotNegative().Optional(),
    ];

    public override IEnumerable<string[]> NeedsOneOf => [["reserve_capacity_price"], ["requirement_mw"]];
}
