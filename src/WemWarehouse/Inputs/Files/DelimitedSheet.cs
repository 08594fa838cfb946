using nietras.SeparatedValues;

namespace WemWarehouse.Inputs.Files;

internal sealed class DelimitedSheet : Sheet
{
    private readonly string name;
    private readonly SepReader reader;
    private int line;
    private int width;

    private DelimitedSheet(string name, string path, char separator)
    {
        (this.name, Separator) = (name, separator);
        var text = TextFile.Open(name, path);
        try
        {
            reader = Sep.New(separator).Reader(o => o with { HasHeader = false, DisableColCountCheck = true }).From(text);
        }
        catch (Exception e)
        {
            text.Dispose();
            throw e is NotSupportedException ? UnclosedQuote(1) : e;
        }
    }

    public override int Line => line;

    public override int Width => width;

    public override char Separator { get; }

    public static SheetSource Source(string name, string path)
    {
        var start = new char[8];
        using (var text = TextFile.Open(name, path))
            text.ReadBlock(start);
        var separators = new string(start).TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ',' or ';' or '\t' or '|', ..] stated ? stated[4..5] : ",;\t|";
        return new(name, [.. separators.Select(separator => (Func<Sheet>)(() => new DelimitedSheet(name, path, separator)))]);
    }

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
            throw UnclosedQuote(line + 1);
        }

        var row = reader.Current;
        (line, width) = (row.LineNumberFrom, row.ColCount);
        if (width > Limits.Columns)
            throw new RefusalException($"{name}, line {line}: there are more than {Limits.Columns} columns. Remove those that are not needed.");

        // A stray quotation mark would otherwise swallow the rows that follow it, unseen if its column is ignored.
        if (row.LineNumberToExcl - line > 1 || row.Span.EndsWith('\n'))
        {
            for (var i = 0; i < width; i++)
            {
                if (row[i].Span.ContainsAny('\n', '\r') && row[i].Span.Trim(' ') is not ['"', .., '"'])
                    throw UnclosedQuote(line);
            }
        }

        return true;
    }

    protected override ReadOnlySpan<char> Cell(int index)
    {
        var cell = reader.Current[index].Span.Trim();
        return cell is not ['"', .. var quoted, '"'] ? cell
            : quoted.Contains('"') ? quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : quoted;
    }

    private RefusalException UnclosedQuote(int at) =>
        new($"{name}, line {at}: a quotation mark is not closed. Remove it, or put the whole value in quotes and double the mark.");
}
