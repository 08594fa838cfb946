using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>The procedures that visit each calculation in turn. One that is not in use costs a single test.</summary>
internal sealed class RunProcedures(Rulebook rulebook, FinalTables tables)
{
    private const string OneRun = "@run_id int";
    private const string ManyScopes = "@first_id int, @last_id int";
    private const string IsTheRun = "run_id = @run_id";
    private const string IsInRange = "run_id BETWEEN @first_id AND @last_id";

    private static readonly string[] ScopeTables =
    [
        "ops.run_pin", "ops.run_day", "ops.pinned_day", "ops.run_setting", "ops.run_calculation", "ops.run_rule",
        "ops.run_source", "ops.run_gap",
    ];

    public IEnumerable<Script> Scripts() =>
    [
        FindTriggers(),
        PinSources(),
        PrepareScopes(),
        ForgetScopes(),
        DeleteResults(),
        TrimResults(),
        Calculate(),
        Gather("find_input_gaps", "what some scopes' inputs lack", Role.Gap, "ops.gap_piece", IsInRange),
        Gather("find_result_gaps", "the gaps that show only in results", Role.ResultGap, "ops.gap_piece", IsInRange),
        Gather("find_selected_reads", "the facts read only in part", Role.Dependency, "ops.run_dependency", IsInRange),
        Gather("find_offences", "the rows of a run that break a check", Role.Offence, "ops.run_offence", IsTheRun),
        Gather("find_warnings", "a run's warnings", Role.Warning, "ops.run_warning", IsTheRun),
        Gather("find_alarms", "the lines of a run that may be wrong", Role.Alarm, "ops.warning_piece", IsTheRun),
    ];

    private static string InUse(Calculation calculation, string scopes) =>
        $"SELECT run_id FROM runs.calculation_in_use\nWHERE {scopes} AND calculation = '{calculation.Name}'";

    /// <summary>
    /// A month passes over all the weekly calculations with one test, and a week over the monthly ones.
    /// </summary>
    private static IEnumerable<string> ByPeriodType(
        string scopes, IEnumerable<(Calculation Calculation, string Statement)> work) =>
        from each in work
        group each.Statement by each.Calculation.Period into alike
        select Sql.If($"SELECT 1 FROM ops.run_scope WHERE {scopes} AND period_type = {Sql.Literal(alike.Key)}", alike);

    private static string MarkTriggered(Calculation calculation, List<string> sources)
    {
        var selects = sources.Select(source => $"        SELECT run_id FROM {source} WHERE {IsInRange}");
        return $"""
            UPDATE ops.run_calculation
            SET gives_lines = 1
            WHERE {IsInRange} AND calculation = '{calculation.Name}'
                AND has_rules = 1 AND is_requested = 1
                AND run_id IN (
            {string.Join("\n        UNION ALL\n", selects)});
            """;
    }

    private static string Step(Calculation calculation, string step)
    {
        var call = $"EXEC {step} @run_id;";
        if (calculation.OnlyIf.TryGetValue(step, out var view))
            call = Sql.If($"SELECT 1 FROM {view} WHERE {IsTheRun}", [call]);

        var versions = calculation.Versions.Where(version => version.Skips?.Contains(step) != true).ToList();
        var inForce = $"SELECT 1 FROM ops.run_rule WHERE {IsTheRun} AND {RuleViews.IsAmong("rule_version", versions)}";
        return versions.Count == calculation.Versions.Length ? call : Sql.If(inForce, [call]);
    }

    private IEnumerable<(Calculation Calculation, string View)> Having(Role role) =>
        from calculation in rulebook.Pinned
        let view = rulebook.ViewOf(calculation, role)
        where view is not null
        select (calculation, view);

    private Script Gather(string name, string what, Role role, string table, string scopes)
    {
        var columns = string.Join(", ", role.ColumnNames);
        var inserts =
            from each in Having(role)
            let inUse = InUse(each.Calculation, scopes)
            let onlyInUse = scopes == IsTheRun ? "" : $" AND run_id IN (\n    {Sql.Inset(inUse)})"
            select (each.Calculation, Sql.If(inUse, [$"""
                INSERT INTO {table} (
                    run_id, calculation, {columns})
                SELECT run_id, '{each.Calculation.Name}', {columns}
                FROM {each.View}
                WHERE {scopes}{onlyInUse};
                """]));
        var parameters = scopes == IsTheRun ? OneRun : ManyScopes;
        return Sql.Procedure($"calculations.{name}", parameters, $"Gathers {what}.", ByPeriodType(scopes, inserts));
    }

    private Script FindTriggers() => Sql.Procedure(
        "calculations.find_triggers",
        ManyScopes,
        "Marks the calculations of some scopes that have rules, were asked for, and have their trigger loaded.",
        ByPeriodType(
            IsInRange,
            from calculation in rulebook.Calculations
            where calculation.Trigger is not null
            from statement in MarkTriggered(calculation)
            select (calculation, statement)));

    // Millions of rows are read only for the scopes that nothing smaller has triggered.
    private IEnumerable<string> MarkTriggered(Calculation calculation)
    {
        var kinds = calculation.Trigger!.Kinds.Select(InputKinds.Named).ToList();
        var large = kinds.Skip(1).Where(kind => kind.IsLarge).ToList();
        var sources = kinds.Except(large).Select(kind => $"inputs.{kind.TableName}").ToList();
        if (rulebook.ViewOf(calculation, Role.TriggeredRun) is { } view)
            sources.Add(view);

        yield return MarkTriggered(calculation, sources);
        var untriggered = "SELECT 1 FROM ops.run_calculation\n"
            + $"WHERE {IsInRange} AND calculation = '{calculation.Name}' AND gives_lines = 0";
        foreach (var kind in large)
            yield return Sql.If(untriggered, [MarkTriggered(calculation, [$"inputs.{kind.TableName}"])]);
    }

    private Script PinSources() => Sql.Procedure(
        "calculations.pin_sources",
        ManyScopes,
        "Pins a run of each other period that some scopes' calculations would read.",
        from each in Having(Role.Source)
        let hasCalculation =
            $"SELECT 1 FROM ops.run_calculation\nWHERE {IsInRange} AND calculation = '{each.Calculation.Name}'"
        select Sql.If(hasCalculation, [$"""
            INSERT INTO ops.run_source (run_id, calculation, source_period, source_run_id)
            SELECT wanted.run_id, '{each.Calculation.Name}', wanted.source_period, offered.source_run_id
            FROM {each.View} AS wanted
            LEFT JOIN runs.offered_source AS offered
                ON offered.run_id = wanted.run_id AND offered.source_period = wanted.source_period
            WHERE wanted.{IsInRange};
            """]));

    private Script PrepareScopes() => Sql.Procedure(
        "calculations.prepare_scopes",
        ManyScopes,
        "Gives some scopes the days on which their calculations look back, and does the work that their gaps rest on.",
        from calculation in rulebook.InRunningOrder.Union(rulebook.Pinned)
        let statements = Preparation(calculation).ToList()
        where statements.Count > 0
        select Sql.If(InUse(calculation, IsInRange), statements));

    private IEnumerable<string> Preparation(Calculation calculation)
    {
        if (rulebook.ViewOf(calculation, Role.Span) is { } view)
        {
            yield return $"""
                INSERT INTO ops.run_day (run_id, span, trading_date)
                SELECT wanted.run_id, wanted.span, day_row.trading_date
                FROM {view} AS wanted
                JOIN runs.calculation_in_use AS used
                    ON used.run_id = wanted.run_id AND used.calculation = '{calculation.Name}'
                JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN wanted.from_date AND wanted.to_date
                WHERE wanted.{IsInRange};
                EXEC runs.pin_days @first_id, @last_id;
                """;
        }

        foreach (var procedure in calculation.Prepare.Procedures)
            yield return $"EXEC {procedure} @first_id, @last_id;";
    }

    private Script ForgetScopes() => Sql.Procedure(
        "calculations.forget_scopes",
        "@last_id int",
        "Clears away what belongs to the scopes numbered up to @last_id that are no longer in ops.run_scope.",
        from table in ScopeTables.Concat(rulebook.Pinned.SelectMany(c => c.Prepare.Tables))
        select $"""
            DELETE FROM {table}
            WHERE run_id <= @last_id
                AND run_id NOT IN (SELECT kept.run_id FROM ops.run_scope AS kept WHERE kept.run_id <= @last_id);
            """);

    private Script DeleteResults() => Sql.Procedure(
        "calculations.delete_results",
        OneRun,
        "Deletes a run's results.",
        [string.Join('\n', tables.All.Where(table => table.Schema == "result").Select(table =>
            $"DELETE FROM {table.Name} WHERE {IsTheRun};"))]);

    private Script TrimResults() => Sql.Procedure(
        "calculations.trim_results",
        $"{OneRun}, @listed_codes nvarchar(402)",
        "Deletes the working of the participants that are not listed, each between commas.",
        from result in rulebook.Pinned.SelectMany(calculation => calculation.Results)
        where result.IsTrimmed
        select $"""
            DELETE FROM result.{result.Table}
            WHERE {IsTheRun} AND REPLACE(@listed_codes, CONCAT(',', participant, ','), '') = @listed_codes;
            """);

    private Script Calculate()
    {
        var calculations =
            from calculation in rulebook.InRunningOrder
            where calculation.Steps.Length > 0
            let steps = calculation.Steps.Select(step => Step(calculation, step))
            select (calculation, Sql.If(InUse(calculation, IsTheRun), steps));
        return Sql.Procedure(
            "settle.calculate",
            OneRun,
            "Every step of every calculation in use, each after those that it needs, and then the statement.",
            ByPeriodType(IsTheRun, calculations).Append("EXEC statement.draw_up @run_id;"));
    }
}
