using System.Globalization;
using ClosedXML.Excel;

namespace WemWarehouse.Reports;

/// <summary>An xlsx file with typed cells. Text is stored as text, so it never runs as a formula.</summary>
internal sealed class Workbook : IDisposable
{
    private const int MostRows = 1_048_576;
    private const string Cents = "#,##0.00";

    private readonly XLWorkbook book = new();
    private bool hasFormulas;

    /// <summary>What a column is headed. A file for a program keeps the column's name.</summary>
    public Func<string, string> HeadingOf { get; init; } = name => name;

    public void Add(string name, Table table)
    {
        var sheet = book.AddWorksheet(name[..Math.Min(name.Length, 31)]);
        var rows = Write(sheet, table, 1);
        sheet.SheetView.FreezeRows(1);
        sheet.Range(1, 1, rows, table.Columns.Count).SetAutoFilter();
    }

    /// <summary>
    /// Fills a column of a sheet's table with a formula of the program's own, in which # stands for the row. A cell
    /// that is blank stays so.
    /// </summary>
    public void Calculate(string sheetName, Table table, string column, string formula)
    {
        hasFormulas = true;
        var cells = book.Worksheet(sheetName).Column(table.IndexOf(column) + 1).CellsUsed();
        foreach (var cell in cells.Skip(1).ToList())
            cell.FormulaA1 = formula.Replace("#", Formats.Plain(cell.Address.RowNumber), StringComparison.Ordinal);
    }

    /// <summary>Adds a row of sums, after a blank one so that sorting and filtering leave it alone.</summary>
    public void Total(string sheetName, Table table, params string[] columns)
    {
        hasFormulas = true;
        var last = table.Values.Count() + 1;
        var row = book.Worksheet(sheetName).Row(last + 2);
        row.Style.Font.SetBold();
        Text(row.Cell(1), "Total");
        foreach (var column in columns)
        {
            var (cell, letter) = (row.Cell(table.IndexOf(column) + 1), Letter(table, column));
            cell.FormulaA1 = $"ROUND(SUM({letter}2:{letter}{last + 1}),2)";
            cell.Style.NumberFormat.Format = Cents;
        }
    }

    public static char Letter(Table table, string column) => (char)('A' + table.IndexOf(column));

    /// <summary>
    /// A formula for the sum of a column over those rows of another sheet that have this row's keys. SUMIFS would take
    /// a key for a pattern, a number or a date.
    /// </summary>
    public static string SumOfLike(string sheetName, Table source, string column, Table own, params string[] keys)
    {
        var last = Math.Max(source.Values.Count() + 1, 2);
        string Range(string name) => $"'{sheetName}'!${Letter(source, name)}$2:${Letter(source, name)}${last}";

        var tests = keys.Select(key => $"({Range(key)}={Letter(own, key)}#)");
        return $"SUMPRODUCT({string.Join('*', tests)}*{Range(column)})";
    }

    public void Add(string name, params Document[] documents)
    {
        if (documents.Length == 0)
            return;
        var sheet = book.AddWorksheet(name);
        var row = 1;
        foreach (var document in documents)
        {
            Text(sheet.Cell(row, 1), document.Title).Style.Font.SetBold().Font.SetFontSize(13);
            row++;
            foreach (var section in document.Sections)
            {
                row++;
                Text(sheet.Cell(row, 1), section.Heading).Style.Font.SetBold();
                if (section.Heading.Length > 0)
                    row++;
                foreach (var line in section.Lines)
                {
                    Text(sheet.Cell(row, 1), line);
                    row++;
                }

                if (section.Table is not null)
                    row += Write(sheet, section.Table, row);
            }

            row += 2;
        }
    }

    public void Save(Stream output)
    {
        // The library needs a stream that it can read back.
        using var buffer = new MemoryStream();
        book.SaveAs(buffer, validate: false, evaluateFormulae: hasFormulas);
        buffer.WriteTo(output);
    }

    public void Dispose() => book.Dispose();

    // The library takes one leading apostrophe for a prefix and drops it.
    private static IXLCell Text(IXLCell cell, string text) => cell.SetValue(text.StartsWith('\'') ? $"'{text}" : text);

    /// <summary>Returns the rows written, header included.</summary>
    private int Write(IXLWorksheet sheet, Table table, int top)
    {
        var widths = table.Columns.Select(LeastWidth).ToArray();
        for (var i = 0; i < widths.Length; i++)
        {
            var heading = Text(sheet.Cell(top, i + 1), HeadingOf(table.Columns[i].Name));
            heading.Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E8EEF2"));
        }

        var row = top;
        foreach (var values in table.Values)
        {
            row++;
            if (row > MostRows)
            {
                throw WarehouseException.BadRequest(
                    $"There are more rows than the {MostRows} that a sheet holds. "
                    + "Filter with --month, or use csv or parquet.");
            }

            for (var i = 0; i < values.Length; i++)
            {
                var cell = sheet.Cell(row, i + 1);
                if (values[i] is string text)
                {
                    Text(cell, text);
                    widths[i] = Math.Clamp(cell.GetText().Length + 2, widths[i], Math.Max(widths[i], 70));
                }
                else
                {
                    var value = values[i] is DateOnly date ? date.ToDateTime(TimeOnly.MinValue) : values[i];
                    cell.Value = XLCellValue.FromObject(value, CultureInfo.InvariantCulture);
                }
            }
        }

        for (var i = 0; i < widths.Length; i++)
        {
            sheet.Column(i + 1).Width = Math.Max(sheet.Column(i + 1).Width, widths[i]);
            if (row > top && NumberFormat(table.Columns[i]) is { } format)
                sheet.Range(top + 1, i + 1, row, i + 1).Style.NumberFormat.Format = format;
        }

        return row - top + 1;
    }

    private static int LeastWidth(TableColumn column)
    {
        var forValues = column.Type == typeof(DateTime) ? 20
            : Formats.IsNumber(column) ? 16
            : 12;
        return Math.Max(column.Name.Length + 4, forValues);
    }

    private static string? NumberFormat(TableColumn column) =>
        column.Type == typeof(DateOnly) ? "yyyy-mm-dd"
        : column.Type == typeof(DateTime) ? "yyyy-mm-dd hh:mm:ss"
        : column.Scale == 2 ? Cents
        : null;
}
