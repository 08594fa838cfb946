using WemWarehouse.Declarations;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Accounts : InputKind
{
    public override string Name => "accounts";

    public override string TableName => "account";

    public override string Summary =>
        "The ledger account to which a close posts each item: accrual, settlement, gst, interest, a charge, or other "
        + "for any charge that is not listed.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.None;

    public override bool CanMakeStale => false;

    public override bool IsOwn => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Charge(PeriodType.Week, "accrual") with
        {
            Name = "item",
            UsualWords =
            [
                "accrual", "settlement", "gst", "other", "interest", .. Rulebook.BuiltIn.Charges(PeriodType.Week),
            ],
            OfOtherWords = "is not an item that a close posts, so its account is not used. Check its spelling.",
        },
        Text("account", "2150"),
    ];
}
