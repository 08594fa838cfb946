using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>A sheet that stands at its header, and what is needed to read the rows below it.</summary>
internal sealed record ReadContext(KnownSheet Source, Layout Layout, Sheet Sheet, RowSink Sink, Findings Findings)
{
    private const int SampledRows = 2_000;

    public InputKind Kind => Layout.Kind;

    public string[] Header { get; } = Sheet.Cells();

    public NumberParser Numbers { get; } = new(Sheet.Separator) { RoundsExcess = Layout.Json is not null };

    /// <summary>The cells that some column reads.</summary>
    public List<(int Cell, Column Column)> Bound { get; } = [];

    public bool IsHeaded(int cell, string heading) => Words.Bare(Header[cell]) == Words.Bare(heading);

    /// <summary>The cell under a heading, or <see cref="Field.NoCell"/>.</summary>
    public int Find(string? heading)
    {
        if (heading is null or "")
            return Field.NoCell;

        var cells = Enumerable.Range(0, Header.Length).Where(cell => IsHeaded(cell, heading)).ToList();
        if (cells.Count > 1)
        {
            var repeated = Findings.Quote(Header[cells[0]]);
            Findings.Problem(Sheet.Line, $"the column {repeated} is there {cells.Count} times. Keep one.");
        }

        return cells.FirstOrDefault(Field.NoCell);
    }

    /// <summary>Finds a heading, if the file has it, and makes the parser for its cells.</summary>
    public Field Bind(Column column, string? heading) => Bind(column, Find(heading));

    public Field Bind(Column column, int cell)
    {
        if (cell != Field.NoCell)
            Bound.Add((cell, column));
        var heading = cell == Field.NoCell ? column.Name : Header[cell];
        var rule = Layout.Rules.GetValueOrDefault(column.Name);
        if (rule?.Constant is { } constant)
            column = column with { Default = constant, IsDefaultedByCheck = false };
        var parser = new CellParser(column, heading, Numbers, Sink.Texts, Findings)
        {
            CountsFrom1904 = Sheet.CountsFrom1904,
            Rule = rule,
        };
        return new(cell, parser);
    }

    /// <summary>Records a problem with one cell of the current row.</summary>
    public void Refuse(int cell, string remedy)
    {
        if (cell == Field.NoCell)
            Findings.Problem(Sheet.Line, $"a value of this row {remedy}");
        else
            Findings.Problem(Sheet.Line, Header[cell], Sheet[cell], remedy);
    }

    /// <summary>Records an oddity of one cell of the current row.</summary>
    public void Warn(int cell, string oddity) => Findings.Warn(Sheet.Line, Header[cell], Sheet[cell], oddity);

    /// <summary>Looks ahead for a number that shows the decimal mark, in case the first is one like 1,040.</summary>
    public void SampleNumbers()
    {
        if (Sheet.Separator == ',')
            return;

        var numberCells = Bound.Where(bound => bound.Column.Kind == ValueKind.Number).Select(bound => bound.Cell);
        var ignoredCells = Enumerable.Range(0, Header.Length).Except(Bound.Select(bound => bound.Cell)).ToList();
        foreach (var row in EarlyRows())
        {
            foreach (var cell in numberCells)
                Numbers.Observe(row[cell]);
        }

        // Failing that, the other columns may show it. A file of two kinds must not be read one way for each.
        foreach (var row in EarlyRows().TakeWhile(_ => ignoredCells.Count > 0 && !Numbers.KnowsMark))
        {
            foreach (var cell in ignoredCells.Where(cell => NumberParser.IsDecimal(row[cell])))
                Numbers.Observe(row[cell]);
        }
    }

    /// <summary>Reads the sheet afresh, and stands at each row below the header in turn.</summary>
    public IEnumerable<Sheet> Rows()
    {
        using var again = Source.Open();
        again.SkipToHeader(Source.HeaderLine);
        while (again.Next())
            yield return again;
    }

    public IEnumerable<Sheet> EarlyRows() => Rows().Take(SampledRows);
}
