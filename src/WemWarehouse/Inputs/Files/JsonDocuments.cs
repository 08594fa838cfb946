using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>Knows the market operator's JSON documents, by the name of an array under "data".</summary>
internal static partial class JsonDocuments
{
    /// <summary>A name that several documents give their array, so that they are known by their records.</summary>
    public const string PlainArray = "data";

    private static readonly List<Layout> Layouts = [.. Layout.Operators.Where(layout => layout.JsonArray is not null)];

    public static JsonReaderState StartState => StateWith(Limits.JsonDepth);

    /// <summary>
    /// Whether a file starts as one of them does. One that cannot be read may, and its load says why not.
    /// </summary>
    public static bool MayBeOne(Func<Stream> open)
    {
        try
        {
            using var stream = open();
            return LayoutOf(ReadStart(stream)) is not null;
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or InvalidDataException or NotSupportedException)
        {
            return true;
        }
    }

    /// <summary>Null if the file is not one of them, and may be delimited text.</summary>
    public static SheetSource? Source(string name, string path)
    {
        using var file = InputFile.OpenShared(path);
        var start = ReadStart(file);
        if (LayoutOf(start) is not { } layout)
        {
            var isNamedSo = name.Contains(".json", StringComparison.OrdinalIgnoreCase);
            var startsSo = start.AsSpan().TrimStart() is ['{' or '[', ..];
            var isJson = (isNamedSo && startsSo) || FirstProperty().IsMatch(start);
            return isJson ? throw Unknown(name) : null;
        }

        if (file.Length > Limits.JsonBytes)
            throw new RefusalException($"{name}: a JSON document may have {Limits.JsonBytes >> 20} MiB. Split it.");

        file.Position = 0;
        using var text = new StreamReader(file);
        var json = Encoding.UTF8.GetBytes(text.ReadToEnd());
        var isOneLine = !json.AsSpan().Trim(" \t\r\n"u8).Contains((byte)'\n');
        return new(name, [() => new JsonSheet(name, json, layout, countsRecords: isOneLine)])
        {
            Document = layout,
            RowName = isOneLine ? "record" : "line",
        };
    }

    /// <summary>Reads from the start of a document to the name of its array of records, if it has one.</summary>
    public static Layout? FindRecords(ref Utf8JsonReader reader)
    {
        // Some downloads wrap the document in an array of one.
        if (reader.Read() && reader.TokenType == JsonTokenType.StartArray)
            reader.Read();
        if (reader.TokenType != JsonTokenType.StartObject)
            return null;

        var topDepth = reader.CurrentDepth + 1;
        var isInData = false;
        while (reader.Read() && reader.CurrentDepth >= topDepth)
        {
            if (reader.TokenType == JsonTokenType.PropertyName && reader.CurrentDepth == topDepth)
                isInData = reader.ValueTextEquals("data");
            else if (isInData && reader.CurrentDepth == topDepth + 1 && NamedBy(ref reader) is { } layout)
                return layout;
        }

        return null;
    }

    /// <summary>The layout whose array the current token names, if it names one.</summary>
    public static Layout? NamedBy(ref Utf8JsonReader reader)
    {
        var property = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
        return Layouts.Find(layout => layout.JsonArray == property);
    }

    [GeneratedRegex("""^(```\w*)?[\s\[]*\{\s*"[^"]*"\s*:""")]
    private static partial Regex FirstProperty();

    // A document that was edited by hand may have a comment, or a comma after its last record.
    private static JsonReaderState StateWith(int depth) =>
        new(new() { MaxDepth = depth, CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });

    private static string ReadStart(Stream stream)
    {
        using var text = new StreamReader(stream, leaveOpen: true);
        var start = new char[Limits.JsonLeadCharacters];
        return new(start, 0, text.ReadBlock(start));
    }

    private static Layout? LayoutOf(string start)
    {
        if (start.AsSpan().TrimStart() is not ['{' or '[' or '/', ..])
            return null;
        try
        {
            // A document that is nested too deep is still known, so that it is refused for that and not skipped.
            var anyDepth = StateWith(depth: Limits.JsonLeadCharacters);
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(start), isFinalBlock: false, anyDepth);
            var layout = FindRecords(ref reader);
            bool Mentions(string property) => start.Contains($"\"{property}\"", StringComparison.Ordinal);
            return layout?.JsonArray != PlainArray || layout.Needed.All(Mentions) ? layout : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static RefusalException Unknown(string name)
    {
        var arrays = string.Join(" or ", Layouts.Select(layout => $"data.{layout.JsonArray}"));
        return new($"{name}: this JSON does not begin with {arrays}, as the market operator's documents do "
            + $"within their first {Limits.JsonLeadCharacters} characters. Fetch it again, or save its rows as CSV.");
    }
}
