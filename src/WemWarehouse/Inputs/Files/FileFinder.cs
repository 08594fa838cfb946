using System.IO.Compression;
using static WemWarehouse.Inputs.Files.InputFile;

namespace WemWarehouse.Inputs.Files;

/// <summary>
/// Turns paths into files to load: a folder's by name, and an archive's one at a time through a scratch folder.
/// </summary>
internal sealed class FileFinder(Action<string> notify) : IDisposable
{
    private readonly Unpacker unpacker = new();

    public IEnumerable<InputFile> Find(string path)
    {
        if (Directory.Exists(path))
            return InFolder(path).DefaultIfEmpty(Unreadable(path, "the folder has no files to load."));
        if (!File.Exists(path) && Wildcards.AreIn(path))
            return Matching(path).DefaultIfEmpty(Unreadable(path, "no file to load matches it. Check the pattern."));
        if (FileNames.IsWarehouse(path))
            return [Unreadable(path, "this is a warehouse, not an input file. Name it with --db.")];
        if (!File.Exists(path))
            return [Unreadable(path, "there is no such file or folder. Check the path.")];
        return Expand(path, path, depth: 0);
    }

    public void Dispose() => unpacker.Dispose();

    private static IEnumerable<InputFile> Attempt(string name, Func<IEnumerable<InputFile>> find)
    {
        try
        {
            return find();
        }
        catch (InvalidDataException e)
        {
            return [Unreadable(name, $"it cannot be unpacked: {e.Message}")];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return [Unreadable(name, $"it cannot be read: {e.Message}")];
        }
    }

    private static int Deeper(int depth) => depth < Limits.ArchiveDepth
        ? depth + 1
        : throw new InvalidDataException(
            $"archives are nested more than {Limits.ArchiveDepth} deep. Unpack the outer ones first.");

    // Each is a zip of parts, which would otherwise be refused one by one.
    private static string? OtherSpreadsheet(ZipArchive zip)
    {
        if (zip.GetEntry("xl/workbook.bin") is not null)
            return "a binary workbook (xlsb)";
        var isOpenDocument = zip.GetEntry("mimetype") is not null && zip.GetEntry("content.xml") is not null;
        return isOpenDocument ? "an OpenDocument file (ods)" : null;
    }

    private bool IsWanted(string path) =>
        !FileNames.IsClutter(Path.GetFileName(path)) && !Skips(path, FileNames.IsDocument(path));

    private bool IsWanted(string zipName, ZipArchiveEntry entry)
    {
        var parts = entry.FullName.Split('/', '\\');
        var name = parts[^1];
        var isFolder = name.Length == 0;
        if (isFolder || parts.Contains("__MACOSX") || FileNames.IsClutter(name))
            return false;
        Stream Open() => entry.IsEncrypted ? throw new InvalidDataException("It has a password.") : entry.Open();
        return !Skips($"{zipName}/{entry.FullName}", FileNames.IsDocument(name, Open));
    }

    private bool Skips(string name, bool isDocument)
    {
        if (isDocument)
            notify($"{name}: skipped, as it is not a data file.");
        return isDocument;
    }

    private IEnumerable<InputFile> Matching(string pattern) =>
        Attempt(pattern, () => Wildcards.Expand(pattern).ToList().Where(IsWanted).SelectMany(Find));

    private IEnumerable<InputFile> InFolder(string folder) => Attempt(folder, () =>
        Directory.GetFileSystemEntries(folder)
            .Order(StringComparer.Ordinal)
            .Where(IsWanted)
            .SelectMany(InFolderEntry));

    private IEnumerable<InputFile> InFolderEntry(string path)
    {
        if (!Directory.Exists(path))
            return Expand(path, path, depth: 0);

        // A link to a folder is not followed, because it could lead back here.
        return new DirectoryInfo(path).LinkTarget is null ? InFolder(path) : [];
    }

    private IEnumerable<InputFile> Expand(string name, string path, int depth) => Attempt(name, () =>
    {
        var start = FirstBytes(path);
        if (depth == 0)
            unpacker.Begin(new FileInfo(path).Length);
        return start switch
        {
            [0xD0, 0xCF, 0x11, 0xE0] => [new(name, path, IsWorkbook: true)],
            [(byte)'P', (byte)'K', 3 or 5, _] => InZip(name, path, depth),
            [0x1F, 0x8B, ..] => Unpacked(name, Deeper(depth), () => unpacker.Gunzip(path)),
            _ => [new(name, path)],
        };
    });

    private IEnumerable<InputFile> InZip(string name, string path, int depth)
    {
        using var zip = OpenZip(path);
        if (OtherSpreadsheet(zip) is { } format)
            return [Unreadable(name, $"this is {format}, which is not read. Save it as xlsx or CSV.")];

        var isWorkbook = XlsxRecords.IsWorkbook(zip);
        unpacker.RefuseIfTooLarge(zip, isWorkbook ? Limits.WorkbookBytes : Limits.UnpackedBytes);
        if (isWorkbook)
            return [new(name, path, IsWorkbook: true)];
        if (JsonDocuments.IsDayOfDispatch(zip))
            return [new(name, path) { IsDayOfDispatch = true }];

        var wanted = zip.Entries.Index()
            .Where(entry => IsWanted(name, entry.Item))
            .OrderBy(entry => entry.Item.FullName, StringComparer.Ordinal)
            .Select(entry => entry.Index)
            .ToList();
        if (wanted.Count == 0)
            return [Unreadable(name, "the zip has no files to load.")];
        return Entries(name, path, wanted, Deeper(depth));
    }

    private IEnumerable<InputFile> Entries(string name, string path, List<int> indexes, int depth)
    {
        using var zip = OpenZip(path);
        foreach (var entry in indexes.Select(index => zip.Entries[index]))
        {
            foreach (var file in Unpacked($"{name}/{entry.FullName}", depth, () => unpacker.Extract(entry)))
                yield return file;
        }
    }

    private IEnumerable<InputFile> Unpacked(string name, int depth, Func<string> unpack)
    {
        string? scratch = null;
        var files = Attempt(name, () =>
        {
            scratch = unpack();
            return Expand(name, scratch, depth);
        });
        foreach (var file in files)
            yield return file;
        if (scratch is not null)
            File.Delete(scratch);
    }
}
