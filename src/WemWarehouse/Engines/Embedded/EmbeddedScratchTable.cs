using DuckDB.NET.Data;
using WemWarehouse.Engines.Embedded.Adapter;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Engines.Embedded;

/// <summary>
/// Half the columns of a large file usually hold one value throughout, such as the quality of every reading. Those
/// start as generated columns, which cost nothing to fill, and are stored only once another value turns up.
/// </summary>
internal sealed class EmbeddedScratchTable : ScratchTable
{
    private readonly Session session;
    private readonly DuckDBConnection connection;
    private readonly IReadOnlyList<Column> columns;
    private readonly Dictionary<int, (long Value, string Sql)> constants = [];

    /// <summary>The stored columns, in the table's order.</summary>
    private List<int> stored = [];
    private bool isEmpty = true;

    public EmbeddedScratchTable(
        Session session, DuckDBConnection connection, string name, IReadOnlyList<Column> columns)
        : base(session, name)
    {
        this.session = session;
        this.connection = connection;
        this.columns = columns;
        Create();
    }

    public override void Fill(IEnumerable<RowBatch> batches)
    {
        using var source = batches.GetEnumerator();
        RowBatch? Next() => source.MoveNext() ? source.Current : null;
        var waiting = Next();
        if (isEmpty && waiting is { IsFull: true })
            FindConstants(waiting);
        isEmpty &= waiting is null;

        // Each INSERT runs until a batch breaks a constant.
        while (waiting is not null)
        {
            Store(Broken(waiting));
            var feed = new BatchFeed(columns, stored, () =>
            {
                var batch = waiting ?? Next();
                waiting = batch is not null && Broken(batch).Count > 0 ? batch : null;
                return waiting is null ? batch : null;
            });
            feed.Run(rows => $"INSERT INTO {Name} SELECT * FROM {rows}", session, connection);
        }
    }

    public override void AllowUpdates() => Store([.. constants.Keys]);

    private static bool IsAll(RowBatch batch, int column, long value) =>
        !batch.Values[column].AsSpan(0, batch.Count).ContainsAnyExcept(value);

    private List<int> Broken(RowBatch batch) =>
        [.. constants.Keys.Where(column => !IsAll(batch, column, constants[column].Value))];

    private void FindConstants(RowBatch first)
    {
        foreach (var i in stored.Where(i => !columns[i].IsKey && IsAll(first, i, first.Values[i][0])))
        {
            var value = RowBatch.Decode(columns[i], first.Values[i][0], first.Texts);
            var literal = value is null ? "NULL" : Constant.Quoted(Formats.Plain(value));
            constants[i] = (first.Values[i][0], $"CAST({literal} AS {TypeOf(i)})");
        }

        Create();
    }

    private string? TypeOf(int column) => TypeNames.Map(columns[column].SqlType);

    private void Create()
    {
        stored = [.. Enumerable.Range(0, columns.Count).Except(constants.Keys)];
        var generated = constants.Select(constant => $"{columns[constant.Key].Name} AS ({constant.Value.Sql})");
        var definitions = stored.Select(i => $"{columns[i].Name} {TypeOf(i)}").Concat(generated);
        session.Execute($"CREATE OR REPLACE TEMP TABLE {Name} ({string.Join(", ", definitions)})");
    }

    private void Store(List<int> varying)
    {
        if (varying.Count == 0)
            return;
        varying.ForEach(column => constants.Remove(column));
        session.Execute($"DROP TABLE IF EXISTS {Name}_narrow; ALTER TABLE {Name} RENAME TO {Name}_narrow");
        Create();
        var names = string.Join(", ", stored.Select(i => columns[i].Name));
        session.Execute($"INSERT INTO {Name} ({names}) SELECT {names} FROM {Name}_narrow; DROP TABLE {Name}_narrow");
    }
}
