using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class OpeningRefunds : InputKind
{
    public override string Name => "opening-refunds";

    public override string TableName => "opening_refund";

    public override string Summary =>
        "What each cap had let through in a Capacity Year before its first published week.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.CapacityYear;

    public override bool IsOwn => true;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "the caps count only the published weeks" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        CapacityYear.Like("2023"),
        Choice("scope", "facility", "programme", "participant").Key(),
        Code("code", "PLANT_1").Key(),
        Amount("refunded", "125000").NotNegative(),
    ];
}
