namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Rows that a person entered in a form. They load as a file does, and are in the ledger like any other.
/// </summary>
/// <param name="Kind">What they are.</param>
/// <param name="Rows">A value for each of the kind's columns that a file has.</param>
internal sealed record TypedRows(InputKind Kind, IReadOnlyList<IEnumerable<string?>> Rows)
{
    /// <summary>Throws with the problems, if they are refused.</summary>
    public LoadResult Load(Database database, string author, string? scenario = null)
    {
        var folder = Directory.CreateTempSubdirectory("wem-form-");
        try
        {
            var path = Path.Combine(folder.FullName, "rows.csv");
            var header = Kind.FileColumns.Select(column => column.Heading);
            File.WriteAllLines(path, Rows.Prepend(header).Select(row => string.Join(',', row.Select(Quoted))));
            var options = new LoadOptions
            {
                Kind = Kind.Name,
                LoadedBy = author,
                Scenario = scenario,
                NameOf = text => text.Replace(path, $"the {Kind} form", StringComparison.Ordinal),
            };
            var result = new Warehouse(database).Load([path], options)[0];
            return result.IsRefused
                ? throw WarehouseException.BadRequest($"Nothing was saved. {string.Join(' ', result.Problems)}")
                : result;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Quoted(string? value) => $"\"{value?.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
