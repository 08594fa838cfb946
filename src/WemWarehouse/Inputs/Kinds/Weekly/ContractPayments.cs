using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class ContractPayments : InputKind
{
    public override string Name => "contract-payments";

    public override string TableName => "contract_payment";

    public override string Summary => "Payments for System Restart, NCESS and outage compensation; no row means none.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override bool IsOwn => true;

    public override Need Need => new() { Otherwise = "nobody is paid under a contract" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Participant,
        Choice("service", "system_restart", "ncess", "outage_compensation").Key(),
        Amount("payment", "185.25"),
    ];
}
