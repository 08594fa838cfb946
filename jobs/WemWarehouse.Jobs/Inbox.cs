using System.Globalization;
using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Jobs;

/// <summary>The watched folder: which files are waiting, which have stopped growing, and where they go afterwards.</summary>
internal sealed class Inbox(JobSettings settings)
{
    private const string Loaded = "loaded";
    private const string Refused = "refused";

    private static readonly string[] StillCopying = [".part", ".partial", ".filepart", ".tmp", ".crdownload"];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Lock gate = new();
    private Dictionary<string, Sighting> files = [];
    private DateTimeOffset nextTurn;

    public bool HasWaitingFiles() => Look().Exists(file => !file.Value.IsStuck && (!IsPartial(file.Key) || Age(file.Value) < Patience));

    /// <summary>In order of arrival, and by name among those that arrived together.</summary>
    public List<string> Ready() =>
    [
        .. Look().Where(file => !file.Value.IsStuck && !IsPartial(file.Key) && Age(file.Value) >= (file.Value.Length == 0 ? settings.Quiet * 5 : settings.Quiet))
            .OrderBy(file => file.Value.ArrivedAt).ThenBy(file => file.Key, StringComparer.Ordinal).Select(file => file.Key),
    ];

    /// <summary>True if a job should be queued. One is enough until it ends, or until it must have been lost.</summary>
    public bool TryClaimTurn()
    {
        lock (gate)
        {
            if (Now < nextTurn || Ready().Count == 0)
                return false;
            nextTurn = Now + (Patience * 2);
            return true;
        }
    }

    public void EndTurn()
    {
        lock (gate)
            nextTurn = default;
    }

    /// <summary>Moves a file to loaded, or with its reasons to refused. One that was written to again meanwhile stays for another turn.</summary>
    public void PutAside(string path, DateTime writtenAt, IReadOnlyList<string> problems)
    {
        if (File.GetLastWriteTimeUtc(path) != writtenAt)
            return;
        try
        {
            var folder = Directory.CreateDirectory(Path.Combine(settings.Inbox!, problems.Count > 0 ? Refused : Loaded)).FullName;
            var target = Path.Combine(folder, Path.GetFileName(path));
            for (var copy = 2; File.Exists(target); copy++)
                target = Path.Combine(folder, string.Create(CultureInfo.InvariantCulture, $"{Path.GetFileNameWithoutExtension(path)} ({copy}){Path.GetExtension(path)}"));
            if (problems.Count > 0)
                File.WriteAllLines($"{target}.reason.txt", problems);
            File.Move(path, target);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            settings.Log($"{path} could not be moved aside, and is ignored until it changes: {e.Message}");
            lock (gate)
            {
                if (files.TryGetValue(path, out var seen))
                    files[path] = seen with { IsStuck = true };
            }
        }
    }

    private static DateTimeOffset Now => DateTimeOffset.UtcNow;

    private static bool IsPartial(string path) => StillCopying.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static TimeSpan Age(Sighting file) => Now - file.ChangedAt;

    private static IEnumerable<FileInfo> FilesIn(DirectoryInfo folder, bool isTop) => folder.GetFileSystemInfos()
        .Where(entry => !FileFinder.IsClutter(entry.Name) && !FileFinder.IsDocument(entry.Name) && !(isTop && entry is DirectoryInfo { Name: Loaded or Refused }))
        .SelectMany(entry => entry is FileInfo file ? [file] : entry.LinkTarget is null ? FilesIn((DirectoryInfo)entry, isTop: false) : []);

    private List<KeyValuePair<string, Sighting>> Look()
    {
        if (settings.Inbox is null)
            return [];
        lock (gate)
        {
            var now = Now;
            files = FilesIn(new(settings.Inbox), isTop: true).Where(file => file.Exists).ToDictionary(file => file.FullName, file =>
                files.GetValueOrDefault(file.FullName) is var seen && seen?.Length == file.Length && seen.WrittenAt == file.LastWriteTimeUtc
                    ? seen
                    : new Sighting(file.Length, file.LastWriteTimeUtc, seen?.ArrivedAt ?? now, now));
            return [.. files];
        }
    }

    private sealed record Sighting(long Length, DateTime WrittenAt, DateTimeOffset ArrivedAt, DateTimeOffset ChangedAt, bool IsStuck = false);
}
