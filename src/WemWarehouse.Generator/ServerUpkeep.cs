using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>What every table needs on a server. These run by name after each upgrade, and can run again.</summary>
internal sealed class ServerUpkeep(FinalTables tables, IEnumerable<Script> objects)
{
    private static readonly string[] RunKey = ["run_id", "span", "trading_date", "interval_number"];

    private IEnumerable<string> ProcedureSchemas => objects
        .Where(script => script.Text.Contains("CREATE OR ALTER PROCEDURE", StringComparison.Ordinal))
        .Select(script => script.Schema)
        .Distinct()
        .Order(StringComparer.Ordinal);

    public IEnumerable<Script> Scripts() =>
    [
        Upkeep(
            "columnstores",
            """
            Each large table of facts is a columnstore with a partition for each month, and has no other index. It is
            read by whole days, and an index on its key would invite a lookup into the columnstore for every row.
            A heap cannot become a partitioned columnstore in one step, so it goes by way of a clustered index.
            Needs: SQL Server
            """,
            InputKinds.All.Where(IsColumnstore).Select(Columnstore)),
        Upkeep(
            "indexes",
            """
            Runs reach facts by their key and their own rows by run. Clustering on the run also keeps a load, which
            rewrites the previews, from ever waiting on a run's rows. A table that has its index keeps it.
            Needs: any server
            Replaces: db/server/0104_indexes.sql
            """,
            tables.All.Where(table => table.Schema is "market" or "ops" or "result").Select(Index)),
        Upkeep(
            "locks",
            """
            A load and a run write these tables at once, so a large write must not lock the other's rows.
            Needs: SQL Server
            """,
            tables.All.Where(table => table.Schema == "ops" && table.Has("run_id"))
                .Select(table => $"ALTER TABLE {table.Name} SET (LOCK_ESCALATION = DISABLE);")),
        Upkeep(
            "rights",
            """
            The stamp is the only part of a fact that a load may change. The operator may call any procedure.
            Needs: SQL Server
            """,
            InputKinds.All.Select(kind => $"GRANT UPDATE (retired_load_id) ON {kind.Table} TO wem_loader;")
                .Concat(ProcedureSchemas.Select(schema => $"GRANT EXECUTE ON SCHEMA::{schema} TO wem_operator;"))),
    ];

    private static Script Upkeep(string name, string header, IEnumerable<string> statements) => new(
        $"{Script.GeneratedUpkeep}{name}.sql",
        $"{Sql.Comment(header)}\n{Sql.Notice}\n{string.Join('\n', statements.Where(text => text.Length > 0))}\n");

    private static bool IsColumnstore(InputKind kind) =>
        kind is { IsLarge: true, TimeColumn: "trading_date" }
        || (kind.Timing == Timing.DispatchInterval && kind.IndexOf("facility") >= 0);

    private static string Columnstore(InputKind kind) => $"""
        DROP INDEX IF EXISTS ix_{kind.TableName}_key ON {kind.Table};
        GO
        IF NOT EXISTS (SELECT 1 FROM sys.indexes WHERE object_id = OBJECT_ID('{kind.Table}') AND index_id = 1)
            CREATE CLUSTERED INDEX cx_{kind.TableName} ON {kind.Table} (trading_date)
            ON on_trading_month (trading_date);
        GO
        IF NOT EXISTS (SELECT 1 FROM sys.indexes WHERE object_id = OBJECT_ID('{kind.Table}') AND type = 5)
            CREATE CLUSTERED COLUMNSTORE INDEX cx_{kind.TableName} ON {kind.Table}
            WITH (DROP_EXISTING = ON) ON on_trading_month (trading_date);
        GO
        """;

    private static string Index(FinalTable table)
    {
        var kind = InputKinds.All.FirstOrDefault(candidate => candidate.Table == table.Name);
        var key = KeyOf(table, kind).ToList();
        if (key.Count == 0 || table.HasPrimaryKey)
            return "";

        // A large table is indexed by its key only on a server that has not made it a columnstore.
        var (index, names) = kind is not null && IsColumnstore(kind)
            ? ($"INDEX ix_{table.BareName}_key", "\n        AND (name LIKE 'ix%' OR name LIKE 'cx%')")
            : ($"CLUSTERED INDEX ix_{table.BareName}", " AND name LIKE 'ix%'");
        return $"""
            IF NOT EXISTS (
                SELECT 1 FROM sys.indexes WHERE object_id = OBJECT_ID('{table.Name}'){names})
                CREATE {index} ON {table.Name} (
                    {string.Join(", ", key)});
            """;
    }

    private static IEnumerable<string> KeyOf(FinalTable table, InputKind? kind)
    {
        if (kind is not null)
            return kind.Columns.Where(column => column.IsKey).Select(column => column.Name);
        if (table.Name == "ops.load_change")
            return ["kind", "from_date"];
        if (table.Name == "ops.scenario_key")
            return ["scenario_id", "kind", "key_date"];
        return table.Has("run_id") ? RunKey.Where(table.Has) : [];
    }
}
