using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class CreditChanges : InputKind
{
    public override string Name => "credit-changes";

    public override string TableName => "credit_change";

    public override string Summary => "A facility's Capacity Credits from a day within a Capacity Year.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Onwards;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "credits stand for the whole year" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        FromDate.Like("2023-10-01"),
        Quantity("changed_credits_mw", "190").NotNegative(),
    ];
}
