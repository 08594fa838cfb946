using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>
/// A sheet that can be read more than once. Text with no sep= line has a reading for each separator it might use.
/// </summary>
internal sealed record SheetSource(string Name, IReadOnlyList<Func<Sheet>> Readings, bool IsHidden = false)
{
    /// <summary>The layouts of a JSON document, which is known by its shape. Each has one reading.</summary>
    public IReadOnlyList<Layout> Documents { get; init; } = [];

    /// <summary>Warnings about the whole sheet.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>What a message calls the thing that <see cref="Sheet.Line"/> counts.</summary>
    public string RowName { get; init; } = "line";
}
