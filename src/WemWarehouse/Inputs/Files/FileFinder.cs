using System.IO.Compression;

namespace WemWarehouse.Inputs.Files;

/// <summary>Turns paths into files to load: a folder's by name, and an archive's one at a time through a scratch folder.</summary>
internal sealed class FileFinder(Action<string> notify) : IDisposable
{
    private static readonly string[] NotData = [".md", ".pdf", ".doc", ".docx", ".png", ".jpg", ".json", ".log", ".ini", ".db", ".parquet"];

    private readonly Unpacker unpacker = new();

    /// <summary>What a file manager or a spreadsheet leaves beside real files.</summary>
    public static bool IsClutter(string name) => name.StartsWith('.') || name.StartsWith("~$", StringComparison.Ordinal) || name == "__MACOSX" || IsWarehouse(name);

    public static bool IsDocument(string name) => NotData.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    public IEnumerable<InputFile> Find(string path)
    {
        if (Directory.Exists(path))
            return InFolder(path).DefaultIfEmpty(InputFile.Unreadable(path, "the folder has no files to load."));
        if (IsWarehouse(path))
            return [InputFile.Unreadable(path, "this is a warehouse, not an input file. Name it with --db.")];
        return File.Exists(path) ? Expand(path, path, depth: 0) : [InputFile.Unreadable(path, "there is no such file or folder. Check the path.")];
    }

    public void Dispose() => unpacker.Dispose();

    private static bool IsWarehouse(string name) => Path.GetFileName(name).Contains(".duckdb", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<InputFile> Attempt(string name, Func<IEnumerable<InputFile>> find)
    {
        try
        {
            return find();
        }
        catch (InvalidDataException e)
        {
            return [InputFile.Unreadable(name, $"it cannot be unpacked: {e.Message}")];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return [InputFile.Unreadable(name, $"it cannot be read: {e.Message}")];
        }
    }

    private bool IsWanted(string name, string fullName)
    {
        var isData = !IsDocument(name);
        if (!isData && !IsClutter(name))
            notify($"{fullName}: skipped, as it is not a data file.");
        return isData && !IsClutter(name);
    }

    // A link to a folder is not followed, because it could lead back here.
    private IEnumerable<InputFile> InFolder(string folder) => Attempt(folder, () => Directory.GetFileSystemEntries(folder)
        .Order(StringComparer.Ordinal)
        .Where(path => IsWanted(Path.GetFileName(path), path))
        .SelectMany(path => !Directory.Exists(path) ? Expand(path, path, depth: 0) : new DirectoryInfo(path).LinkTarget is null ? InFolder(path) : []));

    private IEnumerable<InputFile> Expand(string name, string path, int depth) => Attempt(name, () =>
    {
        var start = new byte[4];
        using (var file = InputFile.OpenShared(path))
        {
            if (!file.CanSeek)
                throw new IOException("a pipe can be read only once. Save it to a file first.");
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        if (depth == 0)
            unpacker.Begin(new FileInfo(path).Length);
        return start switch
        {
            [0xD0, 0xCF, 0x11, 0xE0] => [InputFile.Unreadable(name, "this is an old .xls workbook, or one with a password. Save it as xlsx or CSV, with no password.")],
            [(byte)'P', (byte)'K', 3 or 5, _] => InZip(name, path, depth),
            [0x1F, 0x8B, ..] => Unpacked(name, Deeper(depth), () => unpacker.Gunzip(path)),
            _ => [new(name, path)],
        };
    });

    private static int Deeper(int depth) => depth < Limits.ArchiveDepth
        ? depth + 1
        : throw new InvalidDataException($"archives are nested more than {Limits.ArchiveDepth} deep. Unpack the outer ones first.");

    private IEnumerable<InputFile> InZip(string name, string path, int depth)
    {
        List<(string Name, int Index)> entries;
        using (var zip = ZipFile.OpenRead(path))
        {
            var isWorkbook = zip.GetEntry("xl/workbook.xml") is not null;
            unpacker.RefuseIfTooLarge(zip, isWorkbook ? Limits.WorkbookBytes : Limits.UnpackedBytes);
            if (isWorkbook)
                return [new(name, path, IsWorkbook: true)];
            entries = [.. zip.Entries.Select((entry, index) => (entry.FullName, index))
                .Where(e => e.FullName.Split('/', '\\') is [.., { Length: > 0 } last] parts && !parts.Contains("__MACOSX") && IsWanted(last, $"{name}/{e.FullName}"))
                .OrderBy(e => e.FullName, StringComparer.Ordinal)];
        }

        return entries.Count == 0 ? [InputFile.Unreadable(name, "the zip has no files to load.")] : Entries(name, path, entries, Deeper(depth));
    }

    private IEnumerable<InputFile> Entries(string name, string path, List<(string Name, int Index)> entries, int depth)
    {
        using var zip = ZipFile.OpenRead(path);
        foreach (var file in entries.SelectMany(e => Unpacked($"{name}/{e.Name}", depth, () => unpacker.Extract(zip.Entries[e.Index]))))
            yield return file;
    }

    private IEnumerable<InputFile> Unpacked(string name, int depth, Func<string> unpack)
    {
        string? scratch = null;
        foreach (var file in Attempt(name, () => Expand(name, scratch = unpack(), depth)))
            yield return file;
        if (scratch is not null)
            File.Delete(scratch);
    }
}
