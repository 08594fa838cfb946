using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class NetworkRisks : InputKind
{
    public override string Name => "network-risks";

    public override string TableName => "network_risk";

    public override string Summary =>
        "Each network contingency's Network Risk, in a row for each facility that causes it.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "no network contingency counts" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Code("contingency", "NORTH_LINE").Key(),
        Facility,
        Quantity("network_risk_mw", "300"),
    ];
}
