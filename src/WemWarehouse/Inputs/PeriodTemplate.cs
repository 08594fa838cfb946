using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>
/// A file to fill in, with a row for each of a period's intervals, days, months or years, and
/// for each charge or total.
/// </summary>
internal static class PeriodTemplate
{
    private static readonly string[] CodeColumns = ["facility", "meter", "participant", "provider"];
    private static readonly string[] ListedColumns = ["charge", "interval_total", "daily_total"];

    /// <param name="kind">The kind of input.</param>
    /// <param name="period">The week or month.</param>
    /// <param name="code">The facility, meter or participant that the rows are about, if it is known.</param>
    /// <param name="totals">The totals that the period needs, if that is known.</param>
    public static Table Of(InputKind kind, Period period, string? code, IReadOnlyList<string>? totals = null)
    {
        var columns = kind.FileColumns.ToList();
        var coded = columns.Find(column => column.IsKey && CodeColumns.Contains(column.Name))?.Name;
        var listed = columns.Find(column => column.IsKey && ListedColumns.Contains(column.Name));
        object? Cell(Column column, DateOnly day, int? interval, string? word) => column.Name switch
        {
            var name when name == kind.TimeColumn => TimeOf(kind, day),
            var name when name == kind.IntervalColumn => interval,
            var name when name == coded && code is not null => Words.Code(code),
            var name when name == listed?.Name => word,
            _ => null,
        };
        var rows =
            from day in period.Days.DistinctBy(day => kind.IsByDay ? day : TimeKey(kind, day))
            from word in WordsOf(listed, totals)
            from interval in Intervals(kind)
            select columns.Select(column => Cell(column, day, interval, word)).ToArray();
        return new([.. columns.Select(column => new TableColumn(column.Heading, TypeOf(kind, column)))], [.. rows]);
    }

    /// <summary>The totals of a kind that a period's own bill lacks.</summary>
    public static List<string> TotalsNeeded(Database database, InputKind kind, Period period) =>
        database.IsUnborn || !kind.Name.EndsWith("-totals", StringComparison.Ordinal)
        ? []
        : database.Read(new Selection("cautions.unsupplied_total").OfPeriod(period).Where("kind", kind.Name).Rows)
            .ConvertAll(need => need.Text("total"));

    private static List<string?> WordsOf(Column? listed, IReadOnlyList<string>? totals)
    {
        List<string?> all = listed is null ? [null] : [.. listed.Choices, .. listed.UsualWords];
        return all.Intersect(totals ?? []).ToList() is [_, ..] needed ? needed : all;
    }

    // A standing row is given once, from the period's first day.
    private static object? TimeKey(InputKind kind, DateOnly day) =>
        kind.Timing is Timing.Month or Timing.CapacityYear or Timing.Week ? TimeOf(kind, day) : null;

    private static object TimeOf(InputKind kind, DateOnly day) => kind.Timing switch
    {
        Timing.Month => Formats.Month(day),
        Timing.CapacityYear => day.AddMonths(-9).Year,
        Timing.Week => Period.WeekOf(day).First,
        _ => day,
    };

    private static IEnumerable<int?> Intervals(InputKind kind) => kind.Timing switch
    {
        Timing.Interval => Enumerable.Range(1, MarketTime.IntervalsPerDay).Cast<int?>(),
        Timing.DispatchInterval => Enumerable.Range(1, MarketTime.DispatchIntervalsPerDay).Cast<int?>(),
        _ => [null],
    };

    private static Type TypeOf(InputKind kind, Column column) =>
        column.Name == kind.TimeColumn ? TimeOf(kind, Period.WeeklyMarketStart).GetType()
        : column.Name == kind.IntervalColumn ? typeof(int)
        : typeof(string);
}
