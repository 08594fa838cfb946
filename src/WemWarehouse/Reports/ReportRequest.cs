using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Reports;

/// <summary>Rows of one view, in the order of its grain.</summary>
internal sealed record ReportRequest(string View, Period? Period = null, string? Participant = null, int? Run = null)
{
    /// <summary>A month picks a close by this, and not by the earlier months that it revises.</summary>
    private const string CloseMonth = "close_month";

    /// <summary>At most this many rows, after skipping some.</summary>
    public (int Skip, int Take)? Page { get; init; }

    /// <summary>The end of a range that starts with <see cref="Period"/>.</summary>
    public Period? LastPeriod { get; init; }

    public string? Facility { get; init; }

    public string? Meter { get; init; }

    public bool IsNewestFirst { get; init; }

    public string? Charge { get; init; }

    public DateOnly? Day { get; init; }

    /// <summary>A month also picks the weeks that touch it, in a view that names weeks.</summary>
    public bool TakesWeeksOfMonth { get; init; }

    /// <summary>A column to order by before the grain. Its blanks go last either way.</summary>
    public (string Column, bool IsDescending)? Sort { get; init; }

    /// <summary>Returns the columns that it wrote.</summary>
    public IReadOnlyList<TableColumn> Write(Session session, OutputFormat format, Stream output) =>
        Stream(session, table =>
        {
            TableWriter.Write(table, format, output, View);
            return table.Columns;
        });

    public Table Read(Session session) => Stream(session, table => table.Buffered());

    public T Stream<T>(Session session, Func<Table, T> use)
    {
        var view = ViewCatalog.BuiltIn.Named(View);
        var rows = Filtered(session, view);
        var order = view.Order.Select(column => IsNewestFirst ? $"{column} DESC" : column);
        if (Sort is var (sorted, isDescending) && rows.ColumnNames(session).Contains(sorted))
        {
            string[] first =
                [$"CASE WHEN {sorted} IS NULL THEN 1 ELSE 0 END", isDescending ? $"{sorted} DESC" : sorted];
            order = first.Concat(order.Where(column => column.Split(' ')[0] != sorted));
        }

        rows = rows.OrderBy([.. order]);
        if (Page is var (skip, take))
            rows = rows.Take(take, skip);
        return rows.Stream(session, use);
    }

    /// <summary>The count of all its rows, with the sums of some columns.</summary>
    public Row Summary(Session session, IEnumerable<string> summed)
    {
        var sums = summed.Select(column => $"CAST(SUM({column}) AS decimal(28, 2)) AS {column}");
        var rows = Filtered(session, ViewCatalog.BuiltIn.Named(View));
        return (rows with { Columns = ["COUNT(*) AS row_count", .. sums] }).First(session)!;
    }

    private static object Key(Period period) => period.Type == PeriodType.Month ? period.Name : period.First;

    private Selection Filtered(Session session, ReportView view)
    {
        var run = Run ?? OnlyRun(session, view);
        var all = new Selection($"{(run is not null && view.HasHistory ? "history" : "report")}.{view.Name}");

        // The database is asked for the columns only when the view's header does not settle the matter.
        var stored = new Lazy<HashSet<string>>(() => all.ColumnNames(session));
        bool Has(string column) => view.Order.Contains(column) || stored.Value.Contains(column);
        string Require(string column, string what, string option) => Has(column)
            ? column
            : throw WarehouseException.BadRequest($"{view.Name} has no {what}, so {option} cannot filter it.");

        var rows = Period is null ? all : OfPeriods(all, view, Has, Require);
        (string Column, string? Code)[] codes =
            [("participant", Participant), ("facility", Facility), ("meter", Meter)];
        foreach (var (column, code) in codes.Where(filter => filter.Code is not null))
        {
            rows = column != "participant" && view.Order.Contains("part_type")
                ? rows.Where("part_type", column).Where("part", Words.Code(code!))
                : rows.Where(Require(column, column, $"--{column}"), Words.Code(code!));
        }

        if (Charge is not null)
            rows = rows.Where(Require("charge", "charges", "a charge"), Words.Standard(Charge));
        if (Day is { } day)
            rows = rows.Where(Require("trading_date", "Trading Days", "a day"), day);
        return run is null ? rows : rows.Where(Require("run_id", "runs, as it shows the current facts", "--run"), run);
    }

    // Some views, such as parts, are worked out as they are read. Naming the run spares them every other run.
    private int? OnlyRun(Session session, ReportView view) =>
        view.RunsOf == PeriodType.Week && Period?.Type == PeriodType.Week && (LastPeriod ?? Period) == Period
            ? new Selection("report.dim_run", "run_id").OfPeriod(Period!).Where("status", "published")
                .First(session)?.Int("run_id")
            : null;

    private Selection OfPeriods(
        Selection rows, ReportView view, Func<string, bool> has, Func<string, string, string, string> require)
    {
        var (first, last) = (Period!, LastPeriod ?? Period!);
        var isMonth = first.Type == PeriodType.Month;
        var named = isMonth && view.Order.Contains(CloseMonth) ? CloseMonth : first.Column;
        var isDated = TakesWeeksOfMonth && has(view.DatedBy[0]);
        if (isMonth && TakesWeeksOfMonth && named != CloseMonth && has("trading_week") && (has(named) || !isDated))
        {
            var (from, to) = (Formats.Plain(Period.WeekOf(first.First).First), Formats.Plain(last.Last));
            var months = has(named) ? $" OR {named} BETWEEN '{first.Name}' AND '{last.Name}'" : "";
            return rows.Where($"(trading_week BETWEEN CAST('{from}' AS date) AND CAST('{to}' AS date){months})");
        }

        if (has(named))
            return rows.Where(named, ">=", Key(first)).Where(named, "<=", Key(last));

        var start = require(view.DatedBy[0], first.Noun, $"--{first.Noun}");
        return rows.Where(start, "<", last.Next.First).Where(view.DatedBy[^1], ">=", first.First);
    }
}
