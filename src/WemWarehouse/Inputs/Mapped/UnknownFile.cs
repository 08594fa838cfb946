using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Mapped;

/// <summary>What a mapping would make of a file.</summary>
internal sealed record MappingTrial(Table Rows, int RowCount, IReadOnlyList<string> Problems);

/// <summary>A file that no kind fits, as the person who maps it needs to see it.</summary>
internal sealed class UnknownFile
{
    private const int RowsShown = 8;

    private readonly string name;
    private readonly Func<Sheet> open;
    private readonly int headerLine;

    /// <summary>
    /// Its header is taken to be the first of the fullest rows, under whichever separator gives most.
    /// </summary>
    public UnknownFile(InputFile file)
    {
        var starts =
            from source in file.Sheets()
            where !source.IsHidden
            from reading in source.Readings
            from row in Start(reading)
            select (source.Name, Open: reading, row.Line, row.Cells);
        (name, open, headerLine, Header) = starts.OrderByDescending(row => row.Cells.Count(cell => cell.Length > 0))
            .FirstOrDefault((file.Name, () => throw new RefusalException($"{file.Name}: it is empty."), 0, []));
    }

    public string[] Header { get; }

    public Table FirstRows => new(
        [.. Header.Select((heading, cell) => new TableColumn($"{cell + 1}. {heading}", typeof(string)))],
        [.. Rows().Take(RowsShown).Select(row => Header.Select((_, cell) => (object?)row[cell].ToString()).ToArray())]);

    /// <summary>The different words under a heading, whatever their case, up to a count.</summary>
    public List<string> WordsUnder(string heading, int most)
    {
        var cell = Array.IndexOf(Header, heading);
        return [.. Rows().Select(row => row[cell].ToString()).Where(word => word.Length > 0).DistinctBy(Words.Code)
            .Take(most)];
    }

    public MappingTrial Try(Mapping mapping)
    {
        var (sink, findings) = (new RowSink(mapping.Kind), new Findings(name));
        var shown = new List<object?[]>();
        var columns = RowBatch.ToTable(mapping.Kind.Columns, []).Columns;
        Table Shown() => new Table(columns, shown).Only([.. mapping.Kind.FileColumns.Select(column => column.Name)]);
        void Keep(IEnumerable<RowBatch> batches)
        {
            foreach (var batch in batches)
                shown.AddRange(RowBatch.ToTable(mapping.Kind.Columns, [batch]).Values.Take(RowsShown - shown.Count));
        }

        if (mapping.AsLayout(out var lacking) is not { } layout || !mapping.Headings.Any())
            return new(Shown(), 0, [$"Nothing gives its {string.Join(", ", lacking.DefaultIfEmpty("rows"))} yet."]);
        if (layout.Across is { } across && !WideReader.Fits(layout, Header))
            return new(Shown(), 0, [$"Nothing gives its {across.Name} or its {mapping.Kind.MainFigure!.Name} yet."]);
        try
        {
            new KnownSheet(name, mapping.Kind, layout, open, headerLine).Read(sink, findings, _ => { }, Keep);
            findings.RefuseIfAny();
            return new(Shown(), sink.Rows, []);
        }
        catch (RefusalException refusal)
        {
            return new(Shown(), 0, refusal.Problems);
        }
    }

    private static List<(int Line, string[] Cells)> Start(Func<Sheet> reading)
    {
        var rows = new List<(int, string[])>();
        try
        {
            using var sheet = reading();
            while (rows.Count <= Limits.RowsAboveHeader && sheet.Next())
                rows.Add((sheet.Line, sheet.Cells()));
        }
        catch (RefusalException)
        {
            rows.Clear(); // It has another separator.
        }

        return rows;
    }

    private IEnumerable<Sheet> Rows()
    {
        using var sheet = open();
        sheet.SkipToHeader(headerLine);
        while (sheet.Next())
            yield return sheet;
    }
}
