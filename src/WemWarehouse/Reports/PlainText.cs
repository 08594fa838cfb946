using System.Globalization;

namespace WemWarehouse.Reports;

/// <summary>Tables and documents for a terminal.</summary>
internal static class PlainText
{
    /// <summary>Shows control characters as their codes, so that text from a file cannot command the terminal.</summary>
    public static string Safe(string text) => text.Any(IsUnsafe) ? string.Concat(text.Select(c => IsUnsafe(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;

    public static IEnumerable<string> Lines(Table table)
    {
        var rows = table.Values.ToList();
        var columns = table.Columns.Select((column, i) =>
        {
            string[] cells = [Safe(column.Name), "", .. Formats.ForReading(column, rows.Select(row => row[i])).Select(cell => Safe(cell.ReplaceLineEndings(" ")))];
            var width = cells.Max(cell => cell.Length);
            cells[1] = new('-', i == table.Columns.Count - 1 ? Math.Min(width, 40) : width);
            return Array.ConvertAll(cells, cell => Formats.IsNumber(column) ? cell.PadLeft(width) : cell.PadRight(width));
        }).ToList();
        return Enumerable.Range(0, rows.Count + 2).Select(line => string.Join("  ", columns.Select(cells => cells[line])).TrimEnd());
    }

    public static IEnumerable<string> Lines(Document document) => document.Sections
        .SelectMany(section => (section.Table is { } table ? Lines(table) : section.Lines.Select(Safe))
            .Select(line => $"  {line}")
            .Prepend(Safe(section.Heading))
            .Where(line => line.Length > 0)
            .Prepend(""))
        .Prepend(Safe(document.Title));

    private static bool IsUnsafe(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}
