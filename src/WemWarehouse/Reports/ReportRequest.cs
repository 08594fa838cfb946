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
        var all = new Selection($"{(Run is not null && view.HasHistory ? "history" : "report")}.{view.Name}");

        // The database is asked for the columns only when the view's header does not settle the matter.
        var stored = new Lazy<HashSet<string>>(() => all.ColumnNames(session));
        bool Has(string column) => view.Order.Contains(column) || stored.Value.Contains(column);
        string Require(string column, string what, string option) => Has(column)
            ? column
            : throw WarehouseException.BadRequest($"{view.Name} has no {what}, so {option} cannot filter it.");

        var rows = all;
        var last = LastPeriod ?? Period;
        static object Key(Period period) => period.Type == PeriodType.Month ? period.Name : period.First;
        var named = Period?.Type == PeriodType.Month && view.Order.Contains(CloseMonth) ? CloseMonth : Period?.Column;
        if (Period is not null && Has(named!))
        {
            rows = rows.Where(named!, ">=", Key(Period)).Where(named!, "<=", Key(last!));
        }
        else if (Period is not null)
        {
            var start = Require(view.DatedBy[0], Period.Noun, $"--{Period.Noun}");
            rows = rows.Where(start, "<", last!.Next.First).Where(view.DatedBy[^1], ">=", Period.First);
        }

        (string Column, string? Code)[] codes =
            [("participant", Participant), ("facility", Facility), ("meter", Meter)];
        foreach (var (column, code) in codes.Where(filter => filter.Code is not null))
            rows = rows.Where(Require(column, column, $"--{column}"), Words.Code(code!));
        if (Run is { } run)
            rows = rows.Where(Require("run_id", "runs, as it shows the current facts", "--run"), run);

        rows = rows.OrderBy([.. view.Order.Select(column => IsNewestFirst ? $"{column} DESC" : column)]);
        if (Page is var (skip, take))
            rows = rows.Take(take, skip);
        return rows.Stream(session, use);
    }
}
