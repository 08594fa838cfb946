using WemWarehouse.Engines;
using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Kinds.Weekly;
using WemWarehouse.Inputs.Loading;

namespace WemWarehouse.Fetching;

/// <summary>
/// Downloads what has changed of some periods' public files, and then loads it. The warehouse is not held while the
/// site is being asked, and a file that fails never stops another.
/// </summary>
internal sealed class Fetcher(Database database, FetchOptions options)
{
    /// <summary>Past this, what has been downloaded is loaded, so that a long range does not fill the disk.</summary>
    private const long BytesAtOnce = 1L << 30;

    /// <summary>After this many in a row, a feed's other files are left for the next fetch.</summary>
    private const int MostFailures = 3;

    private readonly List<FetchResult> results = [];
    private readonly List<(Feed Feed, SiteFile Site, FetchedFile File)> pending = [];
    private bool isUnreachable;

    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>It is given each result as soon as that is final, before the loads' doubts are known.</summary>
    public Action<FetchResult> Report { get; init; } = _ => { };

    public List<FetchResult> Fetch(IReadOnlyList<Period> periods, CancellationToken stop = default)
    {
        if (periods[0].Last < Period.WeeklyMarketStart || periods[^1].Last.Year > 2049)
            throw WarehouseException.BadRequest("The feeds are of the weekly market, which began on 2023-10-01.");

        try
        {
            // A warehouse that cannot be written should say so before anything is downloaded.
            if (!options.DryRun)
                database.Write(_ => 0);
            var place = options.Cache ?? DownloadCache.UsualPlace(database.Engine);
            using var cache = options.DryRun ? null : new DownloadCache(place, database.Engine.Notify, stop);
            using var site = new OperatorSite(options, stop);
            var ledger = database.IsUnborn ? new(null) : database.Read(session => new FetchLedger(session));
            var visit = new Visit(site, new(site), cache, ledger);
            foreach (var feed in options.Wanted.TakeWhile(_ => !isUnreachable))
                Fetch(visit, feed, feed.Files(periods, options.Clock.GetUtcNow()));
            LoadPending();
            return results;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw WarehouseException.BadRequest(
                $"A download could not be kept: {e.Message} WEM_CACHE names the folder.");
        }
    }

    private void Fetch(Visit visit, Feed feed, IEnumerable<WantedFile> files)
    {
        if (feed.Name == Feeds.LossFactors.Name)
        {
            foreach (var year in files.GroupBy(file => PublishedLossFactors.StartOfYear(file.Days[0])))
                FetchLossFactors(visit, feed, year.Key, [.. year]);
            return;
        }

        var failures = 0;
        foreach (var file in files.TakeWhile(_ => failures < MostFailures && !isUnreachable))
            failures = Fetch(visit, feed, file, onlyAdds: false) == FetchOutcome.Failed ? failures + 1 : 0;
    }

    // Each day's file is huge, and has the same factors. A later one is read only for a facility that has none.
    private void FetchLossFactors(Visit visit, Feed feed, DateOnly year, List<WantedFile> files)
    {
        var days = new { year_date = year, first_date = files[0].Days[0], last_date = files[^1].Days[0] };
        var (isTried, failures) = (false, 0);
        foreach (var file in files.TakeWhile(_ => failures < MostFailures && !isUnreachable))
        {
            LoadPending();
            var count = database.IsUnborn
                ? null
                : database.Read(session => session.Call("facts.count_loss_factors", days).Rows.Single());
            var hasSome = count?.Int("published") > 0;
            var wasRead = !isTried && file.Paths.Any(path => visit.Ledger.Knows(visit.Site.AddressOf(path)));
            if ((hasSome && count!.Int("lacking") == 0 && !wasRead) || (isTried && options.DryRun))
                break;

            var outcome = Fetch(visit, feed, file, onlyAdds: hasSome);
            isTried |= outcome != FetchOutcome.Absent;
            failures += outcome is FetchOutcome.Failed or FetchOutcome.Refused ? 1 : 0;
        }
    }

    /// <summary>A file that is yet to be loaded counts as loaded.</summary>
    private FetchOutcome Fetch(Visit visit, Feed feed, WantedFile wanted, bool onlyAdds)
    {
        var address = visit.Site.AddressOf(wanted.Paths[0]).AbsoluteUri;
        try
        {
            Progress($"Asking for {address}");
            var found = visit.Search.Find(feed, wanted);
            if (found.Count == 0 && wanted.IsExpected)
                Add(new(feed, address, FetchOutcome.Absent));
            foreach (var file in found)
            {
                address = file.Address.AbsoluteUri;
                Take(visit, feed, file, wanted, onlyAdds);
            }

            return found.Count == 0 ? FetchOutcome.Absent : FetchOutcome.Loaded;
        }
        catch (SiteException e)
        {
            isUnreachable = e.Fault == SiteFault.Unreachable;
            var outcome = e.Fault == SiteFault.NotData ? FetchOutcome.Refused : FetchOutcome.Failed;
            Add(new(feed, address, outcome) { Problem = $"{address}: {e.Message}" });
            return outcome;
        }
    }

    private void Take(Visit visit, Feed feed, SiteFile file, WantedFile wanted, bool onlyAdds)
    {
        var address = file.Address.AbsoluteUri;
        var unloaded = visit.Ledger.Unloaded(feed, file, wanted.Days);
        if (unloaded.Count > 0 && visit.Cache is { } cache)
        {
            (file, var path) = cache.Find(file) is { } kept ? (file, kept) : Download(visit.Site, cache, file);
            unloaded = visit.Ledger.Unloaded(feed, file, wanted.Days);
            pending.AddRange(unloaded.Select(days => (feed, file, new FetchedFile(address, path, days, onlyAdds))));
        }

        if (unloaded.Count == 0 || options.DryRun)
        {
            var outcome = unloaded.Count == 0 ? FetchOutcome.Unchanged : FetchOutcome.WouldLoad;
            Add(new(feed, address, outcome) { Bytes = file.Bytes });
        }

        if (pending.Sum(each => each.Site.Bytes) > BytesAtOnce)
            LoadPending();
    }

    private (SiteFile File, string Path) Download(OperatorSite site, DownloadCache cache, SiteFile file)
    {
        const int BarWidth = 10;
        void Show(long bytes, long? whole)
        {
            var done = whole > 0 ? (int)Math.Min(BarWidth, BarWidth * bytes / whole.Value) : 0;
            Progress($"[{new string('#', done),-BarWidth}] {file.Address.Segments[^1]}, {FetchResult.Size(whole)}");
        }

        var sent = site.Download(file, cache.Draft, Show);
        sent = sent with { Version = sent.Version ?? new InputFile("", cache.Draft).Sha256() };
        return (sent, cache.Keep(sent));
    }

    private void LoadPending()
    {
        if (pending.Count == 0)
            return;

        var first = results.Count;
        database.Write(session =>
        {
            using var loads = session.Lock(WorkLock.Load);
            var loader = new Loader(session, new() { LoadedBy = options.LoadedBy }, Progress, database.Engine.Notify);
            return loader.Load(pending.Select(each => each.File), (file, made) => Record(session, file, made));
        });
        var spent = pending.Zip(results.Skip(first))
            .Where(each => !each.First.Feed.IsKept && each.Second.Outcome == FetchOutcome.Loaded);
        foreach (var (download, _) in spent)
            File.Delete(download.File.Path);
        pending.Clear();
    }

    private void Record(Session session, FetchedFile file, List<LoadResult> loads)
    {
        var (feed, site, _) = pending.Find(each => each.File == file);
        var outcome = loads.Exists(load => load.IsRefused) ? FetchOutcome.Refused : FetchOutcome.Loaded;
        if (outcome == FetchOutcome.Loaded)
            session.InTransaction(() => FetchLedger.Record(session, feed, site, file.Days));
        Add(new(feed, file.Address, outcome) { Bytes = site.Bytes, Loads = loads });
    }

    private void Add(FetchResult result)
    {
        results.Add(result);
        Report(result);
    }

    private sealed record Visit(OperatorSite Site, FileSearch Search, DownloadCache? Cache, FetchLedger Ledger);
}
