using WemWarehouse.Engines;
using WemWarehouse.Inputs;

namespace WemWarehouse.Explaining;

/// <summary>The file and line of each input behind a figure, as its run pinned them.</summary>
internal sealed class SourceLines(Figure figure, Moment? moment)
{
    private const int MostShown = 200;

    private static readonly string[] Owners = ["participant", "provider", "meter", "facility"];
    private static readonly string[] TimeColumns = ["trading_date", "interval_number", "trading_month"];

    private static readonly TableColumn[] Columns =
    [
        new("kind", typeof(string)),
        new("values", typeof(string)),
        new("source_file", typeof(string)),
        new("source_line", typeof(int)),
        new("load_id", typeof(int)),
    ];

    private readonly Dictionary<int, string> files = [];

    /// <param name="inputs">Each is "[own] KIND [over SPAN]".</param>
    public Table Of(IEnumerable<string> inputs) => new(Columns, [.. inputs.SelectMany(LinesOf)]);

    public static InputKind KindOf(string input) => InputKinds.Named(input.Split(' ').First(word => word != "own"));

    public static bool HasOwner(InputKind kind) => Owners.Any(name => kind.IndexOf(name) >= 0);

    /// <summary>The rows that are a participant's, or are of a facility or meter that it holds in a run.</summary>
    public static Selection Own(InputKind kind, Selection rows, int runId, string participant)
    {
        var column = Owners.First(name => kind.IndexOf(name) >= 0);
        var held = $"SELECT {column} FROM explaining.holding WHERE run_id = {runId} AND participant = ?";
        var isNamed = column is "participant" or "provider";
        return rows.WhereTest(isNamed ? $"{column} = ?" : $"{column} IN ({held})", participant);
    }

    private static string Values(InputKind kind, Row row)
    {
        var shown =
            from column in kind.FileColumns
            where row.Has(column.Name) && !TimeColumns.Contains(column.Name)
            select column.Kind == ValueKind.Code ? row.Text(column.Name) : $"{column.Name} {row.Text(column.Name)}";
        return string.Join(", ", shown);
    }

    private List<object?[]> LinesOf(string input)
    {
        var kind = KindOf(input);
        var words = input.Split(' ');
        var pinned = words is [.., "over", var span]
            ? new Selection($"lookback.{kind.TableName}").Where("span", span)
            : new Selection($"inputs.{kind.TableName}");
        pinned = AtTheMoment(kind, pinned.OfRun(figure.RunId));
        if (words[0] == "own")
            pinned = Own(kind, pinned, figure.RunId, figure.Participant);

        var rows = pinned.OrderBy("load_id", "source_line").Take(MostShown + 1).Rows(figure.Session);
        var lines = rows.Take(MostShown)
            .Select(row => new[] { kind.Name, Values(kind, row), FileOf(row), row["source_line"], row["load_id"] })
            .ToList();
        if (rows.Count > MostShown)
            lines.Add([kind.Name, $"Only the first {MostShown} are shown.", null, null, null]);
        return lines;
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
