using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace WemWarehouse.Inputs.Files;

/// <summary>
/// The workbook library reads an error such as #N/A, or a formula that was never calculated, as a blank. A blank can
/// stand for 0, so those cells are found here, in the sheet's own XML.
/// </summary>
internal static class ErrorCells
{
    /// <summary>What each shows, by its row from 1 and its column from 0.</summary>
    public static Dictionary<(int Row, int Column), string> In(string path, string sheetName)
    {
        using var zip = ZipFile.OpenRead(path);
        var id = Elements(zip, "xl/workbook.xml", "sheet").First(s => (string?)s.Attribute("name") == sheetName).Attributes().First(a => a.Name.LocalName == "id").Value;
        var target = (string)Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship").First(r => (string?)r.Attribute("Id") == id).Attribute("Target")!;

        var errors = new Dictionary<(int, int), string>();
        foreach (var cell in Elements(zip, target.StartsWith('/') ? target[1..] : $"xl/{target}", "c"))
        {
            var (type, value) = ((string?)cell.Attribute("t"), cell.Element(cell.Name.Namespace + "v")?.Value);
            var formula = cell.Element(cell.Name.Namespace + "f");
            if (type != "e" && (formula is null || type is "str" or "inlineStr" || value is { Length: > 0 }))
                continue;
            var reference = (string)cell.Attribute("r")!;
            var letters = reference.TakeWhile(char.IsAsciiLetterUpper).ToList();
            errors[(int.Parse(reference[letters.Count..], CultureInfo.InvariantCulture), letters.Aggregate(0, (n, letter) => (n * 26) + letter - 'A' + 1) - 1)] =
                type == "e" ? value ?? "#ERROR" : $"#UNCALCULATED ={formula?.Value}";
        }

        return errors;
    }

    private static IEnumerable<XElement> Elements(ZipArchive zip, string part, string name)
    {
        using var stream = zip.Entries.First(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)).Open();
        using var xml = XmlReader.Create(stream);
        while (!xml.EOF)
        {
            if (xml is { NodeType: XmlNodeType.Element } && xml.LocalName == name)
                yield return (XElement)XNode.ReadFrom(xml);
            else
                xml.Read();
        }
    }
}
