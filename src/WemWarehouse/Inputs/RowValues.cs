namespace WemWarehouse.Inputs;

/// <summary>The row being read, in the form that <see cref="RowBatch"/> holds.</summary>
internal sealed class RowValues(InputKind kind, TextPool texts)
{
    public long[] Values { get; } = new long[kind.Columns.Count];

    public long this[string column]
    {
        get => Values[kind.IndexOf(column)];
        set => Values[kind.IndexOf(column)] = value;
    }

    public RowValues Copy()
    {
        var copy = new RowValues(kind, texts);
        Values.CopyTo(copy.Values, 0);
        return copy;
    }

    /// <summary>False if either is blank.</summary>
    public bool IsLess(string column, string other) => this[column] != RowBatch.Null && this[column] < this[other];

    public string Text(string column) => texts[this[column]];

    public void SetText(string column, string text) => this[column] = texts.Add(text);
}
