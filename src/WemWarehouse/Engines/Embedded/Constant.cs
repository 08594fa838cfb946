using System.Globalization;
using WemWarehouse.Reports;

namespace WemWarehouse.Engines.Embedded;

/// <summary>Values as DuckDB's SQL writes them. A quotation mark is the only character that its text must escape.</summary>
internal static class Constant
{
    /// <summary>DuckDB would take a zero character for the end of the statement.</summary>
    public static string Of(object? value) => value switch
    {
        null => "NULL",
        string text => $"({Quoted(text).Replace("\0", "' || chr(0) || '", StringComparison.Ordinal)})",
        DateOnly day => $"DATE '{Formats.Plain(day)}'",
        DateTime time => $"TIMESTAMP '{time.ToString("yyyy-MM-dd HH:mm:ss.ffffff", CultureInfo.InvariantCulture)}'",
        bool or int or long or decimal => $"({Convert.ToString(value, CultureInfo.InvariantCulture)})",
        _ => throw new ArgumentException($"A {value.GetType().Name} has no form in SQL.", nameof(value)),
    };

    public static string Quoted(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
}
