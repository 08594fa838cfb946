namespace WemWarehouse.Reports;

internal sealed record Section(
    string Heading,
    IReadOnlyList<string> Lines,
    Table? Table = null,
    bool IsFormula = false);

/// <summary>
/// An answer in words and tables, which the terminal, the pages and a workbook each set out in their own way.
/// </summary>
internal sealed class Document(string title)
{
    private readonly List<Section> sections = [];

    public string Title => title;

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>Blank lines are left out, and so is a section with nothing in it.</summary>
    public Document Add(string heading, params string[] lines) =>
        Add(new Section(heading, [.. lines.Where(line => line.Length > 0)]));

    /// <summary>What a person typed, as the lines that they typed.</summary>
    public static string[] LinesOf(string text) => text.ReplaceLineEndings("\n").Replace('\t', ' ').Split('\n');

    public Document AddFormula(string heading, params string[] lines) =>
        Add(new Section(heading, [.. lines.Where(line => line.Length > 0)], IsFormula: true));

    public Document Add(string heading, Table table, string whenEmpty = "") =>
        table.Values.Any() ? Add(new Section(heading, [], table)) : Add(heading, whenEmpty);

    /// <summary>For a terminal, where a table of thousands of rows would bury the rest.</summary>
    public Document Shortened(int mostRows)
    {
        var shortened = new Document(title);
        foreach (var section in sections)
        {
            var rows = section.Table?.Values.Count() ?? 0;
            shortened.Add(rows <= mostRows ? section : section with
            {
                Heading = $"{section.Heading} (the first {mostRows} of {rows}; the charge's page has them all)",
                Table = new(section.Table!.Columns, section.Table.Values.Take(mostRows)),
            });
        }

        return shortened;
    }

    private Document Add(Section section)
    {
        if (section.Table is not null || section.Lines.Count > 0)
            sections.Add(section);
        return this;
    }
}
