namespace WemWarehouse.Inputs.Loading;

/// <summary>What a sheet did to its table.</summary>
internal sealed record StoredSheet(string Name, InputKind Kind, int Rows, IReadOnlyList<string> Warnings)
{
    public int Added { get; init; }

    public int Superseded { get; init; }

    public int Withdrawn { get; init; }

    /// <summary>The first and last day that the sheet speaks for.</summary>
    public (DateOnly First, DateOnly Last)? Days { get; init; }

    public DateTime? ExtractedAt { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Null for facts.</summary>
    public int? ScenarioId { get; init; }

    public LoadResult AsLoad(int loadId) => new(Name)
    {
        LoadId = loadId,
        Kind = Kind.Name,
        RowsRead = Rows,
        RowsAdded = Added,
        RowsSuperseded = Superseded,
        RowsWithdrawn = Withdrawn,
        Warnings = Warnings,
        Notes = Notes,
        ExtractedAt = ExtractedAt,
    };
}
