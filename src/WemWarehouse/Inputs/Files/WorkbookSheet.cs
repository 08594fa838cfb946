using System.Globalization;
using System.Text;
using ExcelDataReader;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Files;

/// <summary>One sheet of an xlsx or xls workbook, with each cell written out as a CSV file would have it.</summary>
internal sealed class WorkbookSheet : Sheet
{
    private const string DoubtfulResults = "its formulas may not have been calculated since it last changed, "
        + "and their stored results were loaded. To be sure, recalculate it, save it and load it again.";

    private readonly string name;
    private readonly int index;
    private readonly WorkbookRecords records;
    private readonly SheetFaults faults;
    private readonly IExcelDataReader reader;
    private readonly MergedCells merged;
    private readonly Dictionary<int, Dictionary<int, string>> textsByColumn = [];

    static WorkbookSheet() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private WorkbookSheet(string name, string path, int index, WorkbookRecords records, SheetFaults faults)
    {
        this.name = name;
        this.index = index;
        this.records = records;
        this.faults = faults;
        reader = Open(name, path);
        for (var i = 0; i < index; i++)
            Guarded(name, reader.NextResult);
        merged = new(reader.MergeCells ?? []);
    }

    public override char Separator => ',';

    public override bool CountsFrom1904 => records.CountsFrom1904;

    private int Row => Line - 1;

    public static List<SheetSource> Sources(string name, string path)
    {
        var records = Guarded(name, () => RecordsOf(name, path));
        using var workbook = Open(name, path);
        var sources = new List<SheetSource>();
        for (var more = workbook.ResultsCount > 0; more; more = Guarded(name, workbook.NextResult))
        {
            var index = sources.Count;
            var sheet = $"{name} [{workbook.Name}]";
            var isHidden = workbook.VisibleState?.ToLowerInvariant() is "hidden" or "veryhidden";
            var faults = Guarded(name, () => records.FaultsOf(index));
            sources.Add(new(sheet, [() => new WorkbookSheet(sheet, path, index, records, faults)], isHidden)
            {
                Cautions = faults.HasDoubtfulResults ? [DoubtfulResults] : [],
            });
        }

        return sources;
    }

    public override void Dispose() => reader.Dispose();

    protected override bool Advance()
    {
        // To the library, one stray cell makes every row that wide and the sheet that long.
        var (rows, columns) = faults.Extent ?? (int.MaxValue, int.MaxValue);
        if (Line >= rows || !Guarded(name, reader.Read))
            return false;
        Line++;

        var width = Math.Min(Math.Min(reader.FieldCount, columns), CellsWanted);
        var cells = Guarded(name, () => Enumerable.Range(0, width).Select(Written).ToArray());
        merged.Fill(Row, cells, fillsAcross: IsBelowHeader);
        foreach (var cell in cells)
            Add(cell);
        return true;
    }

    private static WorkbookRecords RecordsOf(string name, string path) =>
        InputFile.FirstBytes(path) is [(byte)'P', (byte)'K', ..] ? new XlsxRecords(path) : new XlsRecords(name, path);

    private static IExcelDataReader Open(string name, string path)
    {
        var file = InputFile.OpenShared(path);
        try
        {
            return Guarded(name, () => ExcelReaderFactory.CreateReader(file));
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    // The library lets through whatever a damaged workbook provokes in the zip and XML readers beneath it.
    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (OutOfMemoryException or RefusalException))
        {
            var cause = e.Message.TrimEnd('.');
            throw new RefusalException(
                $"{name}: the workbook is damaged ({cause}). Open it and save it again as xlsx.");
        }
    }

    private static string Rounded(DateTime time, string format) =>
        time.AddMilliseconds(500).ToString(format, CultureInfo.InvariantCulture);

    // A column of times that is filled down past midnight goes on to a second day, which the sheet does not show.
    private static string TimeOfDay(TimeSpan time) =>
        Rounded(new(time.Ticks % TimeSpan.TicksPerDay), "HH:mm:ss");

    private string Written(int column)
    {
        if (faults.Cells.TryGetValue((Row, column), out var fault))
            return fault;
        return reader.GetValue(column) switch
        {
            null => reader.GetCellError(column) is { } error ? SpreadsheetErrors.Shown(error) : "",
            DateTime time => WrittenTime(time, column),

            // The library reads text in a cell that is formatted as a date by this machine's habits, so that 03/02/2010
            // could come back as 2 March.
            DateTimeOffset or TimeSpan when TextAt(column) is { } text => text,
            TimeSpan { Ticks: >= 0 } time => TimeOfDay(time),
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
    }

    private string WrittenTime(DateTime time, int column)
    {
        // A time of day alone is stored as that time on the first day of the workbook's calendar.
        DateTime firstDay = records.CountsFrom1904 && !records.IsMisdated ? new(1904, 1, 1) : new(1899, 12, 31);
        if (time.Date <= firstDay || (time.Year < 1905 && !ShowsDate(column)))
            return TimeOfDay(time.TimeOfDay);

        // A date that is stored as text, as 2010-02-03, is in neither calendar.
        var isEarly = records.IsMisdated && TextAt(column) is null;
        return Rounded(isEarly ? time.AddDays(SerialDates.DaysTo1904) : time, "yyyy-MM-dd HH:mm:ss");
    }

    private bool ShowsDate(int column) =>
        reader.GetNumberFormatString(column, CultureInfo.InvariantCulture).AsSpan().ContainsAny("dDyY");

    private string? TextAt(int column)
    {
        if (!textsByColumn.TryGetValue(column, out var texts))
            textsByColumn[column] = texts = records.TextsOf(index, column);
        return texts.GetValueOrDefault(Row);
    }
}
