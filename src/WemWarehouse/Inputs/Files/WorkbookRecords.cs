namespace WemWarehouse.Inputs.Files;

/// <summary>What the workbook library does not tell, and so is read from the file's own records.</summary>
internal abstract class WorkbookRecords
{
    /// <summary>Whether its dates count from 1904, as a Macintosh's once did.</summary>
    public bool CountsFrom1904 { get; protected init; }

    /// <summary>Whether it says so in a way that the library misses, whose dates are then four years early.</summary>
    public bool IsMisdated { get; protected init; }

    /// <summary>Sheets are counted from 0.</summary>
    public abstract SheetFaults FaultsOf(int sheet);

    /// <summary>The cells of a column that hold text, by their row from 0.</summary>
    public virtual Dictionary<int, string> TextsOf(int sheet, int column) => [];
}

/// <summary>The cells of a sheet that do not hold what they seem to.</summary>
internal sealed class SheetFaults
{
    /// <summary>What to read in place of each, by its row and its column from 0.</summary>
    public Dictionary<(int Row, int Column), string> Cells { get; } = [];

    /// <summary>The rows and columns that hold anything to read. Null where the format keeps a sheet small.</summary>
    public (int Rows, int Columns)? Extent { get; set; }

    /// <summary>Whether the results stored for its other formulas may be out of date.</summary>
    public bool HasDoubtfulResults { get; set; }
}
