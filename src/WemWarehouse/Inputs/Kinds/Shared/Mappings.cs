using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Shared;

internal sealed class Mappings : InputKind
{
    public override string Name => "mappings";

    public override string TableName => "mapping";

    public override string Summary =>
        "How to read a file in a layout of your own: where each column of a kind comes from.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.None;

    public override bool CanMakeStale => false;

    public override bool IsOwn => true;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Code("mapping", "BILL").Key(),
        Word("mapped_kind", "weekly-statement").Key() with { Heading = "kind" },
        Word("mapped_column", "operator_amount").Key() with { Heading = "column" },
        Text("heading", "Payable").Optional(),
        Text("constant", "").Optional(),
        Number("factor", "-1", 18, 9).Optional(),
    ];

    public override RowFault? Check(RowValues row)
    {
        var name = row.Text("mapped_kind").Replace('_', '-');
        if (InputKinds.All.FirstOrDefault(kind => kind.Name == name) is not { } mapped)
            return new("mapped_kind", "is not a kind of input. \"wem template\" lists them.");

        var columns = Mapping.ColumnsOf(mapped);
        if (columns.Find(column => column.Heading == row.Text("mapped_column")) is not { } given)
        {
            var names = string.Join(", ", columns.Select(column => column.Heading));
            return new("mapped_column", $"is not a column of {mapped}. Use one of {names}.");
        }

        if (row["heading"] != RowBatch.Null && row["constant"] != RowBatch.Null)
            return new("constant", "is given beside a heading. Keep one of them.");
        if (row["factor"] == 0 || (row["factor"] != RowBatch.Null && given.Kind != ValueKind.Number))
            return new("factor", "cannot multiply this column. Give one other than 0, and only for a number.");
        return null;
    }
}
