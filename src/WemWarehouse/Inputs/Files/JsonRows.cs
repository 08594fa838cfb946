using System.Text.Json;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>Flattens each record of a JSON document into the rows that lie within it.</summary>
internal sealed class JsonRows(Layout layout, Func<string, RefusalException> refusal)
{
    private readonly JsonPath path = layout.Json!;
    private readonly string[] properties = [.. layout.Needed];
    private readonly HashSet<string> expected = [];
    private readonly HashSet<string> seen = [];

    /// <summary>The properties that some record should have had, and that none did.</summary>
    public List<string> NeverSeen => [.. expected.Except(seen)];

    public static string? Text(JsonElement record, string property) =>
        record.TryGetProperty(property, out var value) ? Text(value) : null;

    public IEnumerable<string[]> Of(JsonElement record) =>
        path.OnlyIf is { } flag
            && Text(record, flag) == "false" ? [] : Within(record, 0, new string[properties.Length]);

    /// <summary>A list or an object is kept as it is written, for the column to refuse.</summary>
    private static string Text(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString() ?? "" : value.GetRawText();

    private IEnumerable<string[]> Within(JsonElement holder, int depth, string[] outer)
    {
        var cells = Filled(holder, depth, outer);
        if (depth == path.Within.Length)
        {
            if (!expected.Contains(properties[0]))
                expected.UnionWith(properties);
            return [cells];
        }

        var name = path.Within[depth];
        expected.Add(name);
        if (holder.ValueKind != JsonValueKind.Object || !holder.TryGetProperty(name, out var inner))
            return [];

        seen.Add(name);
        List<JsonElement> entries = inner.ValueKind switch
        {
            JsonValueKind.Array => [.. inner.EnumerateArray()],
            JsonValueKind.Null => [],
            _ => [inner],
        };

        // An empty list of codes still leaves the row that would have named them.
        return entries.Count == 0 && properties.Contains(name)
            ? [cells]
            : entries.SelectMany(entry => Within(entry, depth + 1, cells));
    }

    private string[] Filled(JsonElement holder, int depth, string[] outer)
    {
        string[] cells = [.. outer];
        if (holder.ValueKind != JsonValueKind.Object)
        {
            var listed = Array.IndexOf(properties, path.Within[depth - 1]);
            if (listed < 0)
                throw refusal($"an entry of {path.Within[depth - 1]} is not a record. Fetch the document again.");
            cells[listed] = Text(holder);
            return cells;
        }

        var given = 0L;
        foreach (var property in holder.EnumerateObject())
        {
            var cell = CellOf(property);
            if (cell < 0 || path.Within.Contains(properties[cell]))
                continue;
            if ((given & (1L << cell)) != 0)
                throw refusal($"the record has {property.Name} twice. Keep one.");
            given |= 1L << cell;
            cells[cell] = Text(property.Value);
            seen.Add(properties[cell]);
        }

        return cells;
    }

    private int CellOf(JsonProperty property)
    {
        for (var cell = 0; cell < properties.Length; cell++)
        {
            if (property.NameEquals(properties[cell]))
                return cell;
        }

        return -1;
    }
}
