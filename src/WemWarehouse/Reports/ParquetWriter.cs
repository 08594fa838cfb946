using Dapper;
using DuckDB.NET.Data;
using WemWarehouse.Engines.Embedded;

namespace WemWarehouse.Reports;

/// <summary>
/// Writes Parquet, with decimals kept exact, through a scratch DuckDB. The rows may come from either engine.
/// </summary>
internal static class ParquetWriter
{
    private static readonly Dictionary<Type, string> Types = new()
    {
        [typeof(int)] = "INTEGER",
        [typeof(long)] = "BIGINT",
        [typeof(double)] = "DOUBLE",
        [typeof(bool)] = "BOOLEAN",
        [typeof(DateOnly)] = "DATE",
        [typeof(DateTime)] = "TIMESTAMP",
        [typeof(string)] = "VARCHAR",
    };

    public static void Write(Table table, Stream output)
    {
        var folder = Directory.CreateTempSubdirectory("wem-parquet-");
        try
        {
            var path = Path.Combine(folder.FullName, "rows.parquet");
            using (var scratch = new DuckDBConnection("DataSource=:memory:"))
            {
                scratch.Open();
                scratch.Execute($"SET temp_directory = {Constant.Quoted(folder.FullName)}");
                var definitions = string.Join(", ", table.Columns.Select((column, i) => $"c{i} {TypeOf(column)}"));
                scratch.Execute($"CREATE TABLE result ({definitions})");
                using (var appender = scratch.CreateAppender("result"))
                    ValueAppender.Write(appender, table, new bool[table.Columns.Count]);

                var named = string.Join(", ", table.Columns.Select((column, i) => $"c{i} AS {QuotedName(column, i)}"));
                scratch.Execute($"COPY (SELECT {named} FROM result) TO {Constant.Quoted(path)} (FORMAT parquet)");
            }

            using var written = File.OpenRead(path);
            written.CopyTo(output);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string TypeOf(TableColumn column) =>
        Types.GetValueOrDefault(column.Type) ?? $"DECIMAL({Math.Max(28, column.Scale)}, {column.Scale})";

    private static string QuotedName(TableColumn column, int index)
    {
        var name = column.Name.Length == 0 ? $"column{index + 1}" : column.Name;
        return $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
