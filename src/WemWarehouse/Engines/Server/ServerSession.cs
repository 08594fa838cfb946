using System.Data;
using System.Data.Common;
using System.Diagnostics;
using System.IO.Hashing;
using System.Text;
using Dapper;
using Microsoft.Data.SqlClient;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Server;

internal sealed class ServerSession : Session
{
    // Columnstore compresses a bulk insert directly only from 102,400 rows up.
    private const int CopyRows = 131_072;

    private readonly SqlConnection connection;

    public ServerSession(SqlConnection connection, ServerFacts facts)
        : base(connection)
    {
        this.connection = connection;
        Facts = facts;

        // A load relies on counts of rows, which a server's default options can turn off.
        Execute("SET XACT_ABORT ON; SET NOCOUNT OFF");
        if (IsBabelfish)
        {
            // A run joins rows that it has only just written. With no statistics on them, PostgreSQL takes them for
            // one row, and picks nested loops or merges on the day alone. Both grow as the square of the facilities.
            Query("""
                SELECT
                    set_config('enable_nestloop', 'off', 'false'),
                    set_config('enable_mergejoin', 'off', 'false'),
                    set_config('jit', 'off', 'false')
                """);
        }

        Deployment = new ServerDeployment(this);
    }

    public ServerFacts Facts { get; }

    public bool IsBabelfish => Facts.IsBabelfish;

    public override IDeployment Deployment { get; }

    protected override string LargeCount => "COUNT_BIG";

    public override Table Call(string procedure, object? arguments = null) =>
        Stream(Command(procedure, arguments, CommandType.StoredProcedure), table => table.Buffered());

    public override ScratchTable CreateScratchTable(string name, IReadOnlyList<Column> columns) =>
        new ServerScratchTable(this, name, columns);

    public override void AddFacts(
        string table, IReadOnlyList<Column> columns, IEnumerable<RowBatch> batches, int loadId)
    {
        var rows = RowBatch.ToTable(columns, batches);
        var stamped = rows.Values.Select(row => (object?[])[.. row, loadId]);
        Append(table, new([.. rows.Columns, new("load_id", typeof(int))], stamped));
    }

    public override void Append(string table, Table rows)
    {
        using var buffer = new DataTable();
        using var copy = new SqlBulkCopy(connection, SqlBulkCopyOptions.KeepNulls, (SqlTransaction?)Transaction)
        {
            DestinationTableName = table,
            BulkCopyTimeout = 0,
        };
        foreach (var column in rows.Columns)
        {
            buffer.Columns.Add(column.Name, column.Type == typeof(DateOnly) ? typeof(DateTime) : column.Type);
            copy.ColumnMappings.Add(column.Name, column.Name);
        }

        foreach (var chunk in rows.Values.Chunk(CopyRows))
        {
            buffer.Clear();
            foreach (var row in chunk)
                buffer.Rows.Add([.. row.Select(value => value is DateOnly date ? DateValue(date) : value)]);
            copy.WriteToServer(buffer);
        }
    }

    protected override IDisposable? TryLock(WorkLock name, TimeSpan patience) =>
        IsBabelfish ? AdvisoryLock(name, patience) : ApplicationLock(name, patience);

    protected override string PrepareReadOnly(string tsql)
    {
        TSql.ParseQuery(tsql);
        return tsql;
    }

    protected override CommandDefinition Command(string sql, object? arguments) =>
        Command(sql, arguments, CommandType.Text);

    private static DateTime DateValue(DateOnly date) => date.ToDateTime(TimeOnly.MinValue);

    private CommandDefinition Command(string sql, object? arguments, CommandType type)
    {
        DynamicParameters? parameters = null;
        foreach (var (name, value, declared) in Arguments.Of(arguments))
        {
            parameters ??= new();
            DbType? dbType = declared == typeof(DateOnly) ? DbType.Date : declared == typeof(int) ? DbType.Int32 : null;
            parameters.Add(name, value is DateOnly date ? DateValue(date) : value, dbType);
        }

        return new(sql, parameters, Transaction, commandTimeout: 0, type, CommandFlags.NoCache);
    }

    private Releaser? ApplicationLock(WorkLock name, TimeSpan patience)
    {
        // sp_getapplock reports failure by its return code: -1 is a timeout.
        var code = Count(
            "DECLARE @code int; "
            + $"EXEC @code = sp_getapplock 'wem.{name}', 'Exclusive', 'Session', @timeout; "
            + "SELECT @code;",
            new { timeout = (int)patience.TotalMilliseconds });
        return code switch
        {
            >= 0 => ReleasedBy($"EXEC sp_releaseapplock 'wem.{name}', 'Session'"),
            -1 when patience != Timeout.InfiniteTimeSpan => null,
            _ => throw WarehouseException.Unreachable(
                $"The server refused the {name} lock (sp_getapplock returned {code}). Try again."),
        };
    }

    // Babelfish 4.2 leaks an error each time sp_getapplock finds a lock held, and a few on one connection crash the
    // whole server. PostgreSQL's own locks are safe, but are shared among its T-SQL databases.
    private Releaser? AdvisoryLock(WorkLock name, TimeSpan patience)
    {
        var resource = Encoding.UTF8.GetBytes($"wem.{name}.{connection.Database.ToLowerInvariant()}");
        var key = $"CAST({XxHash64.HashToUInt64(resource) >> 8} AS bigint)";
        var waited = Stopwatch.StartNew();
        while (Count($"SELECT CAST(pg_try_advisory_lock({key}) AS int)") == 0)
        {
            if (patience != Timeout.InfiniteTimeSpan && waited.Elapsed >= patience)
                return null;
            Thread.Sleep(100);
        }

        return ReleasedBy($"SELECT CAST(pg_advisory_unlock({key}) AS int)");
    }

    private Releaser ReleasedBy(string sql) => new(() =>
    {
        try
        {
            Execute(sql);
        }
        catch (Exception e) when (e is DbException or InvalidOperationException)
        {
            // A lost connection has released it already. One that still holds it must not go back into the pool.
            SqlConnection.ClearPool(connection);
        }
    });
}
