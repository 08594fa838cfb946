namespace WemWarehouse.Runs;

/// <summary>Words the rows of a gap view: one line for all that lack the same thing over the same ranges.</summary>
internal static class GapText
{
    private const int MostNamed = 100;

    public static List<string> Lines(IEnumerable<Row> gaps) =>
    [
        .. gaps
            .GroupBy(g => (Calculation: g.Text("calculation"), Kind: g.Text("kind"), Problem: g.Text("problem"), Subject: g.Text("subject")))
            .Select(g => (g.Key, Ranges: Listed(g.Where(r => r.Has("from_date")).OrderBy(r => r.Date("from_date")).ThenBy(r => r.Int("from_interval")).Select(Range))))
            .GroupBy(g => (g.Key.Calculation, g.Key.Kind, g.Key.Problem, g.Ranges), g => g.Key.Subject)
            .Select(g => $"{g.Key.Calculation} needs {g.Key.Kind}: {g.Key.Problem}"
                + (g.First() == "" ? "" : $" for {Listed(g.Order(StringComparer.Ordinal))}")
                + (g.Key.Ranges == "" ? "" : $" on {g.Key.Ranges}"))
            .Order(StringComparer.Ordinal),
    ];

    private static string Listed(IEnumerable<string> items)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(MostNamed)) + (all.Count > MostNamed ? $" and {all.Count - MostNamed} more (see the views month_gap and run_gap)" : "");
    }

    private static string Range(Row gap)
    {
        var (from, to, first, last) = (gap.Text("from_date"), gap.Text("to_date"), gap.Int("from_interval"), gap.Int("to_interval"));
        return (first, last) == (1, 48) ? (from == to ? from : $"{from} to {to}")
            : from != to ? $"{from} interval {first} to {to} interval {last}"
            : first == last ? $"{from} interval {first}"
            : $"{from} intervals {first}-{last}";
    }
}
