using ClosedXML.Excel;

namespace WemWarehouse.Reports;

/// <summary>An xlsx file with typed cells. Text is stored as text, so it never runs as a formula.</summary>
internal sealed class Workbook : IDisposable
{
    private const int MostRows = 1_048_576;

    private readonly XLWorkbook book = new();

    public void Add(string name, Table table)
    {
        var sheet = book.AddWorksheet(name[..Math.Min(name.Length, 31)]);
        var rows = Write(sheet, table, 1);
        sheet.SheetView.FreezeRows(1);
        sheet.Range(1, 1, rows, table.Columns.Count).SetAutoFilter();
    }

    public void Add(string name, params Document[] documents)
    {
        if (documents.Length == 0)
            return;
        var sheet = book.AddWorksheet(name);
        var row = 1;
        foreach (var document in documents)
        {
            Text(sheet.Cell(row++, 1), document.Title).Style.Font.SetBold().Font.SetFontSize(13);
            foreach (var section in document.Sections)
            {
                Text(sheet.Cell(++row, 1), section.Heading).Style.Font.SetBold();
                row += section.Heading.Length > 0 ? 1 : 0;
                foreach (var line in section.Lines)
                    Text(sheet.Cell(row++, 1), line);
                row += section.Table is null ? 0 : Write(sheet, section.Table, row);
            }

            row += 2;
        }
    }

    public void Save(Stream output)
    {
        // The library needs a stream that it can read back.
        using var buffer = new MemoryStream();
        book.SaveAs(buffer);
        buffer.WriteTo(output);
    }

    public void Dispose() => book.Dispose();

    // The library takes one leading apostrophe for a prefix and drops it.
    private static IXLCell Text(IXLCell cell, string text) => cell.SetValue(text.StartsWith('\'') ? $"'{text}" : text);

    /// <summary>Returns the rows written, header included.</summary>
    private static int Write(IXLWorksheet sheet, Table table, int top)
    {
        var widths = table.Columns.Select(c => Math.Max(c.Name.Length + 4, c.Type == typeof(DateTime) ? 20 : Formats.IsNumber(c) ? 16 : 12)).ToArray();
        for (var i = 0; i < widths.Length; i++)
            Text(sheet.Cell(top, i + 1), table.Columns[i].Name).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E8EEF2"));

        var row = top;
        foreach (var values in table.Values)
        {
            if (++row > MostRows)
                throw WarehouseException.BadRequest($"There are more rows than the {MostRows} that a sheet holds. Filter with --month, or use csv or parquet.");
            for (var i = 0; i < values.Length; i++)
            {
                var cell = sheet.Cell(row, i + 1);
                if (values[i] is string text)
                    widths[i] = Math.Clamp(Text(cell, text).GetText().Length + 2, widths[i], Math.Max(widths[i], 70));
                else
                    cell.Value = XLCellValue.FromObject(values[i] is DateOnly date ? date.ToDateTime(TimeOnly.MinValue) : values[i], System.Globalization.CultureInfo.InvariantCulture);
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

    private static string? NumberFormat(TableColumn column) =>
        column.Type == typeof(DateOnly) ? "yyyy-mm-dd" : column.Type == typeof(DateTime) ? "yyyy-mm-dd hh:mm:ss" : column.Scale == 2 ? "#,##0.00" : null;
}
