using System.Globalization;

namespace WemWarehouse;

/// <summary>A column of a result. <paramref name="Scale"/> is the decimal places of a decimal column.</summary>
public sealed record TableColumn(string Name, Type Type, int Scale = 0);

/// <summary>The rows of a query, typed alike on every engine.</summary>
public sealed class Table
{
    internal Table(IReadOnlyList<TableColumn> columns, IEnumerable<object?[]> values)
    {
        Columns = columns;
        Values = values;
    }

    public IReadOnlyList<TableColumn> Columns { get; }

    public IEnumerable<Row> Rows => Values.Select(values => new Row(this, values));

    /// <summary>Read once only, if the table is streamed.</summary>
    internal IEnumerable<object?[]> Values { get; }

    internal static Table Empty { get; } = new([], []);

    /// <summary>The rows of several tables that have the same columns.</summary>
    internal static Table Together(IEnumerable<Table> tables)
    {
        var all = tables.ToList();
        return new(all[0].Columns, [.. all.SelectMany(table => table.Values)]);
    }

    internal Table Buffered() => new(Columns, Values.ToList());

    internal Table Where(Func<Row, bool> keep) => new(Columns, Values.Where(values => keep(new(this, values))));

    internal Table With(string name, Func<Row, string?> text) => new(
        [.. Columns, new(name, typeof(string))],
        Values.Select(values => (object?[])[.. values, text(new(this, values))]));

    /// <summary>With the times that the ledger keeps in UTC as the market's clock showed them.</summary>
    internal Table InMarketTime()
    {
        object? Shifted(object? value, int column) =>
            value is DateTime time && IsLedgerTime(Columns[column]) ? time + MarketTime.Offset : value;
        return new(Columns, Values.Select(values => values.Select(Shifted).ToArray()));
    }

    internal static bool IsLedgerTime(TableColumn column) =>
        column.Name is "loaded_at" or "started_at" or "reconciled_at" or "recorded_at" or "opened_at" or "created_at"
            or "dropped_at" or "revoked_at" or "drafted_at" or "approved_at";

    internal bool Has(string name) => Columns.Any(column => column.Name == name);

    internal Table Renamed(string name, string to) =>
        new([.. Columns.Select(column => column.Name == name ? column with { Name = to } : column)], Values);

    internal Table Without(params string[] names) => Only([.. Columns.Select(column => column.Name).Except(names)]);

    /// <summary>Without those of some columns that say nothing, or only no, in every row.</summary>
    internal Table WithoutBlank(params string[] names) =>
        Without([.. names.Where(name => Has(name) && Rows.All(row => row[name] is null or false or ""))]);

    internal Table Only(params string[] names)
    {
        var kept = Array.ConvertAll(names, IndexOf);
        return new([.. kept.Select(i => Columns[i])], Values.Select(row => Array.ConvertAll(kept, i => row[i])));
    }

    internal int IndexOf(string name)
    {
        for (var i = 0; i < Columns.Count; i++)
        {
            if (Columns[i].Name == name)
                return i;
        }

        throw new KeyNotFoundException($"There is no column {name}.");
    }
}

/// <summary>One row. A value is a string, int, long, decimal, bool, DateOnly or DateTime, or null.</summary>
public sealed class Row
{
    private readonly Table table;
    private readonly object?[] values;

    internal Row(Table table, object?[] values)
    {
        this.table = table;
        this.values = values;
    }

    public object? this[string column] => values[table.IndexOf(column)];

    internal bool Has(string column) => this[column] is not null;

    internal bool HasColumn(string column) => table.Has(column);

    internal string Text(string column) => Reports.Formats.Plain(this[column]);

    internal int Int(string column) => Convert.ToInt32(Present(column), CultureInfo.InvariantCulture);

    internal decimal Decimal(string column) => Convert.ToDecimal(Present(column), CultureInfo.InvariantCulture);

    internal bool Flag(string column) => Convert.ToBoolean(Present(column), CultureInfo.InvariantCulture);

    internal DateOnly Date(string column) => (DateOnly)Present(column);

    private object Present(string column) => this[column] ?? throw new InvalidOperationException($"{column} is null.");
}
