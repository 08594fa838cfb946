using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class BilateralContracts : InputKind
{
    public override string Name => "bilateral-contracts";

    public override string TableName => "bilateral_contract";

    public override string Summary =>
        "Bilateral contracts as terms. Each gives its participant half of its MW in every interval of its "
        + "profile, unless contract-positions has a bilateral_mwh.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.Span;

    public override bool IsOwn => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Code("contract", "BASELOAD_1").Key(),
        Participant.Required(),
        Choice("side", "buy", "sell"),
        FromDate.Like("2024-01-01").Required(),
        ToDate.Like("2024-12-31"),
        Choice("profile", "flat", "peak", "off_peak", "daily_peak"),
        Quantity("mw", "25").NotNegative().Required(),
        Code("counterparty", "").Optional(),
        WeeklyPrice("price", "82.50").Optional(),
    ];
}
