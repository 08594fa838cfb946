using WemWarehouse.Engines;

namespace WemWarehouse.Schema;

/// <summary>A table as the database itself lists it, so that a new one cannot be left out of a copy or a verification.</summary>
internal sealed record StoredTable(string Name, IReadOnlyList<string> Columns)
{
    /// <summary>The tables that hold what users loaded and ran, as against what migrations put there.</summary>
    public static List<StoredTable> Data(Session session) =>
        [.. In(session, "market"), .. In(session, "ops").Where(table => table.Name != "ops.cause"), .. In(session, "result")];

    public static List<StoredTable> In(Session session, string schema) =>
    [
        .. session.Rows(
                "SELECT TABLE_NAME AS table_name, COLUMN_NAME AS column_name FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = @schema_name ORDER BY TABLE_NAME, ORDINAL_POSITION",
                new { schema_name = schema })
            .GroupBy(r => r.Text("table_name"), r => r.Text("column_name"))
            .Select(table => new StoredTable($"{schema}.{table.Key}", [.. table])),
    ];
}
