using WemWarehouse.Reports;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web;

/// <summary>The order and the page of one table, as an address asks for them.</summary>
public sealed record Arrangement(string? Column = null, bool IsDescending = false, int Page = 1)
{
    public const int PageRows = 200;

    internal static readonly string[] Keys = ["table", "sort", "order", "page"];

    /// <summary>Figures in cents that are rates or balances.</summary>
    private static readonly string[] NotAdded =
    [
        "dollars_per_mwh", "dollars_per_mw", "change_on_last", "accrual_balance", "trading_margin", "trading_limit",
        "outstanding_amount", "credit_support",
    ];

    internal int Skipped => (Page - 1) * PageRows;

    /// <summary>An address that names no table speaks for whichever the database pages.</summary>
    internal static Arrangement Of(Visit visit, string heading, bool isPaged = false) =>
        (visit["table"] is { } named ? named == Grid.NameOf(heading) : isPaged)
            ? new(visit["sort"], visit["order"] == "down", Math.Clamp(visit.Number("page") ?? 1, 1, 1_000_000))
            : new();

    internal static IEnumerable<string> Amounts(Table table) =>
        from column in table.Columns
        where column.Type == typeof(decimal) && !NotAdded.Contains(column.Name)
        where column.Scale == 2 || column.Name is "amount" or "summed_outage_mw" or "summed_credits_mw"
        select column.Name;

    /// <summary>For a table that is all in hand. A blank is not a small number, so it goes last either way.</summary>
    internal Table Sorted(Table table)
    {
        if (Column is null || !table.Has(Column))
            return table;

        var place = table.IndexOf(Column);
        var comparer = Comparer<object?>.Create((a, b) => (IsDescending ? -1 : 1) * Compare(a, b));
        var rows = table.Values.OrderBy(row => row[place] is null or "").ThenBy(row => row[place], comparer);
        return new(table.Columns, [.. rows]);
    }

    /// <summary>Its totals only add up what is shown. No settlement figure rests on them.</summary>
    internal Grid Cut(Grid grid)
    {
        var all = Sorted(grid.Table).Buffered();
        var totals = Amounts(all).Where(column => grid.HasTotal && all.Rows.Any(row => row.Has(column)))
            .ToDictionary(column => column, column => all.Rows.Sum(row => row[column] as decimal? ?? 0));
        return grid with
        {
            Table = new(all.Columns, [.. all.Values.Skip(Skipped).Take(PageRows)]),
            Leaf = new(this, all.Values.Count(), totals),
            IsFolded = grid.IsFolded && this == new Arrangement(),
        };
    }

    private static int Compare(object? a, object? b) =>
        a is IComparable value and not string && b?.GetType() == a.GetType()
            ? value.CompareTo(b)
            : string.Compare(Formats.Plain(a), Formats.Plain(b), StringComparison.OrdinalIgnoreCase);
}
