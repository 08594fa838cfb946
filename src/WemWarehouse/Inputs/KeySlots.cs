namespace WemWarehouse.Inputs;

/// <summary>
/// One table holds the keys that scenarios give, whatever their kind. Each of a kind's key columns has a column of its
/// own type there.
/// </summary>
internal static class KeySlots
{
    public const string All = "key_date, key_number_1, key_number_2, key_text_1, key_text_2, key_text_3";

    public static List<(Column Column, string Slot)> Of(InputKind kind)
    {
        var dates = new Queue<string>(["key_date"]);
        var numbers = new Queue<string>(["key_number_1", "key_number_2"]);
        var texts = new Queue<string>(["key_text_1", "key_text_2", "key_text_3"]);
        Queue<string> SlotsFor(Column column) => column.Storage switch
        {
            Storage.Date => dates,
            Storage.Text => texts,
            _ => numbers,
        };
        return [.. kind.KeyColumns.Select(column => (column, SlotsFor(column).Dequeue()))];
    }

    /// <summary>The conditions that a row of keys has the key of a row of the kind.</summary>
    public static IEnumerable<string> Match(InputKind kind, string keys, string row) =>
        Of(kind).Select(each => $"{keys}.{each.Slot} = {row}.{each.Column.Name}");
}
