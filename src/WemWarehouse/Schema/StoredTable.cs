using WemWarehouse.Engines;

namespace WemWarehouse.Schema;

/// <summary>A table as the database lists it, so that a new one cannot be left out of a copy or a check.</summary>
internal sealed record StoredTable(string Name, IReadOnlyList<string> Columns)
{
    /// <summary>The tables that hold what users loaded and ran, as against what migrations put there.</summary>
    public static List<StoredTable> Data(Session session) =>
    [
        .. In(session, "market"),
        .. In(session, "ops").Where(table => table.Name != "ops.cause"),
        .. In(session, "result"),
        .. In(session, "people").Where(table => table.Name != "people.account"),
    ];

    public static List<StoredTable> In(Session session, string schema)
    {
        var columns = new Selection("INFORMATION_SCHEMA.COLUMNS", "TABLE_NAME AS table_name", "COLUMN_NAME AS name")
            .Where("TABLE_SCHEMA", schema)
            .OrderBy("TABLE_NAME", "ORDINAL_POSITION")
            .Rows(session);
        var tables = columns.GroupBy(column => column.Text("table_name"), column => column.Text("name"));
        return [.. tables.Select(table => new StoredTable($"{schema}.{table.Key}", [.. table]))];
    }
}
