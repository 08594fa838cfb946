using Dapper;
using DuckDB.NET.Data;
using WemWarehouse.Engines.Embedded;

namespace WemWarehouse.Reports;

/// <summary>Writes Parquet, with decimals kept exact, through a scratch DuckDB. The rows may come from either engine.</summary>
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
                scratch.Execute($"SET temp_directory = {EmbeddedFile.Literal(folder.FullName)}");
                scratch.Execute($"CREATE TABLE result ({string.Join(", ", table.Columns.Select((c, i) => $"c{i} {Types.GetValueOrDefault(c.Type) ?? $"DECIMAL({Math.Max(28, c.Scale)}, {c.Scale})"}"))})");
                using (var appender = scratch.CreateAppender("result"))
                    ValueAppender.Write(appender, table, new bool[table.Columns.Count]);
                var named = table.Columns.Select((c, i) => $"c{i} AS \"{(c.Name.Length == 0 ? $"column{i + 1}" : c.Name).Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
                scratch.Execute($"COPY (SELECT {string.Join(", ", named)} FROM result) TO {EmbeddedFile.Literal(path)} (FORMAT parquet)");
            }

            using var written = File.OpenRead(path);
            written.CopyTo(output);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
