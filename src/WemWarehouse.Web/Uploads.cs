using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Web;

/// <summary>Files that were sent through the pages, from their trial load until they are confirmed.</summary>
internal sealed class Upload(DirectoryInfo folder, LoadOptions options)
{
    private readonly List<(string Path, string Name)> files = [];

    public DateTime ReceivedAt { get; } = DateTime.UtcNow;

    /// <summary>What the files would change or, once they are loaded, what they changed.</summary>
    public IReadOnlyList<LoadResult> Results { get; private set; } = [];

    /// <summary>Whether it was sent from the set-up page, to which it then leads back.</summary>
    public bool IsOfSetup { get; set; }

    public bool IsLoaded { get; private set; }

    /// <summary>
    /// The word to load came after other files had changed what these would do, so nothing was loaded.
    /// </summary>
    public bool WasOvertaken { get; private set; }

    /// <summary>The word to discard came once the files were being loaded.</summary>
    public bool WasDiscardedLate { get; private set; }

    public bool IsLoading { get; private set; }

    // A sender chooses the name, so each file has a folder of its own and only the name's last part is used.
    public void Add(IFormFile file)
    {
        var name = string.Concat(file.FileName.Split('/', '\\')[^1].Select(Harmless).TakeLast(120)).Trim(' ', '.');
        name = name.Length == 0 ? "file" : name;
        var path = Path.Combine(folder.CreateSubdirectory($"{files.Count}").FullName, $"upload-{name}");
        using var copy = File.Create(path);
        file.CopyTo(copy);
        files.Add((path, name));
    }

    public void Preview(Warehouse warehouse, string user)
    {
        lock (files)
        {
            if (!IsLoaded)
                Results = warehouse.Load(Paths(), OptionsFor(user) with { DryRun = true });
        }
    }

    /// <summary>Uses one of its files, or an entry of one, by the name that its result has.</summary>
    public T Open<T>(string name, Func<InputFile, T> use)
    {
        lock (files)
        {
            using var finder = new FileFinder(notify: _ => { });
            try
            {
                foreach (var file in Paths().Where(File.Exists).SelectMany(finder.Find))
                {
                    if (NameOf(file.Name) == name)
                        return use(file with { Name = name });
                }
            }
            catch (RefusalException refusal)
            {
                throw WarehouseException.BadRequest(string.Join(' ', refusal.Problems));
            }

            throw WarehouseException.NotFound("That file is no longer held. Send it again.");
        }
    }

    public void Confirm(Warehouse warehouse, string user)
    {
        lock (files)
        {
            if (IsLoaded)
                return;
            if (!Directory.Exists(folder.FullName))
                throw WarehouseException.NotFound("That upload was discarded. Send its files again.");
            IsLoading = true;
            try
            {
                (Results, IsLoaded) = warehouse.LoadAsPreviewed(Paths(), OptionsFor(user), Results);
                WasOvertaken = !IsLoaded;
            }
            finally
            {
                IsLoading = false;
            }

            if (IsLoaded)
                DeleteFiles();
        }
    }

    /// <summary>False if it is too late. It waits for a load that is under way.</summary>
    public bool Discard()
    {
        lock (files)
        {
            DeleteFiles();
            WasDiscardedLate = IsLoaded;
            return !IsLoaded;
        }
    }

    private static char Harmless(char c) =>
        char.IsControl(c) || "<>:\"|?*".Contains(c, StringComparison.Ordinal) ? '_' : c;

    private void DeleteFiles()
    {
        if (Directory.Exists(folder.FullName))
            folder.Delete(recursive: true);
    }

    private List<string> Paths() => [.. files.OrderBy(file => file.Name, StringComparer.Ordinal).Select(f => f.Path)];

    private LoadOptions OptionsFor(string user) => options with { LoadedBy = user, NameOf = NameOf };

    private string NameOf(string source) =>
        files.Aggregate(source, (text, file) => text.Replace(file.Path, file.Name, StringComparison.Ordinal));
}

internal sealed class Uploads : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromHours(1);

    private readonly ConcurrentDictionary<Guid, Upload> waiting = [];

    public Guid Receive(IEnumerable<IFormFile> files, LoadOptions options)
    {
        foreach (var (old, _) in waiting.Where(each => DateTime.UtcNow - each.Value.ReceivedAt > Patience))
            Forget(old);

        var id = Guid.NewGuid();
        var upload = waiting[id] = new(Directory.CreateTempSubdirectory("wem-upload-"), options);
        foreach (var file in files)
            upload.Add(file);
        return id;
    }

    public Upload Find(Guid id) => waiting.GetValueOrDefault(id)
        ?? throw WarehouseException.NotFound("That upload is no longer held. Send its files again.");

    /// <summary>False if its files have been loaded, in which case its page is kept to say so.</summary>
    public bool TryDiscard(Guid id)
    {
        if (waiting.GetValueOrDefault(id)?.Discard() == false)
            return false;
        Forget(id);
        return true;
    }

    private void Forget(Guid id)
    {
        if (waiting.TryRemove(id, out var upload))
            upload.Discard();
    }

    public void Dispose()
    {
        foreach (var id in waiting.Keys)
            Forget(id);
    }
}
