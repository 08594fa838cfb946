using WemWarehouse.Engines;
using WemWarehouse.Inputs.Nem12;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Loading;

/// <summary>Sums the channels of some meters' days, and versions the sums against the stored readings.</summary>
internal sealed class ReadingRevision
{
    private const string NullMark = $"'{ReadingWriter.NullMark}'";

    private readonly Session session;
    private readonly KnownSheet sheet;
    private readonly Findings findings;
    private readonly RowSink sink;
    private readonly ReadingWriter writer;
    private readonly ScratchTable table;
    private readonly HashSet<DateOnly> dates = [];

    /// <summary><paramref name="isReplacing"/> says where a side with no channel gives up its stored value.</summary>
    public ReadingRevision(Session session, KnownSheet sheet, Findings findings, Func<MeterDay, bool> isReplacing)
    {
        this.session = session;
        this.sheet = sheet;
        this.findings = findings;
        sink = new(sheet.Kind);
        writer = new(sink, findings) { IsRevising = true, IsReplacing = isReplacing };
        table = session.CreateScratchTable("summed_reading", sink.Columns);
    }

    /// <summary>The Trading Days that the calendar days reach.</summary>
    private object Span => new { first = dates.Min().AddDays(-1), last = dates.Max() };

    private string BareName => table.Name.Split('.')[^1];

    private string IsCurrent => $"stored.retired_load_id IS NULL{KindSql.InSpan(sheet.Kind, "stored")}"
        + $" AND {KindSql.SameKey(sheet.Kind, "stored", BareName)}";

    public void Add(List<MeterDay> days)
    {
        dates.UnionWith(days.Select(day => day.Date));
        sink.Pump(() => days.ForEach(writer.Write), table.Fill);
    }

    public StoredSheet Run(int loadId, Replacement? replacement)
    {
        var rows = sink.Rows;
        if (writer.HasKeptSides)
        {
            table.AllowUpdates();
            KeepStored("consumed_mwh", "quality");
            KeepStored("generated_mwh", "generated_quality");
        }

        if (writer.HasUnreadHalfHours)
        {
            rows -= DropUnread();
            replacement?.Keep(sheet.Kind, table);
        }

        var stored = new FactMerge(session, new(sheet, table, rows, [.. findings.Warnings]), loadId).Run(replacement);
        table.Drop();
        return stored;
    }

    private void KeepStored(string energy, string quality)
    {
        var isKept = $"{BareName}.{quality} = '{ReadingWriter.KeepMark}'";
        session.Execute(
            $"""
            UPDATE {table}
            SET {energy} = stored.{energy}, {quality} = stored.{quality}
            FROM {sheet.Kind.Table} AS stored
            WHERE {isKept} AND {IsCurrent}
            """,
            Span);
        session.Execute($"UPDATE {table} SET {quality} = NULL WHERE {isKept}");
    }

    /// <summary>A half hour in which nothing was read needs a row only to supersede a stored one.</summary>
    private int DropUnread() => session.Execute(
        $"""
        DELETE FROM {table}
        WHERE consumed_mwh IS NULL AND COALESCE(generated_quality, {NullMark}) = {NullMark}
            AND NOT EXISTS (SELECT 1 FROM {sheet.Kind.Table} AS stored WHERE {IsCurrent})
        """,
        Span);
}
