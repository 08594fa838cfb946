namespace WemWarehouse.Inputs.Reading.Operators;

/// <summary>The operator's RCOQ file has a row for each component and half hour, with its six figures across.</summary>
internal sealed class ObligationReader(ReadContext context) : RowReader(context)
{
    public const string Component = "Component";

    private const string Rcoq = "rcoq_mw";
    private const string StorageRcoq = "storage_rcoq_mw";

    private readonly int componentCell = context.Find(Component);

    // The newest days are blank as a matter of course.
    private readonly Field[] figures =
        [.. Figures.Select(heading => context.Bind(context.Kind.ColumnNamed(Rcoq).Optional(), heading))];

    public static IEnumerable<string> Figures => Enumerable.Range(1, 6).Select(place => $"Rcoq DI{place}");

    /// <summary>A facility's RCOQ is unknown if that of any of its components is.</summary>
    public static string? AddComponent(RowValues kept, RowValues next)
    {
        var isKnown = kept[Rcoq] != RowBatch.Null && next[Rcoq] != RowBatch.Null;
        kept[Rcoq] = isKnown ? kept[Rcoq] + next[Rcoq] : RowBatch.Null;
        if (next[StorageRcoq] != RowBatch.Null)
            kept[StorageRcoq] = Math.Max(kept[StorageRcoq], 0) + next[StorageRcoq];
        return null;
    }

    protected override void ReadRow()
    {
        ReadFields();
        var first = (int)Row["dispatch_interval"];
        if (!RowHasProblems && first % figures.Length != 1)
            Context.Refuse(Context.Find(Context.Layout.Stamp), "is not the start of a Trading Interval. Correct it.");

        var isStorage = Sheet[componentCell].Contains("_ESR_", StringComparison.OrdinalIgnoreCase);
        foreach (var (place, figure) in figures.Index())
        {
            Row["dispatch_interval"] = first + place;
            Row[Rcoq] = figure.Read(Sheet);
            Row[StorageRcoq] = isStorage ? Row[Rcoq] : RowBatch.Null;
            Emit();
        }
    }
}
