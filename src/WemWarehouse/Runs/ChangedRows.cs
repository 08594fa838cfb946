using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>The input rows that two runs saw differently, with their old and new values.</summary>
internal sealed class ChangedRows(Session session, InputKind kind, List<int> loads, bool hasScenario)
{
    private const int MostShown = 40;

    private readonly List<string> keys = [.. kind.KeyColumns.Select(column => column.Name)];

    private readonly List<string> values =
        [.. kind.FileColumns.Where(column => !column.IsKey).Select(column => column.Name)];

    public static void AddTo(Document report, Session session, Row from, Row to)
    {
        var runs = new { from_run_id = from.Int("run_id"), to_run_id = to.Int("run_id") };
        var byKind = session.Call("explaining.load_between", runs).Rows.ToLookup(row => row.Text("kind"));
        foreach (var loads in byKind)
        {
            var loadIds = loads.Select(load => load.Int("load_id")).ToList();
            var kind = InputKinds.Named(loads.Key);
            var hasScenario = loads.Any(load => load.Has("scenario_id")) && kind.Name != Read.SettingsKind;
            var changes = new ChangedRows(session, kind, loadIds, hasScenario).Between(from, to);
            var isCut = changes.Values.Count() > MostShown;
            var heading = $"Rows of {loads.Key} that changed{(isCut ? $" (the first {MostShown})" : "")}";
            report.Add(heading, new Table(changes.Columns, [.. changes.Values.Take(MostShown)]));
        }
    }

    private static string SeenAt(string load) =>
        $"load_id <= {load} AND (retired_load_id IS NULL OR retired_load_id > {load})";

    private Table Between(Row from, Row to)
    {
        var arguments = new
        {
            before = from.Int(hasScenario ? "run_id" : "load_id"),
            after = to.Int(hasScenario ? "run_id" : "load_id"),
            first_date = to.Date("from_date"),
            last_date = to.Date("to_date"),
        };
        var pairs = session.Query(Sql(), arguments);
        TableColumn[] columns =
        [
            .. pairs.Only([.. keys]).Columns,
            new("field", typeof(string)),
            new("old_value", typeof(string)),
            new("new_value", typeof(string)),
            new("load_id", typeof(int)),
            new("source_line", typeof(int)),
        ];
        return new(columns, [.. pairs.Rows.SelectMany(Changes)]);
    }

    private IEnumerable<object?[]> Changes(Row pair)
    {
        object?[] Change(string field, string oldValue, string newValue) =>
            [.. keys.Select(key => pair[key]), field, oldValue, newValue, pair["new_load_id"], pair["new_source_line"]];
        string Whole(string side) => pair.Has($"{side}_load_id")
            ? string.Join(", ", values.Where(name => pair.Has($"{side}_{name}")).Select(name => Named(side, name)))
            : "no row";
        string Named(string side, string name) => $"{name} {pair.Text($"{side}_{name}")}";

        if (!pair.Has("old_load_id") || !pair.Has("new_load_id"))
            return [Change("the whole row", Whole("old"), Whole("new"))];
        return from name in values
               where !Equals(pair[$"old_{name}"], pair[$"new_{name}"])
               select Change(name, pair.Text($"old_{name}"), pair.Text($"new_{name}"));
    }

    // Made from the kind's declaration, as a load's own statements are. The period's own days come first.
    private string Sql()
    {
        var loadList = string.Join(", ", loads.Select(load => Formats.Plain(load)));
        var touched = $"(load_id IN ({loadList}) OR retired_load_id IN ({loadList}))";
        string[] carried = [.. values, "load_id", "source_line"];

        // Only a run's own view of its inputs has a scenario's rows.
        string Side(string seen, string unseen) => $"(SELECT {string.Join(", ", keys.Concat(carried))} " + (hasScenario
            ? $"FROM inputs.{kind.TableName} WHERE run_id = {seen})"
            : $"FROM {kind.Table} WHERE {touched} AND {SeenAt(seen)} AND NOT ({SeenAt(unseen)}))");
        string Key(string name) => $"COALESCE(later.{name}, earlier.{name})";

        var selected = keys.Select(name => $"{Key(name)} AS {name}")
            .Concat(carried.Select(name => $"earlier.{name} AS old_{name}, later.{name} AS new_{name}"));
        var order = keys.Select(Key);
        var isOutside = $"CASE WHEN {Key("trading_date")} BETWEEN @first_date AND @last_date THEN 0 ELSE 1 END";
        if (keys.Contains("trading_date"))
            order = order.Prepend(isOutside);
        return $"""
            SELECT {string.Join(", ", selected)}
            FROM {Side("@before", "@after")} AS earlier
            FULL JOIN {Side("@after", "@before")} AS later
                ON {string.Join(" AND ", keys.Select(name => $"later.{name} = earlier.{name}"))}
            WHERE COALESCE(earlier.load_id, 0) <> COALESCE(later.load_id, 0)
            ORDER BY {string.Join(", ", order)}
            OFFSET 0 ROWS FETCH NEXT {MostShown + 1} ROWS ONLY
            """;
    }
}
