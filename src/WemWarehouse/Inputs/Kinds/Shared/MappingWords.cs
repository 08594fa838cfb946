using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Shared;

internal sealed class MappingWords : InputKind
{
    public override string Name => "mapping-words";

    public override string TableName => "mapping_word";

    public override string Summary => "The words of a mapped file, in any letter case, and what each stands for.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.None;

    public override bool CanMakeStale => false;

    public override bool IsOwn => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Code("mapping", "BILL").Key(),
        Word("mapped_column", "charge").Key() with { Heading = "column" },
        Code("their_word", "Energy").Key(),
        Text("our_word", "energy_trading"),
    ];
}
