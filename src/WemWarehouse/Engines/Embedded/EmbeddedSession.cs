using System.Globalization;
using System.Text.RegularExpressions;
using Dapper;
using DuckDB.NET.Data;
using WemWarehouse.Engines.Embedded.Adapter;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Embedded;

internal sealed partial class EmbeddedSession : Session
{
    private readonly DuckDBConnection connection;
    private readonly EmbeddedFile file;
    private readonly ProcedureRunner procedures;

    public EmbeddedSession(DuckDBConnection connection, EmbeddedFile file)
        : base(connection)
    {
        this.connection = connection;
        this.file = file;
        procedures = new(this);
    }

    public override IDeployment Deployment { get; } = new EmbeddedDeployment();

    public override Table Call(string procedure, object? arguments = null)
    {
        Table Run() => procedures.Run(procedure, Arguments.Of(arguments).ToDictionary(a => a.Name, a => a.Value));
        return Transaction is null ? InTransaction(Run) : Run();
    }

    public override ScratchTable CreateScratchTable(string name, IReadOnlyList<Column> columns) =>
        new EmbeddedScratchTable(this, connection, name, columns);

    public override void AddFacts(
        string table, IReadOnlyList<Column> columns, IEnumerable<RowBatch> batches, int loadId)
    {
        using var source = batches.GetEnumerator();
        List<int> everyColumn = [.. Enumerable.Range(0, columns.Count)];
        var feed = new BatchFeed(columns, everyColumn, () => source.MoveNext() ? source.Current : null);
        feed.Run(rows => $"INSERT INTO {table} BY NAME SELECT *, {loadId} AS load_id FROM {rows}", this, connection);
    }

    public override void Append(string table, Table rows)
    {
        var name = table.Split('.');
        var target = Rows($"DESCRIBE {table}");
        using var appender = connection.CreateAppender("wem", name[0], name[1]);
        ValueAppender.Write(appender, rows, [.. target.Select(c => c.Text("column_type") == "SMALLINT")]);
    }

    // To list its tables, DuckDB writes out the text of every view.
    public override bool HasTable(string name)
    {
        try
        {
            Execute($"SELECT 1 FROM {name} WHERE 1 = 0");
            return true;
        }
        catch (DuckDBException e) when (e.Message.StartsWith("Catalog Error", StringComparison.Ordinal))
        {
            return false;
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        file.Leave();
    }

    // Only one process can write the file, so a lock within this one is enough.
    protected override IDisposable? TryLock(WorkLock name, TimeSpan patience) => file.Lock(name, patience);

    protected override string PrepareReadOnly(string tsql) => Translator.ForQuery().Translate(TSql.ParseQuery(tsql));

    // The driver learns a decimal's scale from its first row, and an empty Parquet file still needs it.
    protected override Table TypedWithoutRows(CommandDefinition command, Table empty)
    {
        if (empty.Columns.All(column => column.Type != typeof(decimal)))
            return empty;
        var types = connection.Query<(string Name, string Type)>(Command($"DESCRIBE {command.CommandText}", null));
        var columns = empty.Columns.Zip(types, (column, described) =>
            column.Type == typeof(decimal) ? column with { Scale = ScaleOf(described.Type) } : column);
        return new([.. columns], []);
    }

    // Values go in as constants, because DuckDB plans a statement with parameters twice over.
    protected override CommandDefinition Command(string sql, object? arguments)
    {
        var values = Arguments.Of(arguments).ToDictionary(each => each.Name, each => each.Value);
        var text = values.Count == 0 ? sql : Parameter().Replace(sql, at => Constant.Of(values[at.Groups[1].Value]));
        return new(text, transaction: Transaction, commandTimeout: 0, flags: CommandFlags.NoCache);
    }

    private static int ScaleOf(string decimalType) =>
        int.Parse(decimalType.Split(',')[1].TrimEnd(')'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<![\w'])@(\w+)")]
    private static partial Regex Parameter();
}
