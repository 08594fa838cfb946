using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class CreditAllocations : InputKind
{
    public override string Name => "credit-allocations";

    public override string TableName => "credit_allocation";

    public override string Summary => "The Capacity Credits that a participant receives from a facility.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.TradingDay;

    public override bool IsOwn => true;

    public override Need Need => new() { Otherwise = "no credits are allocated" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        Facility,
        Participant,
        CapacityQuantity("allocated_mw", "50"),
    ];
}
