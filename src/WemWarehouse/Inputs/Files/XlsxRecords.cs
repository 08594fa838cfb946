using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Files;

/// <summary>The XML inside an xlsx workbook.</summary>
internal sealed class XlsxRecords : WorkbookRecords
{
    private const string BookPart = "xl/workbook.xml";

    private readonly string path;
    private readonly List<string?> sheetParts;
    private readonly string? stringsPart;
    private readonly XElement? calculation;
    private HashSet<string>? blankStrings;

    public XlsxRecords(string path)
    {
        this.path = path;
        using var zip = InputFile.OpenZip(path);
        var links = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship").ToList();
        sheetParts =
        [
            .. Elements(zip, BookPart, "sheet")
                .Select(sheet => PartOf(links.Find(link => Setting(link, "Id") == Setting(sheet, "id")))),
        ];
        stringsPart = PartOf(links.Find(link => Setting(link, "Type")?.Split('/')[^1] == "sharedStrings"));
        calculation = Elements(zip, BookPart, "calcPr").FirstOrDefault();

        var dateSystem = Setting(Elements(zip, BookPart, "workbookPr").FirstOrDefault(), "date1904");
        CountsFrom1904 = IsOn(dateSystem);
        IsMisdated = CountsFrom1904 && dateSystem is not ("1" or "true");
    }

    public static bool IsWorkbook(ZipArchive zip) => Entry(zip, BookPart) is not null;

    // A script that writes a formula cannot calculate it. It stores no result, or else stores 0 and asks whatever next
    // opens the workbook to calculate everything.
    public override SheetFaults FaultsOf(int sheet)
    {
        using var zip = InputFile.OpenZip(path);
        var faults = new SheetFaults();
        var zeros = new List<StoredCell>();
        var hasResults = false;
        var (rows, columns) = (0, 0);
        var awaitsCalculation = IsOn(Setting(calculation, "fullCalcOnLoad"));
        foreach (var cell in Cells(zip, sheet, settings => awaitsCalculation |= IsOn(settings)))
        {
            if (cell.Place.Column < Limits.Columns && !IsBlank(cell, zip))
                (rows, columns) = (Math.Max(rows, cell.Place.Row + 1), Math.Max(columns, cell.Place.Column + 1));

            if (cell.Type == "e")
                faults.Cells[cell.Place] = cell.Value ?? "#ERROR!";
            else if (cell.Formula is null)
                continue;
            else if (cell.HasNoResult)
                faults.Cells[cell.Place] = SpreadsheetErrors.Uncalculated(cell.Formula);
            else if (cell.HasZeroResult)
                zeros.Add(cell);
            else
                hasResults = true;
        }

        faults.Extent = (rows, columns);
        if (awaitsCalculation)
            zeros.ForEach(cell => faults.Cells[cell.Place] = SpreadsheetErrors.Uncalculated(cell.Formula!));

        var isByHand = Setting(calculation, "calcMode") == "manual" && !IsOn(Setting(calculation, "calcOnSave") ?? "1");
        var namesNoCalculator = Setting(calculation, "calcId") is null or "0";
        faults.HasDoubtfulResults = hasResults
            ? awaitsCalculation || isByHand
            : zeros.Count > 0 && !awaitsCalculation && (namesNoCalculator || isByHand);
        return faults;
    }

    public override Dictionary<int, string> TextsOf(int sheet, int column)
    {
        using var zip = InputFile.OpenZip(path);
        var shared = Elements(zip, stringsPart, "si").Select(TextOf).ToList();
        var texts = new Dictionary<int, string>();
        foreach (var cell in Cells(zip, sheet, _ => { }).Where(cell => cell.Place.Column == column))
        {
            if (cell is { Type: "s", Value: [_, ..] index })
                texts[cell.Place.Row] = shared[int.Parse(index, CultureInfo.InvariantCulture)];
            else if (cell is { Type: "str" or "inlineStr" or "d", Value: { } text })
                texts[cell.Place.Row] = text;
        }

        return texts;
    }

    private static bool IsOn(string? setting) => setting?.Trim().ToLowerInvariant() is "1" or "true" or "on";

    private static string? Setting(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static string? PartOf(XElement? link) => Setting(link, "Target") switch
    {
        null => null,
        ['/', .. var fromRoot] => fromRoot,
        var target => $"xl/{target}",
    };

    private static ZipArchiveEntry? Entry(ZipArchive zip, string? part) => zip.Entries.FirstOrDefault(
        entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    /// <summary>A string's runs of text, without any guide to pronouncing it.</summary>
    private static string TextOf(XElement item) => string.Concat(
        from text in item.Descendants(item.Name.Namespace + "t")
        where text.Parent!.Name.LocalName != "rPh"
        select text.Value);

    /// <summary>From a reference such as AB12.</summary>
    private static int? ColumnOf(string? reference) => reference is [>= 'A' and <= 'Z', ..]
        ? reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (number, c) => (number * 26) + c - 'A' + 1) - 1
        : null;

    private static IEnumerable<XElement> Elements(ZipArchive zip, string? part, string name)
    {
        using var xml = Open(zip, part);
        while (xml is { EOF: false })
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
                yield return (XElement)XNode.ReadFrom(xml);
            else
                xml.Read();
        }
    }

    private static XmlReader? Open(ZipArchive zip, string? part) =>
        Entry(zip, part) is { } entry ? XmlReader.Create(entry.Open(), new() { CloseInput = true }) : null;

    private bool IsBlank(StoredCell cell, ZipArchive zip)
    {
        if (cell.Type != "s")
            return cell is { Formula: null, Type: not "e" } && string.IsNullOrWhiteSpace(cell.Value);
        blankStrings ??=
        [
            .. from shared in Elements(zip, stringsPart, "si").Index()
               where string.IsNullOrWhiteSpace(TextOf(shared.Item))
               select shared.Index.ToString(CultureInfo.InvariantCulture),
        ];
        return blankStrings.Contains(cell.Value ?? "");
    }

    /// <summary>
    /// A row or a cell with no reference follows the one before it. <paramref name="onFullCalculation"/> is given the
    /// sheet's own fullCalcOnLoad, which comes after its cells.
    /// </summary>
    private IEnumerable<StoredCell> Cells(ZipArchive zip, int sheet, Action<string?> onFullCalculation)
    {
        using var xml = Open(zip, sheetParts[sheet]);
        var row = -1;
        var column = -1;
        while (xml is { EOF: false })
        {
            var element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : null;
            if (element == "c")
            {
                column = ColumnOf(xml.GetAttribute("r")) ?? column + 1;
                yield return StoredCell.From((row, column), (XElement)XNode.ReadFrom(xml));
                continue;
            }

            if (element == "row")
            {
                var isNumbered = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out var number);
                row = isNumbered ? number - 1 : row + 1;
                column = -1;
            }
            else if (element == "sheetCalcPr")
            {
                onFullCalculation(xml.GetAttribute("fullCalcOnLoad"));
            }

            xml.Read();
        }
    }

    private sealed record StoredCell((int Row, int Column) Place, string? Type, string? Value, string? Formula)
    {
        public bool HasNoResult => Value is null || (Value.Length == 0 && Type is not ("str" or "inlineStr"));

        public bool HasZeroResult => Type != "s" && Value.AsSpan().Trim("0.").IsEmpty;

        public static StoredCell From((int Row, int Column) place, XElement cell)
        {
            XElement? Child(string name) => cell.Element(cell.Name.Namespace + name);
            var value = Child("is") is { } inline ? TextOf(inline) : Child("v")?.Value;
            return new(place, (string?)cell.Attribute("t"), value, Child("f")?.Value);
        }
    }
}
