using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class ProgrammeIntervals : InputKind
{
    public override string Name => "programme-intervals";

    public override string TableName => "programme_interval";

    public override string Summary => "A Demand Side Programme's load, and any instruction to curtail it.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override bool IsOwn => true;

    public override Need Need => new(NeededFor.Plant) { Only = "for a programme with an obligation" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Facility,
        Quantity("relevant_demand_mw", "30"),
        Quantity("minimum_load_mw", "5"),
        SignedEnergy("load_mwh", "13.5"),
        Quantity("instructed_mw", "0").Optional("0"),
    ];
}
