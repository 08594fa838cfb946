using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>Where one column comes from. With no heading or constant, it runs across a wide file.</summary>
internal sealed record MappedColumn(string Name, string? Heading, string? Constant = null, decimal? Factor = null);

/// <summary>How to read a file in a user's own layout as one kind.</summary>
/// <param name="Name">What the user calls it.</param>
/// <param name="Kind">What the file loads as.</param>
/// <param name="Columns">Those of <see cref="ColumnsOf"/> that it gives.</param>
/// <param name="Words">Our word for each column's own, which is in upper case.</param>
internal sealed record Mapping(
    string Name, InputKind Kind, List<MappedColumn> Columns, Dictionary<(string Column, string Word), string> Words)
{
    public IEnumerable<string> Headings => Columns.Select(column => column.Heading).OfType<string>();

    /// <summary>Whether several of the file's own lines make up one of our charges.</summary>
    private bool JoinsCharges => Kind.MainFigure is not null
        && Words.Where(word => word.Key.Column == "charge").CountBy(word => word.Value).Any(ours => ours.Value > 1);

    public static List<Mapping> Saved(Session session)
    {
        var rows = session.Rows("SELECT * FROM market.mapping WHERE retired_load_id IS NULL");
        var words = session.Rows("SELECT * FROM market.mapping_word WHERE retired_load_id IS NULL")
            .ToLookup(word => word.Text("mapping"));
        return
        [
            .. from row in rows
               group ColumnOf(row) by (Name: row.Text("mapping"), Kind: row.Text("mapped_kind")) into saved
               orderby saved.Key.Name, saved.Key.Kind
               select new Mapping(
                   saved.Key.Name,
                   InputKinds.Named(saved.Key.Kind),
                   [.. saved],
                   words[saved.Key.Name].ToDictionary(
                       word => (word.Text("mapped_column"), word.Text("their_word")), word => word.Text("our_word"))),
        ];
    }

    /// <summary>A kind's own columns, and those that can stand for its time.</summary>
    public static List<Column> ColumnsOf(InputKind kind)
    {
        List<string> stamps = kind.IsByDay ? [SpanHeadings.Stamps.First, SpanHeadings.Stamps.Last] : [];
        if (kind.IntervalColumn is not null)
            stamps.Insert(0, Layout.IntervalStart);
        Column[] days = kind.IsByDay ? [Inputs.Columns.FromDate.Optional(), Inputs.Columns.ToDate] : [];
        return [.. kind.FileColumns, .. stamps.Select(name => Inputs.Columns.Timestamp(name, "").Optional()), .. days];
    }

    public bool Fits(string[] header) =>
        Headings.Any() && Headings.Select(Parsing.Words.Bare).All(header.Select(Parsing.Words.Bare).Contains);

    /// <summary>Null if it leaves out something that the kind needs, which <paramref name="lacking"/> names.</summary>
    public Layout? AsLayout(out List<string> lacking)
    {
        var stamped = new Layout(Kind, Kind.Name) { IsOwn = true, Stamp = Layout.IntervalStart };
        var shapes = OwnLayouts.Of(Kind).Concat(Kind.Timing == Timing.Interval ? [stamped] : []);
        var given = Columns.Where(column => (column.Heading ?? column.Constant) is not null).Select(each => each.Name);
        var nearest = shapes
            .Where(shape => shape.Across is null || !given.Intersect(shape.Derives).Any())
            .Select(shape => (Shape: shape, Lacking: shape.Needed.Except(given).ToList()))
            .MinBy(each => each.Lacking.Count);
        lacking = nearest.Lacking;
        return lacking.Count == 0 ? Reshaped(nearest.Shape) : null;
    }

    /// <summary>A sentence for each of a header's columns that a constant takes the place of.</summary>
    public IEnumerable<string> Overrides(string[] header) =>
        from column in Columns
        where column.Constant is not null
        from heading in header.Except(Headings)
        where Parsing.Words.Bare(heading) == Parsing.Words.Bare(column.Name)
        select $"its {heading} column was not read, because the mapping {Name} gives every row {column.Constant}.";

    private static MappedColumn ColumnOf(Row row) =>
        new(row.Text("mapped_column"), row["heading"] as string, row["constant"] as string, row["factor"] as decimal?);

    private Layout Reshaped(Layout shape)
    {
        var headed = Columns.Where(column => column.Heading is not null)
            .ToDictionary(column => column.Name, column => column.Heading!);
        string HeadingOf(string name) => headed.GetValueOrDefault(name, "");
        var unheaded = Kind.FileColumns.Select(column => column.Name).Except(headed.Keys);
        return shape with
        {
            Mapping = Name,
            Headings = headed,
            Stamp = shape.Stamp is null ? null : HeadingOf(shape.Stamp),
            Span = shape.Span is { } span ? new(HeadingOf(span.First), HeadingOf(span.Last), span.AreStamps) : null,
            AlsoNeeds = [],
            Merge = JoinsCharges ? AddAmounts : null,
            Derives = [.. shape.Derives.Union(unheaded)],
            Rules = ColumnsOf(Kind).ToDictionary(column => column.Name, column => RuleOf(column.Name)),
        };
    }

    private string AddAmounts(RowValues kept, RowValues next)
    {
        kept[Kind.MainFigure!.Name] += next[Kind.MainFigure.Name];
        return $"the mapping {Name} makes this the same charge as an earlier amount, so the two were added.";
    }

    private CellRule RuleOf(string name)
    {
        var column = Columns.Find(each => each.Name == name);
        string Translate(string word) => Words.GetValueOrDefault((name, Parsing.Words.Code(word)), word);
        return new()
        {
            Constant = column?.Constant,
            Factor = column?.Factor,
            Translate = Words.Keys.Any(key => key.Column == name) ? Translate : null,
        };
    }
}
