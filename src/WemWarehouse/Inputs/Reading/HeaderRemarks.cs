using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>Says how a header was read, once every column is bound.</summary>
internal static class HeaderRemarks
{
    private const int HeadingsShown = 15;

    public static void Make(ReadContext context)
    {
        var (layout, findings) = (context.Layout, context.Findings);
        var unread = context.Header
            .Where((heading, cell) => heading.Length > 0 && !context.Bound.Exists(bound => bound.Cell == cell))
            .ToList();
        if (layout.Mapping is { } mapping)
            findings.Note($"it was read by the mapping {mapping}.");
        else
            WarnOfMisspelt(context, unread);
        if (!layout.IsOwn || unread.Count == 0)
            return;

        var more = unread.Count > HeadingsShown ? $" and {unread.Count - HeadingsShown} more" : "";
        var named = string.Join(", ", unread.Take(HeadingsShown).Select(heading => Findings.Quote(heading)));
        findings.Note($"{(unread.Count == 1 ? "this column was" : "these columns were")} not read: {named}{more}.");
    }

    // An unknown column is ignored, which for a misspelt optional one would silently change the result.
    private static void WarnOfMisspelt(ReadContext context, List<string> unread)
    {
        var absent = context.Kind.FileColumns
            .Where(column => !column.IsNeededInHeader && !context.Bound.Exists(bound => bound.Column == column));
        foreach (var name in absent.Select(column => column.Heading))
        {
            if (unread.Find(heading => Words.IsNear(Words.Bare(heading), Words.Bare(name))) is not { } near)
                continue;
            unread.Remove(near);
            context.Findings.Warn(
                $"the column {Findings.Quote(near)} was ignored. If it is {name}, rename it and load again.");
        }
    }
}
