namespace WemWarehouse.Inputs.Files;

/// <summary>Which of the files in a folder, an archive or the inbox are not inputs.</summary>
internal static class FileNames
{
    private static readonly HashSet<string> NotData =
        new([".md", ".pdf", ".doc", ".docx", ".png", ".jpg", ".log", ".ini", ".db", ".parquet"], IgnoringCase);

    private static StringComparer IgnoringCase => StringComparer.OrdinalIgnoreCase;

    /// <summary>What a file manager or a spreadsheet leaves beside real files.</summary>
    public static bool IsClutter(string name) =>
        name is ['.', ..] or ['~', '$', ..] or "__MACOSX" || IsWarehouse(name);

    public static bool IsWarehouse(string name) =>
        Path.GetFileName(name).Contains(".duckdb", StringComparison.OrdinalIgnoreCase);

    /// <summary>Most JSON is not data, so such a file is opened to see if it is one of the market operator's.</summary>
    public static bool IsDocument(string name, Func<Stream> open)
    {
        var extension = Path.GetExtension(name);
        return IgnoringCase.Equals(extension, ".json") ? !JsonDocuments.MayBeOne(open) : NotData.Contains(extension);
    }

    // A pipe has no length, and opening it would wait for a writer.
    public static bool IsDocument(string path) =>
        IsDocument(path, () => new FileInfo(path).Length == 0 ? Stream.Null : InputFile.OpenShared(path));
}
