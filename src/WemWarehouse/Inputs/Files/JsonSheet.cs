using System.Text;
using System.Text.Json;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>
/// A JSON document's records as rows, under a header of the properties that its layout needs. A row's line is the one
/// on which its record starts or, with <paramref name="countsRecords"/>, the record's number.
/// </summary>
internal sealed class JsonSheet(string name, byte[] json, Layout layout, bool countsRecords) : Sheet
{
    private readonly string[] properties = [.. layout.Needed];
    private readonly HashSet<string> neverSeen = [.. layout.Needed];

    // The reader cannot be kept between rows, so its place is.
    private JsonReaderState state = JsonDocuments.StartState;
    private int position;
    private int records;
    private int linesCountedTo;
    private int lineEnds;

    public override char Separator => ',';

    public override void Dispose()
    {
    }

    protected override bool Advance()
    {
        var reader = new Utf8JsonReader(json.AsSpan(position), isFinalBlock: true, state);
        try
        {
            var hasRow = position == 0 ? ReadToRecords(ref reader) : ReadRecord(ref reader);
            position += (int)reader.BytesConsumed;
            state = reader.CurrentState;
            return hasRow;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var fault = reader.CurrentDepth >= Limits.JsonDepth - 1
                ? $"the JSON is nested more than {Limits.JsonDepth} deep."
                : "the JSON is damaged or cut short.";
            if (!countsRecords && e is JsonException { LineNumber: { } linesBefore })
                throw new RefusalException($"{name}, line {linesBefore + 1}: {fault} Fetch it again.");
            throw Refusal(ref reader, $"{fault} Fetch it again.");
        }
    }

    /// <summary>A list or an object is kept as it is written, for the column to refuse.</summary>
    private string ReadValue(ref Utf8JsonReader reader)
    {
        reader.Read();
        if (reader.TokenType is JsonTokenType.String or JsonTokenType.Null)
            return reader.GetString() ?? "";

        var start = (int)reader.TokenStartIndex;
        reader.Skip();
        return Encoding.UTF8.GetString(json, position + start, (int)reader.BytesConsumed - start);
    }

    private bool ReadToRecords(ref Utf8JsonReader reader)
    {
        JsonDocuments.FindRecords(ref reader);
        reader.Read();
        if (reader.TokenType != JsonTokenType.StartArray)
            throw Refusal(ref reader, $"{layout.JsonArray} is not a list of records. Fetch the document again.");
        foreach (var property in properties)
            Add(property);
        return true;
    }

    private bool ReadRecord(ref Utf8JsonReader reader)
    {
        reader.Read();
        if (reader.TokenType == JsonTokenType.EndArray)
        {
            ReadToEnd(ref reader);
            return false;
        }

        records++;
        Line = Place(ref reader);
        if (reader.TokenType != JsonTokenType.StartObject)
            throw Refusal(ref reader, $"this entry of {layout.JsonArray} is not a record. Fetch the document again.");

        var cells = new string?[properties.Length];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var property = reader.GetString()!;
            var cell = Array.IndexOf(properties, property);
            if (cell >= 0 && cells[cell] is not null)
                throw Refusal(ref reader, $"the record has {property} twice. Keep one.");
            var value = ReadValue(ref reader);
            if (cell < 0)
                continue;
            cells[cell] = value;
            neverSeen.Remove(property);
        }

        foreach (var cell in cells)
            Add(cell);
        return true;
    }

    private void ReadToEnd(ref Utf8JsonReader reader)
    {
        // Were the operator to rename a figure, every row would load as missing, and supersede a good one.
        if (records > 0 && neverSeen.Count > 0)
        {
            var absent = string.Join(" or ", neverSeen);
            throw new RefusalException($"{name}: no record has {absent}. Rename the property that holds it.");
        }

        while (reader.Read())
        {
            var second = JsonDocuments.NamedBy(ref reader)?.JsonArray;
            if (second is not null && (second != JsonDocuments.PlainArray || second == layout.JsonArray))
                throw Refusal(ref reader, $"{second} starts a second list of records. Give each a file of its own.");
        }
    }

    private int Place(ref Utf8JsonReader reader)
    {
        if (countsRecords)
            return Math.Max(records, 1);

        var tokenStart = Math.Clamp(position + (int)reader.TokenStartIndex, linesCountedTo, json.Length);
        lineEnds += json.AsSpan(linesCountedTo..tokenStart).Count((byte)'\n');
        linesCountedTo = tokenStart;
        return lineEnds + 1;
    }

    private RefusalException Refusal(ref Utf8JsonReader reader, string remedy) =>
        new($"{name}, {(countsRecords ? "record" : "line")} {Place(ref reader)}: {remedy}");
}
