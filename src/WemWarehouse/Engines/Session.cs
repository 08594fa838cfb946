using System.Data;
using System.Data.Common;
using System.Globalization;
using Dapper;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines;

/// <summary>Loads go one at a time, and so do runs, but a load and a run may overlap. A migration holds both.</summary>
internal enum WorkLock
{
    Load,
    Run,
}

/// <summary>
/// One connection. The SQL given to it reads the same on every engine, and names its parameters with @.
/// </summary>
internal abstract class Session(DbConnection connection) : IDisposable
{
    /// <summary>A wait that is over within this is not worth a word.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(2);

    private DbTransaction? transaction;

    /// <summary>Told what a long wait is for.</summary>
    public Action<string> Notify { get; set; } = _ => { };

    /// <summary>Runs a procedure under db/, and returns the rows of its last query.</summary>
    public abstract Table Call(string procedure, object? arguments = null);

    /// <summary>Null if the lock is held elsewhere and <paramref name="wait"/> is false.</summary>
    public IDisposable? Lock(WorkLock name, bool wait = true)
    {
        var held = TryLock(name, wait ? Moment : TimeSpan.Zero);
        if (held is not null || !wait)
            return held;

        var work = name == WorkLock.Load ? "loads" : "runs";
        Notify($"Waiting for another command to finish: {work} go one at a time.");
        return TryLock(name, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Makes an empty one, in place of any of that name.</summary>
    public abstract ScratchTable CreateScratchTable(string name, IReadOnlyList<Column> columns);

    /// <summary>
    /// Adds the first <paramref name="columns"/> of each batch to a table of facts. A batch may be used again once the
    /// next is asked for.
    /// </summary>
    public abstract void AddFacts(
        string table, IReadOnlyList<Column> columns, IEnumerable<RowBatch> batches, int loadId);

    /// <summary>Copies in rows from another warehouse.</summary>
    public abstract void Append(string table, Table rows);

    public abstract IDeployment Deployment { get; }

    protected virtual string LargeCount => "COUNT";

    public DbCommand CreateCommand()
    {
        var command = connection.CreateCommand();
        command.Transaction = transaction;
        command.CommandTimeout = 0;
        return command;
    }

    public int Execute(string sql, object? arguments = null)
    {
        using var timing = StatementLog.Time(sql);
        return connection.Execute(Command(sql, arguments));
    }

    public Table Query(string sql, object? arguments = null) => Stream(sql, arguments, table => table.Buffered());

    public List<Row> Rows(string sql, object? arguments = null) => [.. Query(sql, arguments).Rows];

    public Row? FirstRow(string sql, object? arguments = null) => Query(sql, arguments).Rows.FirstOrDefault();

    /// <summary>A table of readings can have more rows than an int holds.</summary>
    public long CountAll(string table)
    {
        var sql = $"SELECT {LargeCount}(*) FROM {table}";
        using var timing = StatementLog.Time(sql);
        return connection.ExecuteScalar<long>(Command(sql, arguments: null));
    }

    public int Count(string sql, object? arguments = null)
    {
        using var timing = StatementLog.Time(sql);
        return Convert.ToInt32(connection.ExecuteScalar(Command(sql, arguments)), CultureInfo.InvariantCulture);
    }

    public bool Exists(string select, object? arguments = null) =>
        Count($"SELECT CASE WHEN EXISTS ({select}) THEN 1 ELSE 0 END", arguments) == 1;

    /// <summary>Whether there is such a table or view. The name is one of ours, and never a user's.</summary>
    public virtual bool HasTable(string name) => Exists(
        "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE CONCAT(TABLE_SCHEMA, '.', TABLE_NAME) = @name", new { name });

    /// <summary>Hands over rows as they arrive, for results too large to hold.</summary>
    public T Stream<T>(string sql, object? arguments, Func<Table, T> use) => Stream(Command(sql, arguments), use);

    /// <summary>Runs a user's own query, which cannot change anything.</summary>
    public T StreamReadOnly<T>(string tsql, Func<Table, T> use)
    {
        var sql = PrepareReadOnly(tsql);
        try
        {
            return InTransaction(() => Stream(sql, null, use), keep: false);
        }
        catch (Exception e) when (e is DbException or OverflowException && connection.State == ConnectionState.Open)
        {
            throw WarehouseException.BadRequest($"The query failed: {Engine.Cause(e)}");
        }
    }

    /// <summary>Commits only if the work returns and <paramref name="keep"/> is true.</summary>
    public T InTransaction<T>(Func<T> work, bool keep = true)
    {
        transaction = connection.BeginTransaction();
        try
        {
            var result = work();
            using var timing = StatementLog.Time(keep ? "COMMIT" : "ROLLBACK");
            if (keep)
                transaction.Commit();
            return result;
        }
        finally
        {
            Abandon(transaction);
            transaction = null;
        }
    }

    public void InTransaction(Action work) => InTransaction(() =>
    {
        work();
        return true;
    });

    public virtual void Dispose() => connection.Dispose();

    protected DbTransaction? Transaction => transaction;

    protected T Stream<T>(CommandDefinition command, Func<Table, T> use)
    {
        using var timing = StatementLog.Time(command.CommandText);
        using var reader = connection.ExecuteReader(command);
        var table = ResultReader.Read((DbDataReader)reader);
        return use(((DbDataReader)reader).HasRows ? table : TypedWithoutRows(command, table));
    }

    protected virtual Table TypedWithoutRows(CommandDefinition command, Table empty) => empty;

    /// <summary>Null if the lock is still held elsewhere after <paramref name="patience"/>.</summary>
    protected abstract IDisposable? TryLock(WorkLock name, TimeSpan patience);

    protected abstract string PrepareReadOnly(string tsql);

    protected abstract CommandDefinition Command(string sql, object? arguments);

    // A broken connection has already rolled back, and the error that broke it is the one to report.
    private static void Abandon(DbTransaction open)
    {
        try
        {
            open.Dispose();
        }
        catch (Exception e) when (e is DbException or InvalidOperationException)
        {
        }
    }
}
