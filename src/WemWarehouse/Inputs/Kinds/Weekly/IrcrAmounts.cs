using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class IrcrAmounts : InputKind
{
    public override string Name => "ircr-amounts";

    public override string TableName => "ircr_amount";

    public override string Summary => "The operator's IRCRs, used in place of those of the month's published run.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Month;

    public override Need Need => new(NeededFor.Load);

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingMonth.Like("2024-01"),
        Participant,
        CapacityQuantity("ircr_mw", "412.5"),
    ];
}
