using System.Data;
using System.Data.Common;
using Microsoft.Data.SqlClient;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Server;

internal sealed class ServerSession : Session
{
    // Columnstore compresses a bulk insert directly only from 102,400 rows up.
    private const int CopyRows = 131_072;

    private readonly SqlConnection connection;

    public ServerSession(SqlConnection connection)
        : base(connection)
    {
        this.connection = connection;
        IsBabelfish = FirstRow("SELECT @@VERSION AS version")!.Text("version").Contains("Babelfish", StringComparison.Ordinal);
        // A load relies on counts of rows, which a server's default options can turn off.
        Execute("SET XACT_ABORT ON; SET NOCOUNT OFF");
        if (IsBabelfish)
        {
            // A run joins rows that it has only just written. With no statistics on them, PostgreSQL takes them for
            // one row and picks nested loops that take minutes.
            Query("SELECT set_config('enable_nestloop', 'off', 'false'), set_config('jit', 'off', 'false')");
        }

        Deployment = new ServerDeployment(this);
    }

    public bool IsBabelfish { get; }

    public override IDeployment Deployment { get; }

    public override Table Call(string procedure, object? arguments = null) =>
        Stream(Command(procedure, arguments, CommandType.StoredProcedure), table => table.Buffered());

    public override IDisposable? Lock(WorkLock name, bool wait = true)
    {
        // Babelfish shares lock names among its databases.
        var resource = new { resource = $"wem.{name}.{connection.Database.ToLowerInvariant()}" };

        // sp_getapplock reports failure by its return code. A lock that is held gives -1, or on Babelfish -999.
        var code = Count(
            $"DECLARE @code int; EXEC @code = sp_getapplock @resource, 'Exclusive', 'Session', {(wait ? -1 : 0)}; SELECT @code;", resource);
        return code switch
        {
            >= 0 => new Releaser(() => Release(resource)),
            -1 or -999 when !wait => null,
            _ => throw WarehouseException.Unreachable($"The server refused the {name} lock (sp_getapplock returned {code}). Try again."),
        };
    }

    public override ScratchTable CreateScratchTable(string name, IReadOnlyList<Column> columns) => new ServerScratchTable(this, name, columns);

    public override void Append(string table, Table rows)
    {
        using var buffer = new DataTable();
        using var copy = new SqlBulkCopy(connection, SqlBulkCopyOptions.KeepNulls, (SqlTransaction?)Transaction) { DestinationTableName = table, BulkCopyTimeout = 0 };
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

    protected override string PrepareReadOnly(string tsql)
    {
        TSql.ParseQuery(tsql);
        return tsql;
    }

    protected override object DateValue(DateOnly date) => date.ToDateTime(TimeOnly.MinValue);

    private void Release(object resource)
    {
        try
        {
            Execute("EXEC sp_releaseapplock @resource, 'Session'", resource);
        }
        catch (Exception e) when (e is DbException or InvalidOperationException)
        {
            // A lost connection has released it already.
        }
    }
}
