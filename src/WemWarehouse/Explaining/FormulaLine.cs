using System.Text.RegularExpressions;
using WemWarehouse.Reports;

namespace WemWarehouse.Explaining;

/// <summary>Fills a line of explain.txt from a row of stored results. Nothing is computed.</summary>
internal static partial class FormulaLine
{
    /// <summary>Null if the line has a condition that the row does not meet.</summary>
    public static string? Fill(string line, Row row)
    {
        var conditions = Condition().Matches(line);
        if (!conditions.All(condition => Holds(condition, row)))
            return null;
        return Placeholder().Replace(Condition().Replace(line, ""), placeholder => Value(placeholder, row));
    }

    /// <summary>Fills only the placeholders that name one of the rule's parameters.</summary>
    public static string WithParameters(string line, Table parameters) => Placeholder().Replace(line, placeholder =>
        parameters.Has(placeholder.Groups["column"].Value) ? Value(
            placeholder, parameters.Rows.Single()) : placeholder.Value);

    public static IEnumerable<string> ColumnsOf(string line) =>
        Condition().Matches(line).Concat(Placeholder().Matches(line)).Select(match => match.Groups["column"].Value);

    private static bool Holds(Match condition, Row row)
    {
        var column = condition.Groups["column"].Value;
        var words = condition.Groups["words"];
        var isMet = words.Success
            ? words.Value.Split(',').Contains(row.Text(column))
            : row[column] is not (null or false or 0 or 0L or 0m);
        return isMet == (condition.Groups["sense"].Value == "if");
    }

    private static string Value(Match placeholder, Row row) => row[placeholder.Groups["column"].Value] switch
    {
        null => "missing",
        var value when placeholder.Groups["money"].Success => Formats.Money(value),
        var value => Formats.Figure(value),
    };

    [GeneratedRegex(@"\{(?<sense>if|unless) (?<column>\w+)(=(?<words>[\w,]+))?\} ")]
    private static partial Regex Condition();

    [GeneratedRegex(@"\{(?<column>\w+)(?<money>:money)?\}")]
    private static partial Regex Placeholder();
}
