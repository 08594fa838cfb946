namespace WemWarehouse.Inputs.Files;

/// <summary>Rows of cells, whether from delimited text or a workbook.</summary>
internal abstract class Sheet : IDisposable
{
    /// <summary>The current row's line in the file, from 1.</summary>
    public abstract int Line { get; }

    public abstract int Width { get; }

    /// <summary>What divides the cells. A workbook's numbers come with a decimal point, as between commas.</summary>
    public abstract char Separator { get; }

    /// <summary>A cell without its surrounding spaces, or nothing past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index]
    {
        get
        {
            if (index >= Width)
                return [];
            var cell = Cell(index).Trim();
            // ="0123" is how some exports stop a spreadsheet from taking a code for a number.
            return cell is ['=', '"', .. var quoted, '"'] ? quoted : cell;
        }
    }

    /// <summary>Moves to the next row that has anything in it.</summary>
    public bool Next()
    {
        while (Advance())
        {
            for (var i = 0; i < Width; i++)
            {
                // DOS programs end a file with Ctrl-Z.
                if (this[i] is not ([] or ['\u001A']))
                    return true;
            }
        }

        return false;
    }

    public string[] Cells() => [.. Enumerable.Range(0, Width).Select(i => this[i].ToString())];

    public abstract void Dispose();

    protected abstract bool Advance();

    protected abstract ReadOnlySpan<char> Cell(int index);
}

/// <summary>A sheet that can be read more than once. Text with no sep= line has a reading for each separator it might use.</summary>
internal sealed record SheetSource(string Name, IReadOnlyList<Func<Sheet>> Readings);
