using nietras.SeparatedValues;

namespace WemWarehouse.Inputs.Files;

internal sealed class DelimitedSheet : Sheet
{
    private const string Separators = ",;\t|";

    private readonly string name;
    private readonly SepReader reader;

    private DelimitedSheet(string name, string path, char separator)
    {
        this.name = name;
        Separator = separator;
        var options = Sep.New(separator).Reader(usual => usual with { HasHeader = false, DisableColCountCheck = true });
        var text = TextFile.Open(name, path);
        try
        {
            reader = options.From(text);
        }
        catch (Exception e)
        {
            text.Dispose();
            throw e is NotSupportedException ? UnclosedQuote(1) : e;
        }
    }

    public override char Separator { get; }

    public static SheetSource Source(string name, string path)
    {
        Func<Sheet> Reading(char separator) => () => new DelimitedSheet(name, path, separator);
        return StatedSeparator(name, path) is { } stated
            ? new(name, [Reading(stated)])
            : new(name, [.. Separators.Select(Reading)]);
    }

    /// <summary>Whether the separator after a cell has a digit on each side, with no space or quotation mark.</summary>
    public bool IsBetweenDigits(int cell) => cell + 1 < Width
        && reader.Current[cell].Span is [.., >= '0' and <= '9']
        && reader.Current[cell + 1].Span is [>= '0' and <= '9', ..];

    public override void Dispose() => reader.Dispose();

    protected override bool Advance()
    {
        try
        {
            if (!reader.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw UnclosedQuote(Line + 1);
        }

        var row = reader.Current;
        // With no header, the library gives its first row the second's line number.
        Line = Line == 0 ? 1 : row.LineNumberFrom;
        if (row.ColCount > Limits.Columns)
            throw TooManyColumns();

        // One copy of the row is quicker than one of each cell.
        var text = row.Span;
        var start = Keep(text);
        var hasQuotes = text.Contains('"');
        for (int i = 0, count = Math.Min(row.ColCount, CellsWanted); i < count; i++)
        {
            var cell = row[i].Span;
            if (!hasQuotes || !cell.Contains('"'))
                Mark(start, cell.Length);
            else if (cell is ['"', .. var quoted, '"'] && !quoted.ContainsAny('"', '\n', '\r'))
                Mark(start + 1, quoted.Length);
            else
                Add(Unquoted(cell));
            start += cell.Length + 1;
        }

        return true;
    }

    /// <summary>From a first line such as sep=;</summary>
    private static char? StatedSeparator(string name, string path)
    {
        using var text = TextFile.Open(name, path);
        var buffer = new char[8];
        text.ReadBlock(buffer);
        var start = new string(buffer).TrimStart('"');
        var isStated = start.Length > 4 && start.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        return isStated && Separators.Contains(start[4], StringComparison.Ordinal) ? start[4] : null;
    }

    private ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell)
    {
        // A stray quotation mark would otherwise swallow the rows that follow it, unseen if its column is ignored.
        // Two ditto marks make a well-formed cell, but one that holds a whole row's separators.
        var lineEnd = cell.IndexOfAny('\n', '\r');
        if (cell.Trim() is not ['"', .. var quoted, '"'])
            return lineEnd < 0 ? cell : throw UnclosedQuote(Line);
        if (lineEnd >= 0 && cell.Count(Separator) >= Math.Max(reader.Current.ColCount - 1, 2))
            throw UnclosedQuote(Line);
        return quoted.Contains('"') ? quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : quoted;
    }

    private RefusalException TooManyColumns() =>
        Refusal(Line, $"there are more than {Limits.Columns} columns. Remove those that are not needed.");

    private RefusalException UnclosedQuote(int line) => Refusal(
        line,
        "a quotation mark is not closed. Remove it, or put the whole value in quotes and double the mark.");

    private RefusalException Refusal(int line, string remedy) => new($"{name}, line {line}: {remedy}");
}
