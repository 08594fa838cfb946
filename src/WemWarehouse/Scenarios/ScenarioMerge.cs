using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;

namespace WemWarehouse.Scenarios;

/// <summary>
/// Stores the rows of one kind that change a scenario. Each is retired by its own load, so that it is never a fact.
/// The caller holds the load lock and a transaction.
/// </summary>
internal sealed class ScenarioMerge(Session session, Scenario scenario, InputKind kind, int loadId)
{
    private readonly Dictionary<string, object?> arguments = new() { ["load_id"] = loadId };

    public static void RefuseIfUnread(InputKind kind, string source)
    {
        if (!Rulebook.BuiltIn.Reads(kind.Name))
            throw new RefusalException([$"{source}: no run reads {kind}, so it has no place in a scenario."]);
    }

    public StoredSheet Store(StagedSheet sheet)
    {
        var rows = sheet.Source.Layout is null ? WithStandingSides(sheet) : $"SELECT * FROM {sheet.Table}";
        var stored = Store(sheet.Name, rows);
        var same = stored.Rows - stored.Added;
        string[] left = same == 0
            ? []
            : [$"{sheet.Name}: {Formats.Counted(same, "row")} changed nothing, so the scenario has no copy."];
        return stored with { Warnings = [.. sheet.Warnings, .. left, .. Unregistered(sheet.Name)] };
    }

    /// <param name="name">What the ledger calls the load.</param>
    /// <param name="rows">A query for the kind's columns and a source_line.</param>
    /// <param name="given">The values of that query's parameters.</param>
    public StoredSheet Store(string name, string rows, Dictionary<string, object?>? given = null)
    {
        foreach (var (parameter, value) in given ?? [])
            arguments[parameter] = value;
        var time = kind.TimeColumn ?? "source_line";
        var span = session.FirstRow(
            $"SELECT COUNT(*) AS offered, MIN({time}) AS first_time, MAX({time}) AS last_time FROM ({rows}) AS offered",
            arguments)!;
        var result = new StoredSheet(name, kind, span.Int("offered"), []) { ScenarioId = scenario.Id };
        if (result.Rows == 0)
            return result;

        (arguments["first"], arguments["last"]) = (span["first_time"], span["last_time"]);
        var added = Add(rows);
        var superseded = RetireKeys();
        AddKeys();
        if (kind.Timing == Timing.Span)
            ScenarioOverlaps.RefuseLoad(session, scenario, kind, name);
        return result with { Added = added, Superseded = superseded, Days = DaysOf(span) };
    }

    // A NEM12 file may hold only a meter's consumption, or only its generation. The other side stays as it stands.
    private string WithStandingSides(StagedSheet sheet)
    {
        string Side(string energy, string quality) => $"""
            CASE WHEN staged.{quality} IS NULL AND kept.load_id IS NOT NULL THEN kept.{energy} ELSE staged.{energy} END
                AS {energy},
            COALESCE(staged.{quality}, kept.{quality}) AS {quality}
            """;
        var ofItsDays = $" AND fact.trading_date IN (SELECT dated.trading_date FROM {sheet.Table} AS dated)";
        return $"""
            SELECT
                {KindSql.List(kind.KeyColumns, "staged.")}, staged.source_line,
                {Side("consumed_mwh", "quality")},
                {Side("generated_mwh", "generated_quality")}
            FROM {sheet.Table} AS staged
            LEFT JOIN ({scenario.Standing(kind, ofItsDays)}) AS kept ON {KindSql.SameKey(kind, "kept", "staged")}
            """;
    }

    private (DateOnly First, DateOnly Last)? DaysOf(Row span) => kind.TimeColumn is null ? null : (
        TimeColumnValues.DaysOf(kind, span["first_time"]!).First,
        TimeColumnValues.DaysOf(kind, span["last_time"]!).Last);

    private string Near(string table) => kind.IsByDay ? KindSql.InSpan(kind, table) : "";

    private int Add(string rows) => session.Execute(
        $"""
        INSERT INTO {kind.Table} ({KindSql.List(kind.Columns)}, load_id, source_line, retired_load_id)
        SELECT {KindSql.List(kind.Columns, "offered.")}, @load_id, offered.source_line, @load_id
        FROM ({rows}) AS offered
        LEFT JOIN ({scenario.Standing(kind, Near("fact"))}) AS standing
            ON {KindSql.SameKey(kind, "standing", "offered")}
        WHERE standing.load_id IS NULL OR {KindSql.Differs(kind, "standing", "offered")}
        """,
        arguments);

    private int RetireKeys() => session.Execute(
        $"""
        UPDATE ops.scenario_key
        SET retired_load_id = @load_id
        FROM {kind.Table} AS added
        WHERE scenario_key.scenario_id = {scenario.Id} AND scenario_key.kind = '{kind.Name}'
            AND scenario_key.retired_load_id IS NULL AND added.load_id = @load_id{Near("added")}
            AND {string.Join(" AND ", KeySlots.Match(kind, "scenario_key", "added"))}
        """,
        arguments);

    private void AddKeys() => session.Execute(
        $"""
        INSERT INTO ops.scenario_key (
            scenario_id, kind, {string.Join(", ", KeySlots.Of(kind).Select(each => each.Slot))}, row_load_id, load_id)
        SELECT {scenario.Id}, '{kind.Name}', {KindSql.List(kind.KeyColumns)}, @load_id, @load_id
        FROM {kind.Table} AS added
        WHERE added.load_id = @load_id{Near("added")}
        """,
        arguments);

    // A misspelt code would otherwise make a scenario that changes nothing.
    private IEnumerable<string> Unregistered(string source)
    {
        if (!kind.IsByDay || !arguments.ContainsKey("first"))
            yield break;
        foreach (var code in kind.KeyColumns.Select(key => key.Name).Where(name => name is "facility" or "meter"))
        {
            var unknown = session.Rows(
                $"""
                SELECT DISTINCT {code} AS code
                FROM {kind.Table} AS added
                WHERE added.load_id = @load_id{Near("added")}
                    AND {code} NOT IN (SELECT known.code FROM scenarios.registered_code AS known)
                ORDER BY code
                """,
                arguments);
            var codes = unknown.Select(row => row.Text("code"));
            if (unknown.Count > 0)
                yield return Runs.Doubts.Sentence($"{source}: a {code} has no registration", codes);
        }
    }
}
