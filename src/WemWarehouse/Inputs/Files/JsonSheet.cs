using System.Text.Json;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>One JSON document, which may be an entry of a zip.</summary>
internal sealed record JsonPart(string Name, Func<Stream> Open);

/// <summary>
/// The records of JSON documents as rows, under a header of the properties that a layout needs. A row's place is its
/// record's line, its record's number where the document is one line, or its document's number in a zip.
/// </summary>
internal sealed class JsonSheet : Sheet
{
    private const string PrimaryInterval = "primaryDispatchInterval";

    private readonly Layout layout;
    private readonly JsonPath path;
    private readonly string rowName;
    private readonly IEnumerator<string[]> rows;
    private readonly HashSet<string> primariesRead = [];
    private JsonStream? json;
    private string name = "";
    private int documents;
    private int records;

    public JsonSheet(Layout layout, IEnumerable<JsonPart> parts, string rowName)
    {
        (this.layout, path, this.rowName) = (layout, layout.Json!, rowName);
        var wanted = path.Records == JsonRecords.First ? parts.Take(1) : parts;
        rows = wanted.SelectMany(RowsOf).Prepend([.. layout.Needed]).GetEnumerator();
    }

    public override char Separator => ',';

    /// <summary>A zip's directory shows that it is whole, so the rest of a document need not be read to see.</summary>
    private bool IsPacked => rowName == "document";

    private int Place => IsPacked ? documents : rowName == "record" ? Math.Max(records, 1) : json?.Line ?? 1;

    public override void Dispose() => rows.Dispose();

    protected override bool Advance()
    {
        try
        {
            if (!rows.MoveNext())
                return false;
        }
        catch (InvalidDataException e)
        {
            throw Refusal(e.Message);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var fault = e.Message.Contains("maximum configured depth", StringComparison.Ordinal)
                ? $"the JSON is nested more than {Limits.JsonDepth} deep."
                : "the JSON is damaged or cut short.";
            if (rowName == "line" && e is JsonException { LineNumber: { } linesBefore })
                throw new RefusalException($"{name}, line {linesBefore + 1}: {fault} Fetch it again.");
            throw Refusal($"{fault} Fetch it again.");
        }

        Line = documents == 0 ? 0 : Place;
        foreach (var cell in rows.Current)
            Add(cell);
        return true;
    }

    private IEnumerable<string[]> RowsOf(JsonPart part)
    {
        (name, records) = (part.Name, 0);
        documents++;
        var primary = path.Records == JsonRecords.Primary ? PrimaryOf(part) : null;
        if (primary is not null && !primariesRead.Add(primary))
            yield break;

        var flattener = new JsonRows(layout, Refusal);
        using var stream = json = new(part.Open());
        var isRead = false;
        while (JsonDocuments.NextInData(stream) is { } property)
        {
            stream.Read();
            if (property != path.Array || isRead)
            {
                RefuseIfSecondList(property, isRead);
                stream.SkipRest();
                continue;
            }

            isRead = true;
            foreach (var row in Records(stream, primary).SelectMany(flattener.Of))
                yield return row;
            if (IsPacked)
                break;
        }

        ReadToEnd(stream);
        if (flattener.NeverSeen is [_, ..] absent)
        {
            // Were the operator to rename a figure, every row would load as missing, and supersede a good one.
            throw new RefusalException(
                $"{name}: no record has {string.Join(" or ", absent)}. Rename the property that holds it.");
        }
    }

    private IEnumerable<JsonElement> Records(JsonStream stream, string? primary)
    {
        if (stream.Token == JsonTokenType.Null && path.Within.Length > 0)
            yield break;
        if (stream.Token != JsonTokenType.StartArray)
            throw Refusal($"{path.Array} is not a list of records. Fetch the document again.");

        while (stream.ReadEntry() is { } entry)
        {
            using var record = entry;
            records++;
            if (record.RootElement.ValueKind != JsonValueKind.Object)
                throw Refusal($"this entry of {path.Array} is not a record. Fetch the document again.");
            if (primary is not null && JsonRows.Text(record.RootElement, layout.Stamp!) != primary)
                continue;

            yield return record.RootElement;
            if (path.Records == JsonRecords.All)
                continue;
            if (!IsPacked)
                stream.SkipRest();
            yield break;
        }

        if (primary is not null)
            throw Refusal($"no record of {path.Array} is of its {PrimaryInterval}. Fetch the document again.");
    }

    private string PrimaryOf(JsonPart part)
    {
        using var stream = json = new(part.Open());
        while (JsonDocuments.NextInData(stream) is { } property)
        {
            if (stream.Read() is { } value && property == PrimaryInterval)
                return value;
            stream.SkipRest();
        }

        throw Refusal($"it has no {PrimaryInterval}. Fetch the document again.");
    }

    private void ReadToEnd(JsonStream stream)
    {
        while (!IsPacked && stream.Token != JsonTokenType.None)
        {
            if (stream.Read() is { } property && stream.Token == JsonTokenType.PropertyName)
                RefuseIfSecondList(property, isRead: property != JsonPath.PlainArray);
        }
    }

    private void RefuseIfSecondList(string property, bool isRead)
    {
        var isOfAnother = property != JsonPath.PlainArray && JsonDocuments.Listing(property)?.Name is { } other
            && other != layout.Name;
        if (isOfAnother || (isRead && property == path.Array))
            throw Refusal($"{property} starts a second list of records. Give each a file of its own.");
    }

    private RefusalException Refusal(string remedy) =>
        new(IsPacked ? $"{name}: {remedy}" : $"{name}, {rowName} {Place}: {remedy}");
}
