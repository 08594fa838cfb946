using WemWarehouse.Declarations;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>Each folder's parameters and dated formulas, as the versions that a scope pinned give them.</summary>
internal sealed class RuleViews(Rulebook rulebook)
{
    public IEnumerable<Script> Scripts() =>
    [
        .. rulebook.Subjects.Where(subject => subject.Parameters.Count > 0).Select(Parameters),
        .. rulebook.Pinned.SelectMany(Formulas),
        MovableDays(),
    ];

    public static string IsAmong(string column, IEnumerable<RuleVersion> versions) =>
        $"{column} IN ({string.Join(", ", versions.Select(version => Sql.Literal(version.Name)))})";

    private static Script Parameters(Calculation subject)
    {
        var name = $"{subject.Name}.parameter";
        string[] typed = [.. subject.Parameters.Select(parameter => $"{parameter.Key} {parameter.Value}")];
        IEnumerable<object?> Values(RuleVersion version) =>
            subject.Parameters.Keys.Select(parameter => (object?)version.Parameters[parameter]);
        if (subject.Period is null)
        {
            return Sql.Constants(
                name,
                "The figures of the rules, and the days on which they hold.",
                ["from_date date", "to_date date", .. typed],
                subject.CurrentVersions.Select(version => (object?[])[version.From, version.To, .. Values(version)]));
        }

        var rows =
            from version in subject.Versions
            select $"    ({string.Join(", ", Values(version).Prepend(version.Name).Select(Sql.Literal))})";
        var isDaily = subject.Period == PeriodType.Week;
        var days = """

            JOIN ops.run_day AS run_day ON run_day.run_id = in_force.run_id AND run_day.span = 'period'
            WHERE run_day.trading_date BETWEEN in_force.from_date AND in_force.to_date
            """;
        return Sql.View(name, $"The figures of the rules, for each scope{(isDaily ? " and day" : "")}.", $"""
            SELECT
                in_force.run_id,{(isDaily ? " run_day.trading_date," : "")}
            {string.Join(",\n", typed.Select(column => $"    {Sql.Cast($"stated.{Sql.NameOf(column)}", column)}"))}
            FROM ops.run_rule AS in_force
            JOIN (VALUES
            {string.Join(",\n", rows)}
            ) AS stated (
            {Sql.List(subject.Parameters.Keys.Prepend("rule_version"))})
                ON stated.rule_version = in_force.rule_version{(isDaily ? days : "")}
            """);
    }

    private IEnumerable<Script> Formulas(Calculation calculation) =>
        from version in calculation.Versions
        from formula in version.Formulas
        where formula.Value is not null
        group (View: formula.Value, Version: version) by formula.Key into uses
        let selects = uses.GroupBy(use => use.View, use => use.Version).Select(each => Dated(calculation, each))
        select Sql.View(
            $"{calculation.Name}.{uses.Key}", "The rows of whichever formula is in force.", Sql.UnionAll(selects));

    private string Dated(Calculation calculation, IGrouping<string, RuleVersion> versions)
    {
        var columns = Sql.ColumnsOf(rulebook.Library.At($"{calculation.Folder}/{versions.Key}.sql")!);
        var onItsDays = calculation.Period == PeriodType.Week
            ? "\n    AND formula.trading_date BETWEEN in_force.from_date AND in_force.to_date"
            : "";
        return $"""
            SELECT
            {Sql.List(columns.Select(column => $"formula.{column}"))}
            FROM {versions.Key} AS formula
            JOIN ops.run_rule AS in_force ON in_force.run_id = formula.run_id
            WHERE {IsAmong("in_force.rule_version", versions)}{onItsDays}
            """;
    }

    private Script MovableDays()
    {
        const string VersionColumn = "rule_version varchar(60)";
        var selects =
            from version in rulebook.Pinned.SelectMany(subject => subject.Versions)
            where version.CouldMove is not null
            select $"SELECT {Sql.Cast(Sql.Literal(version.Name), VersionColumn)}, run_id, trading_date\n"
                + $"FROM {version.CouldMove}";
        return Sql.View(
            "calculations.movable_day",
            "The days of earlier runs that a version could move, where it says which.",
            Sql.UnionAll(selects.DefaultIfEmpty(Sql.Nothing([VersionColumn, "run_id int", "trading_date date"]))));
    }
}
