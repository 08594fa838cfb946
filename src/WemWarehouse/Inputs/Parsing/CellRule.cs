namespace WemWarehouse.Inputs.Parsing;

/// <summary>What a layout or a mapping does to one column's cells.</summary>
internal sealed record CellRule
{
    /// <summary>The value of every row, for a column that the file does not have.</summary>
    public string? Constant { get; init; }

    public decimal? Factor { get; init; }

    /// <summary>Turns the file's text into what the column takes.</summary>
    public Func<string, string>? Translate { get; init; }
}
