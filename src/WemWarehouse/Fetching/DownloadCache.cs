using System.Security.Cryptography;
using System.Text;
using WemWarehouse.Engines;
using WemWarehouse.Engines.Embedded;

namespace WemWarehouse.Fetching;

/// <summary>
/// Whole downloads, by address and version. A year's file serves each of its weeks, and a fetch that was stopped goes
/// on from what it had. One fetch at a time holds the folder.
/// </summary>
internal sealed class DownloadCache : IDisposable
{
    private const string Extension = ".download";

    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(45);

    private readonly DirectoryInfo folder;
    private readonly FileStream turn;

    public DownloadCache(string path, Action<string> notify, CancellationToken stop)
    {
        folder = Directory.CreateDirectory(path);
        turn = TakeTurn(notify, stop);
        foreach (var old in Files("").Where(file => file.LastWriteTimeUtc < DateTime.UtcNow - KeptFor))
            old.Delete();
    }

    /// <summary>Where a download is written until it is whole.</summary>
    public string Draft => Path.Combine(folder.FullName, "draft");

    public static string UsualPlace(Engine engine)
    {
        var own = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return engine is EmbeddedEngine file ? $"{file.FullPath}.fetched" : Path.Combine(own, "wem", "fetched");
    }

    /// <summary>Null unless this very version is here.</summary>
    public string? Find(SiteFile file)
    {
        if (file.Version is null || !File.Exists(PathOf(file)))
            return null;
        File.SetLastWriteTimeUtc(PathOf(file), DateTime.UtcNow);
        return PathOf(file);
    }

    /// <summary>Makes the draft the one version of its address.</summary>
    public string Keep(SiteFile file)
    {
        foreach (var earlier in Files(Hash(file.Address.AbsoluteUri)))
            earlier.Delete();
        File.Move(Draft, PathOf(file));
        return PathOf(file);
    }

    public void Dispose()
    {
        File.Delete(Draft);
        turn.Dispose();
    }

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..24];

    private FileInfo[] Files(string prefix) => folder.GetFiles($"{prefix}*{Extension}");

    private string PathOf(SiteFile file) =>
        Path.Combine(folder.FullName, $"{Hash(file.Address.AbsoluteUri)}-{Hash(file.Version ?? "")}{Extension}");

    private FileStream TakeTurn(Action<string> notify, CancellationToken stop)
    {
        var path = Path.Combine(folder.FullName, "lock");
        for (var tries = 0; ; tries++)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                if (tries == 0)
                    notify("Waiting for another fetch to end.");
                Task.Delay(TimeSpan.FromSeconds(0.2), stop).GetAwaiter().GetResult();
            }
        }
    }
}
