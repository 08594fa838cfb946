using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Files;

/// <summary>Knows the market operator's JSON documents, by the name of a list under "data".</summary>
internal static partial class JsonDocuments
{
    private static readonly List<Layout> Layouts = [.. Layout.Operators.Where(layout => layout.Json is not null)];

    /// <summary>Whether a file is one of them. One that cannot be read may be, and its load says why not.</summary>
    public static bool MayBeOne(Func<Stream> open)
    {
        try
        {
            return LayoutsOf(open).Count > 0;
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
        Stream Open() => InputFile.OpenShared(path);
        var start = ReadStart(Open);
        if (LayoutsOf(Open) is not [_, ..] layouts)
        {
            var isNamedSo = name.Contains(".json", StringComparison.OrdinalIgnoreCase);
            var startsSo = start.AsSpan().TrimStart() is ['{' or '[', ..];
            var isJson = (isNamedSo && startsSo) || FirstProperty().IsMatch(start);
            return isJson ? throw Unknown(name) : null;
        }

        var rowName = start.AsSpan().Trim().Contains('\n') ? "line" : "record";
        return SourceOf(name, layouts, rowName, () => [new(name, Open)]);
    }

    /// <summary>
    /// Whether a zip is a day of the operator's dispatch. It unpacks to gigabytes, of which little is read, so it loads
    /// as one file and stays packed.
    /// </summary>
    public static bool IsDayOfDispatch(ZipArchive zip)
    {
        var entries = zip.Entries.Where(entry => entry.Length > 0).ToList();
        if (entries.Count == 0 || !entries.TrueForAll(entry => IsJson(entry) && !entry.IsEncrypted))
            return false;
        try
        {
            var layouts = MayBeOne(entries[0].Open) ? LayoutsOf(entries[0].Open) : [];
            return layouts.Exists(layout => layout.Json!.Records != JsonRecords.All)
                && entries.DistinctBy(entry => new string([.. entry.Name.TakeWhile(char.IsLetter)])).Count() == 1;
        }
        catch (InvalidDataException)
        {
            // That entry is refused under its own name, and the others still load.
            return false;
        }
    }

    public static SheetSource DayOfDispatch(string name, string path)
    {
        using var zip = InputFile.OpenZip(path);
        var layouts = LayoutsOf(zip.Entries.First(entry => entry.Length > 0).Open);
        return SourceOf(name, layouts, "document", () => Entries(name, path));
    }

    /// <summary>A name with a suffix after its time, such as _AffectedDispatchInterval.</summary>
    public static bool IsCorrection(string name) => Suffixed().IsMatch(name);

    /// <summary>Reads up to the next property of "data", and names it. Null once there are no more.</summary>
    public static string? NextInData(JsonStream json)
    {
        if (json.Token == JsonTokenType.None && !EnterData(json))
            return null;
        return json.Read();
    }

    public static Layout? Listing(string property) => Layouts.Find(layout => layout.Json!.Array == property);

    private static bool EnterData(JsonStream json)
    {
        // Some downloads wrap the document in an array of one.
        json.Read();
        if (json.Token == JsonTokenType.StartArray)
            json.Read();
        if (json.Token != JsonTokenType.StartObject)
            return false;

        while (json.Read() is { } property)
        {
            json.Read();
            if (property == "data" && json.Token == JsonTokenType.StartObject)
                return true;
            json.SkipRest();
        }

        return false;
    }

    private static bool IsJson(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    // A correction comes first, since only the first document of each interval is read.
    private static IEnumerable<JsonPart> Entries(string name, string path)
    {
        using var zip = InputFile.OpenZip(path);
        var entries = zip.Entries.Where(entry => entry.Length > 0).ToLookup(entry => IsCorrection(entry.Name));
        var corrections = entries[true].OrderByDescending(entry => entry.FullName, StringComparer.Ordinal);
        foreach (var entry in corrections.Concat(entries[false].OrderBy(each => each.FullName, StringComparer.Ordinal)))
            yield return new($"{name}/{entry.FullName}", entry.Open);
    }

    private static SheetSource SourceOf(
        string name, List<Layout> layouts, string rowName, Func<IEnumerable<JsonPart>> parts) =>
        new(name, layouts.ConvertAll<Func<Sheet>>(layout => () => new JsonSheet(layout, parts(), rowName)))
        {
            Documents = layouts,
            RowName = rowName,
        };

    [GeneratedRegex("""^(```\w*)?[\s\[]*\{\s*"[^"]*"\s*:""")]
    private static partial Regex FirstProperty();

    [GeneratedRegex(@"_[0-9]{12}_[^/\\]+\.json$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Suffixed();

    private static string ReadStart(Func<Stream> open)
    {
        using var text = new StreamReader(open());
        var start = new char[Limits.JsonLeadCharacters];
        return new(start, 0, text.ReadBlock(start));
    }

    /// <summary>One for each kind that the document holds.</summary>
    private static List<Layout> LayoutsOf(Func<Stream> open)
    {
        var start = ReadStart(open);
        bool Mentions(string property) => start.Contains($"\"{property}\"", StringComparison.Ordinal);
        if (start.AsSpan().TrimStart() is not ['{' or '[' or '/', ..] || !Mentions("data"))
            return [];
        try
        {
            // A document that is nested too deep is still known, so that it is refused for that and not skipped.
            using var json = new JsonStream(open(), depth: Limits.JsonLeadCharacters);
            while (NextInData(json) is { } property)
            {
                if (Listing(property) is { } known && (property != JsonPath.PlainArray || known.Needed.All(Mentions)))
                    return Layouts.FindAll(layout => layout.Name == known.Name);
                json.Read();
                json.SkipRest();
            }
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            // It is damaged before anything could tell what it is.
        }

        return [];
    }

    private static RefusalException Unknown(string name)
    {
        var lists = string.Join(", ", Layouts.Select(layout => $"data.{layout.Json!.Array}").Distinct());
        return new($"{name}: this JSON has none of the market operator's lists, which are {lists}. "
            + "Fetch it again, or save its rows as CSV.");
    }
}
