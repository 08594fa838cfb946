namespace WemWarehouse.Inputs.Reading;

/// <summary>Holds a sheet's rows until its end, for a layout that has several to one key.</summary>
internal sealed class MergedRows(ReadContext context)
{
    private readonly int[] keys = [.. context.Kind.KeyColumns.Select(column => context.Kind.IndexOf(column.Name))];
    private readonly Dictionary<(long, long, long, long), (RowValues Row, int Line)> rows = [];

    public void Add(RowValues row)
    {
        long Part(int place) => place < keys.Length ? row.Values[keys[place]] : 0;
        var key = (Part(0), Part(1), Part(2), Part(3));
        if (!rows.TryGetValue(key, out var kept))
            rows[key] = (row.Copy(), context.Sheet.Line);
        else if (context.Layout.Merge!(kept.Row, row) is { } warning)
            context.Findings.Warn(context.Sheet.Line, warning);
    }

    public void Flush()
    {
        foreach (var (row, line) in rows.Values)
            context.Sink.Add(row.Values, line, isRepeat: false);
    }
}
