using System.Text.RegularExpressions;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Server;

/// <summary>What a script needs in order to run well on Babelfish. None of it changes what a view selects.</summary>
internal static partial class BabelfishDialect
{
    private const string Seek =
        "CROSS APPLY (SELECT * FROM ${table} WHERE trading_date = ${day} ORDER BY trading_date OFFSET 0 ROWS) AS fact";

    /// <summary>Babelfish has no CREATE OR ALTER, so objects are dropped and created.</summary>
    public static string Of(Script script)
    {
        var text = script.Text.Replace("CREATE OR ALTER ", "CREATE ", StringComparison.Ordinal);
        return script.Schema is "inputs" or "lookback" or "searched" ? SeekingEachDay(text) : NarrowingToOne(text);
    }

    // PostgreSQL carries an equality across a join, but not a range. It keeps only one half of this when it plans.
    private static string NarrowingToOne(string procedure) => RangeOfScopes().Replace(
        procedure, "((@first_id = @last_id AND ${id} = @first_id) OR (@first_id <> @last_id AND $0))");

    // A session asks for hash joins, and a hash join of facts to their days scans the facts of every period. The OFFSET
    // makes PostgreSQL seek each day in the index. The empty branch keeps it from moving other joins in between, and
    // still lets a run's number through.
    private static string SeekingEachDay(string view)
    {
        if (!FactsOfDay().IsMatch(view))
            return view;
        var seeking = FactsOfDay().Replace(view, Seek).TrimEnd().TrimEnd(';');
        var query = view[view.IndexOf("\nSELECT", StringComparison.Ordinal)..].TrimEnd().TrimEnd(';');
        return $"{seeking}\nUNION ALL{query}\n    AND 1 = 0;\n";
    }

    [GeneratedRegex(@"(?<id>[\w.]+) BETWEEN @first_id AND @last_id")]
    private static partial Regex RangeOfScopes();

    [GeneratedRegex(@"JOIN (?<table>market\.\w+) AS fact ON fact\.trading_date = (?<day>\w+\.trading_date)")]
    private static partial Regex FactsOfDay();
}
