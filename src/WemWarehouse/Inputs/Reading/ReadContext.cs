using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>A sheet that stands at its header, and what is needed to read the rows below it.</summary>
internal sealed record ReadContext(KnownSheet Source, Layout Layout, Sheet Sheet, RowSink Sink, Findings Findings)
{
    private const int SampledRows = 2_000;

    public string[] Header { get; } = Sheet.Cells();

    public NumberParser Numbers { get; } = new(Sheet.Separator);

    /// <summary>The cells that some column reads.</summary>
    public List<(int Cell, Column Column)> Bound { get; } = [];

    /// <summary>Finds a heading and makes the parser for its cells. The cell is -1 if the file has no such heading.</summary>
    public Field Bind(Column column, string heading)
    {
        var cells = Enumerable.Range(0, Header.Length).Where(i => heading.Length > 0 && Words.Bare(Header[i]) == Words.Bare(heading)).ToList();
        if (cells.Count > 1)
            Findings.Problem(Sheet.Line, $"the column {Findings.Quote(Header[cells[0]])} is there {cells.Count} times. Keep one.");
        return Bind(column, cells.Count == 0 ? -1 : cells[0]);
    }

    public Field Bind(Column column, int cell)
    {
        if (cell >= 0)
            Bound.Add((cell, column));
        return new(cell, new(column, cell < 0 ? column.Name : Header[cell], Numbers, Sink.Texts, Findings));
    }

    /// <summary>Looks ahead for a number that shows the decimal mark, in case the first is one like 1,040.</summary>
    public void SampleNumbers()
    {
        if (Sheet.Separator == ',')
            return;
        using var sample = Source.Open();
        for (var count = 0; count < SampledRows && sample.Next(); count++)
        {
            foreach (var (cell, _) in Bound.Where(b => sample.Line > Source.HeaderLine && b.Column.Kind == ValueKind.Number))
                Numbers.Observe(sample[cell]);
        }
    }
}

/// <summary>Where a column is in the file, and how to read it.</summary>
internal readonly record struct Field(int Cell, CellParser Parser)
{
    public long Read(Sheet sheet) => Cell < 0 ? Parser.Absent : Parser.Parse(sheet[Cell], sheet.Line);
}
