using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Loading;

/// <summary>A sheet's checked rows in a scratch table, one to a key.</summary>
internal sealed record StagedSheet(KnownSheet Source, ScratchTable Table, int Rows, IReadOnlyList<string> Warnings)
{
    public string Name => Source.Name;

    public InputKind Kind => Source.Kind;

    /// <summary>
    /// The optional columns that its header does not have, which every row therefore takes the default of.
    /// </summary>
    public IReadOnlyList<Column> AbsentColumns { get; init; } = [];

    public DateTime? ExtractedAt { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public static StagedSheet Read(Session session, KnownSheet sheet, string scratchName, Action<string> progress)
    {
        var findings = new Findings(sheet.Name, sheet.RowName);
        var sink = new RowSink(sheet.Kind);
        var table = session.CreateScratchTable(scratchName, sink.Columns);
        sheet.Read(sink, findings, progress, table.Fill);
        var staged = new StagedSheet(sheet, table, sink.Rows, [.. findings.Warnings])
        {
            AbsentColumns = Absent(sheet),
            ExtractedAt = sink.ExtractedAt,
            Notes = findings.Notes,
        };
        if (sink.Repeats > 0)
            staged.FindContradictions(session, staged, findings);
        findings.RefuseIfAny();
        if (sink.Repeats > 0)
            session.Execute($"DELETE FROM {table} WHERE is_repeat = 1");
        return staged;
    }

    /// <summary>A workbook is one file, so two of its sheets may not disagree.</summary>
    public void RefuseIfItContradicts(Session session, StagedSheet earlier)
    {
        var findings = new Findings(Name, Source.RowName);
        FindContradictions(session, earlier, findings);
        findings.RefuseIfAny();
    }

    private static List<Column> Absent(KnownSheet sheet)
    {
        var optional = sheet.Kind.FileColumns.Where(column => column.Presence == Presence.Optional).ToList();
        if (sheet.Layout is not { } layout || optional.Count == 0)
            return [];

        using var header = sheet.Open();
        header.SkipToHeader(sheet.HeaderLine);
        var headings = header.Cells().Select(Words.Bare).ToHashSet();
        return optional.FindAll(column =>
            layout.Gives(column) && !headings.Contains(Words.Bare(layout.HeadingOf(column)))
            && !(column.Name == "loss_factor" && headings.Contains("transmissionlossfactor")));
    }

    /// <summary><paramref name="earlier"/> is this sheet itself to hold its repeats against their first rows.</summary>
    private void FindContradictions(Session session, StagedSheet earlier, Findings findings)
    {
        var isSelf = ReferenceEquals(earlier, this);
        var values = Kind.Columns.Where(column => !column.IsKey).Select(column => column.Name).ToList();
        var earlierValues = string.Concat(values.Select(name => $", earlier.{name} AS earlier_{name}"));
        var repeatsOnly = isSelf ? " AND earlier.is_repeat = 0 AND later.is_repeat = 1" : "";
        var clashes = session.Rows($"""
            SELECT
                later.source_line,
                earlier.source_line AS earlier_line,
                {KindSql.List(Kind.Columns, "later.")}{earlierValues}
            FROM {earlier.Table} AS earlier
            JOIN {Table} AS later ON {KindSql.SameKey(Kind, "earlier", "later")}{repeatsOnly}
            WHERE {KindSql.Differs(Kind, "earlier", "later")}
            ORDER BY later.source_line {KindSql.FirstProblems}
            """);
        foreach (var clash in clashes)
        {
            var column = values.First(name => clash.Text(name) != clash.Text($"earlier_{name}"));
            var place = $"{Source.RowName} {clash.Int("earlier_line")}{(isSelf ? "" : $" of {earlier.Name}")}";
            var earlierValue = Findings.Quote(clash.Text($"earlier_{column}"));
            var key = string.Join(", ", Kind.KeyColumns.Select(part => $"{part.Name} {clash.Text(part.Name)}"));
            var remedy = $"contradicts {place}, which has {earlierValue} for the same {key}. Keep one of them.";
            findings.Problem(clash.Int("source_line"), column, clash.Text(column), remedy);
        }
    }
}
