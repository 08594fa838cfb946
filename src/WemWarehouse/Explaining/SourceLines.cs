using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Explaining;

/// <summary>The file and line of each input behind a figure, as its run pinned them.</summary>
internal sealed class SourceLines(Figure figure, Moment? moment)
{
    private static readonly string[] Owners = ["participant", "provider", "meter", "facility"];
    private static readonly string[] TimeColumns = ["trading_date", "interval_number", "trading_month"];

    private static readonly TableColumn[] Columns =
    [
        new("kind", typeof(string)),
        new("trading_date", typeof(DateOnly)),
        new("interval_number", typeof(int)),
        new("values", typeof(string)),
        new("source_file", typeof(string)),
        new("source_line", typeof(int)),
        new("load_id", typeof(int)),
    ];

    private readonly Dictionary<int, string> files = [];

    public Table Of(IEnumerable<string> inputs) =>
        new Table(Columns, [.. inputs.Select(CitedInput.Parse).SelectMany(LinesOf)])
            .WithoutBlank("trading_date", "interval_number");

    public static bool HasOwner(InputKind kind) => Owners.Any(name => kind.IndexOf(name) >= 0);

    /// <summary>A participant's rows, and those of what it holds in a run or on a day.</summary>
    public static Selection Own(InputKind kind, Selection rows, int runId, string participant, DateOnly? day = null)
    {
        var column = Owners.First(name => kind.IndexOf(name) >= 0);
        var holdings = day is null
            ? "explaining.holding WHERE"
            : $"explaining.daily_holding WHERE trading_date = CAST('{Formats.Plain(day)}' AS date) AND";
        var held = $"SELECT {column} FROM {holdings} run_id = {runId} AND participant = ?";
        var isNamed = column is "participant" or "provider";
        return rows.WhereTest(isNamed ? $"{column} = ?" : $"{column} IN ({held})", participant);
    }

    private static string SeriesOf(InputKind kind, Row row) =>
        string.Join('\n', kind.SeriesColumns.Select(column => row.Text(column.Name)));

    private static Row InForce(IEnumerable<Row> series) => series.MaxBy(row => row.Date("from_date"))!;

    private static string Values(InputKind kind, Row row)
    {
        var shown =
            from column in kind.FileColumns
            where row.Has(column.Name) && !TimeColumns.Contains(column.Name)
            select column.Kind == ValueKind.Code ? row.Text(column.Name) : $"{column.Name} {row.Text(column.Name)}";
        return string.Join(", ", shown);
    }

    private IEnumerable<object?[]> LinesOf(CitedInput input)
    {
        var kind = input.Kind;
        var pinned = input.Span is { } span
            ? new Selection($"lookback.{kind.TableName}").Where("span", span)
            : new Selection($"inputs.{kind.TableName}");
        pinned = AtTheMoment(kind, pinned.OfRun(figure.RunId));
        if (input.IsOwn)
            pinned = Own(kind, pinned, figure.RunId, figure.Participant, input.Span is null ? moment?.Date : null);

        var rows = pinned.OrderBy("load_id", "source_line").Rows(figure.Session)
            .FindAll(row => input.Wants(row, figure.Charge));
        if (input.IsUsed)
            rows = WithoutOutranked(kind, rows);
        if (kind.Timing == Timing.Onwards && moment is not null)
            rows = [.. rows.GroupBy(row => SeriesOf(kind, row)).Select(InForce)];

        return rows.Select(row => new[]
        {
            kind.Name, kind.IsByDay ? row["trading_date"] : null,
            kind.IntervalColumn is null ? null : (object)row.Int("interval_number"),
            Values(kind, row), FileOf(row), row["source_line"], row["load_id"],
        });
    }

    private List<Row> WithoutOutranked(InputKind kind, List<Row> rows)
    {
        if (rows.Count == 0 || moment is not (var day, { } number))
            return rows;

        var passed = new Selection("explaining.outranked", "subject").OfRun(figure.RunId).Where("kind", kind.Name)
            .Where("trading_date", day)
            .Where("interval_number", number)
            .Rows(figure.Session)
            .Select(row => row.Text("subject"))
            .ToHashSet();
        return rows.FindAll(row => !passed.Contains(kind.IndexOf("facility") < 0 ? "MARKET" : row.Text("facility")));
    }

    private Selection AtTheMoment(InputKind kind, Selection rows)
    {
        if (moment is not var (day, number))
            return rows;
        if (kind.IntervalColumn is not null && number is { } interval)
            rows = rows.Where("interval_number", interval);
        return kind.Timing switch
        {
            Timing.Span => rows.WhereTest("? BETWEEN from_date AND COALESCE(to_date, ?)", day),
            Timing.Onwards => rows.Where("from_date", "<=", day),
            Timing.Interval or Timing.DispatchInterval or Timing.TradingDay or Timing.Day =>
                rows.Where(kind.TimeColumn!, day),
            Timing.Month => rows.Where("trading_month", Formats.Month(day)),
            Timing.CapacityYear => rows.Where("capacity_year", day.AddMonths(-9).Year),
            _ => rows,
        };
    }

    private string FileOf(Row row)
    {
        var loadId = row.Int("load_id");
        if (!files.TryGetValue(loadId, out var file))
        {
            var load = new Selection("ops.file_load", "source_file").Where("load_id", loadId).First(figure.Session)!;
            files[loadId] = file = load.Text("source_file");
        }

        return file;
    }
}
