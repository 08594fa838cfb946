using WemWarehouse.Declarations;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>A history view for each declared result table, and a report view for each history view.</summary>
internal sealed class TwinViews(Rulebook rulebook, FinalTables tables)
{
    public IEnumerable<Script> Scripts()
    {
        var generated = rulebook.Calculations
            .SelectMany(calculation => calculation.Results
                .Where(result => result.Summary is not null)
                .Select(result => History(calculation, result)))
            .ToList();
        var written = rulebook.Library.With(ScriptRole.Object)
            .Where(script => script.ObjectName.StartsWith("history.", StringComparison.Ordinal));
        return generated.Concat(generated.Concat(written).Select(Report));
    }

    private static Script Report(Script history)
    {
        var columns = Sql.ColumnsOf(history);
        var noun = !columns.Contains("trading_week") ? "month" : columns.Contains("trading_month") ? "period" : "week";
        var name = history.ObjectName.Replace("history.", "report.", StringComparison.Ordinal);
        return Sql.View(name, $"{history.ObjectName}, for each {noun}'s published run alone.", $"""
            SELECT
            {Sql.List(columns.Select(column => $"kept.{column}"))}
            FROM {history.ObjectName} AS kept
            JOIN runs.published_run AS published ON published.run_id = kept.run_id
            """);
    }

    private Script History(Calculation calculation, ResultTable result)
    {
        var stored = tables[$"result.{result.Table}"].Columns
            .Select(column => column.Name)
            .Except(["run_id", .. result.Hidden])
            .Select(column => $"kept.{column}");
        var periodColumn = $"made.trading_{Period.NounOf(calculation.Period!.Value)}";
        var header = $"{result.Summary}\nGrain: {string.Join(", ", result.Grain.Prepend("run_id"))}";
        if (result.IsInStar)
            header += $"\n{ViewCatalog.StarTag}";
        return Sql.View($"history.{result.Table}", header, $"""
            SELECT
            {Sql.List(["kept.run_id", periodColumn, .. stored, "made.has_gaps"])}
            FROM result.{result.Table} AS kept
            JOIN runs.finished_calculation AS made
                ON made.run_id = kept.run_id AND made.calculation = '{calculation.Name}'{OnlyKnown(calculation, result)}
            """);
    }

    // The working of a line that is not known has an amount, which must not pass for one.
    private string OnlyKnown(Calculation calculation, ResultTable result)
    {
        var hasCharge = calculation.Period == PeriodType.Week && tables[$"result.{result.Table}"].Has("charge");
        var charge = hasCharge ? "kept.charge" : result.Charge is { } named ? Sql.Literal(named) : null;
        return charge is null ? "" : $"""

            LEFT JOIN result.unknown_line AS lacked
                ON lacked.run_id = kept.run_id AND lacked.trading_date = kept.trading_date
                AND lacked.participant = kept.participant AND lacked.charge = {charge}
            WHERE lacked.run_id IS NULL
            """;
    }
}
