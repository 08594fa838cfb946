using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Nem12;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Reading;

/// <summary>A sheet whose kind is known. <paramref name="Layout"/> is null for NEM12, which has no header.</summary>
internal sealed record KnownSheet(string Name, InputKind Kind, Layout? Layout, Func<Sheet> Open, int HeaderLine = 0)
{
    /// <summary>What a message calls the thing that <see cref="Sheet.Line"/> counts.</summary>
    public string RowName { get; init; } = "line";

    /// <summary>The only days to read, of a file that was fetched.</summary>
    public DayRange? Days { get; init; }

    /// <summary>Warnings about the whole sheet.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>
    /// Reads the sheet on another thread, and meanwhile gives its rows to <paramref name="store"/>, which must take
    /// them all or throw.
    /// </summary>
    public void Read(RowSink sink, Findings findings, Action<string> progress, Action<IEnumerable<RowBatch>> store)
    {
        RowBatch Announced(RowBatch batch)
        {
            progress($"Reading {Name}: {Formats.Counted(sink.Rows, "row")}");
            return batch;
        }

        sink.Pump(() => ReadRows(sink, findings), batches => store(batches.Select(Announced)));
    }

    private void ReadRows(RowSink sink, Findings findings)
    {
        foreach (var caution in Cautions)
            findings.Warn(caution);
        if (Layout is null)
        {
            new Nem12Reader(Open, sink, findings).Read();
            return;
        }

        using var sheet = Open();
        sheet.SkipToHeader(HeaderLine);
        Layout.Reader(new(this, Layout, sheet, sink, findings)).Read();
    }
}
