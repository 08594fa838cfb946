using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class ContractPositions : InputKind
{
    public override string Name => "contract-positions";

    public override string TableName => "contract_position";

    public override string Summary => "A participant's bilateral and STEM quantities: positive when sold.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override bool IsOwn => true;

    public override Need Need => new() { Instead = "bilateral-contracts" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Participant,
        SignedEnergy("bilateral_mwh", "90").Replaceable(),
        SignedEnergy("stem_mwh", "-4.5").Optional(),
    ];

    public override IEnumerable<string[]> NeedsOneOf => [["bilateral_mwh"], ["stem_mwh"]];
}
