using System.IO.Compression;
using System.Security.Cryptography;

namespace WemWarehouse.Inputs.Files;

/// <summary>
/// One file that loads whole or not at all. <paramref name="Name"/> is how the user knows it, and
/// <paramref name="Path"/> is where it can be read now. <paramref name="Fault"/> is why it cannot be.
/// </summary>
internal sealed record InputFile(string Name, string Path, bool IsWorkbook = false, string? Fault = null)
{
    /// <summary>A zip of JSON documents that loads as one file.</summary>
    public bool IsDayOfDispatch { get; init; }

    public static InputFile Unreadable(string name, string fault) => new(name, "", Fault: $"{name}: {fault}");

    /// <summary>A spreadsheet may still have the file open.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1 << 16);

    public static ZipArchive OpenZip(string path)
    {
        var file = OpenShared(path);
        try
        {
            return new(file, ZipArchiveMode.Read);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>The four that say what sort of file it is.</summary>
    public static byte[] FirstBytes(string path)
    {
        using var file = OpenShared(path);
        if (!file.CanSeek)
            throw new IOException("a pipe can be read only once. Save it to a file first.");
        var start = new byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start;
    }

    public List<SheetSource> Sheets()
    {
        RefuseIfFaulty();
        if (IsWorkbook)
            return WorkbookSheet.Sources(Name, Path);
        if (IsDayOfDispatch)
            return [JsonDocuments.DayOfDispatch(Name, Path)];
        return [JsonDocuments.Source(Name, Path) ?? DelimitedSheet.Source(Name, Path)];
    }

    public (long Length, DateTime Written) Stamp()
    {
        RefuseIfFaulty();
        return (new FileInfo(Path).Length, File.GetLastWriteTimeUtc(Path));
    }

    /// <summary>Null if the file cannot be read, which loading it will say.</summary>
    public string? Sha256()
    {
        if (Fault is not null)
            return null;
        try
        {
            using var file = OpenShared(Path);
            return Convert.ToHexStringLower(SHA256.HashData(file));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void RefuseIfFaulty()
    {
        if (Fault is not null)
            throw new RefusalException(Fault);
    }
}
