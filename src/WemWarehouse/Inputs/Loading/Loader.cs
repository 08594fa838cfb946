using WemWarehouse.Engines;
using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Scenarios;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Loads files one at a time, each whole or not at all, and records every one. The caller holds the load lock.
/// </summary>
internal sealed class Loader(Session session, LoadOptions options, Action<string> progress, Action<string> notify)
{
    private readonly InputKind? wanted = options.Kind is null ? null : InputKinds.Named(options.Kind);
    private readonly LoadLedger ledger = new(session, options.LoadedBy);

    private readonly List<ScratchTable> scratchTables = [];
    private readonly DryRun? dryRun = options.DryRun ? new(session) : null;
    private Replacement? replacement;
    private int firstLoadId;

    /// <summary>Set while a file from the operator's site loads.</summary>
    private FetchedFile? fetched;

    /// <summary>
    /// <paramref name="report"/> is given each result as it is committed, before its doubts are known.
    /// </summary>
    public List<LoadResult> Load(IReadOnlyList<string> paths, Action<LoadResult> report)
    {
        Replacement.RefuseBadSpan(options);
        if (options.Scenario is not null && options.Replace)
            throw WarehouseException.BadRequest("A scenario withdraws no fact, so it takes no --replace.");
        if (options.Scenario is not null)
            _ = Scenario.Named(options.Scenario);
        return dryRun is null ? LoadAll(paths, report) : dryRun.Run(() => LoadAll(paths, _ => { }));
    }

    /// <summary><paramref name="report"/> is given each file's results as they are committed.</summary>
    public List<LoadResult> Load(IEnumerable<FetchedFile> files, Action<FetchedFile, List<LoadResult>> report)
    {
        firstLoadId = ledger.NextLoadId();
        var results = new List<LoadResult>();
        using var finder = new FileFinder(notify: _ => { });
        foreach (var file in files)
        {
            fetched = file;
            var loads = Renamed(finder.Find(file.Path), file.NameOf).SelectMany(Load).ToList();
            results.AddRange(loads);
            report(file, loads);
        }

        return Finish(results);
    }

    /// <summary>Works out what follows from a command's loads taken together. The caller holds a transaction.</summary>
    public static void Assess(Session session, List<LoadResult> results)
    {
        if (results.Exists(result => result.RowsSuperseded + result.RowsWithdrawn > 0) || HasWithdrawals(session))
            UndoneChanges.Record(session, results[0].LoadId);
        session.Call("runs.refresh_previews");
        Plausibility.Note(session, results);
    }

    // A row that was withdrawn comes back as a new one, and supersedes nothing.
    private static bool HasWithdrawals(Session session) =>
        session.Exists("SELECT 1 FROM ops.file_load WHERE rows_withdrawn > 0");

    private static IEnumerable<InputFile> Renamed(IEnumerable<InputFile> files, Func<string, string> nameOf) =>
        from file in files
        select file with { Name = nameOf(file.Name), Fault = file.Fault is null ? null : nameOf(file.Fault) };

    private List<LoadResult> LoadAll(IReadOnlyList<string> paths, Action<LoadResult> report)
    {
        firstLoadId = ledger.NextLoadId();
        if (options.Replace)
            replacement = GatherKeys(paths);

        var results = new List<LoadResult>();
        using var finder = new FileFinder(notify);
        foreach (var result in Files(finder, paths).SelectMany(Load))
        {
            results.Add(result);
            report(result);
        }

        return Finish(results);
    }

    private List<LoadResult> Finish(List<LoadResult> results)
    {
        foreach (var table in scratchTables.Concat(replacement?.Tables ?? []).DistinctBy(table => table.Name))
            table.Drop();
        if (options.Scenario is not null || !results.Exists(result => result.RowsAdded + result.RowsWithdrawn > 0))
            return results;
        if (dryRun is null)
            session.InTransaction(() => Assess(session, results));
        else
            Assess(session, results);
        return results;
    }

    private IEnumerable<InputFile> Files(FileFinder finder, IReadOnlyList<string> paths) =>
        Renamed(MappingFiles.First(finder, paths), options.NameOf);

    private T Read<T>(InputFile file, Func<KnownFile, T> read) => KnownFile.Read(
        file,
        wanted,
        () => Mapping.Saved(session),
        known => read(known with { Sheets = known.Sheets.ConvertAll(sheet => sheet with { Days = fetched?.Days }) }));

    private Replacement GatherKeys(IReadOnlyList<string> paths)
    {
        var gathered = new Replacement(session, options, firstLoadId);
        using var finder = new FileFinder(notify: _ => { });
        foreach (var file in Files(finder, paths))
        {
            try
            {
                foreach (var sheet in Read(file, known => Stage(known.Sheets)))
                    gathered.Keep(sheet.Kind, sheet.Table);
            }
            catch (RefusalException)
            {
                gathered.UnreadFiles.Add(file.Name); // The load itself says why.
            }
        }

        return gathered;
    }

    private List<LoadResult> Load(InputFile file, int place)
    {
        var sha256 = Task.Run(file.Sha256);
        try
        {
            return TryDirectly(file, sha256) ?? ThroughStaging(file, place, sha256);
        }
        catch (RefusalException refusal)
        {
            var result = new LoadResult(file.Name)
            {
                LoadId = ledger.NextLoadId(),
                Problems = refusal.Problems,
                FitsNoKind = refusal.FitsNoKind,
            };
            ledger.Record(result, sha256.Result, days: null);
            return [result];
        }
    }

    /// <summary>Null if the file has to be compared with what is stored, in which case nothing was kept.</summary>
    private List<LoadResult>? TryDirectly(InputFile file, Task<string?> sha256)
    {
        if (options.Replace || options.DryRun || options.Scenario is not null || file.IsWorkbook)
            return null;
        try
        {
            return session.InTransaction(() => Read(file, known => StoreDirectly(known, sha256)));
        }
        catch (RevisionException)
        {
            return null;
        }
    }

    private List<LoadResult>? StoreDirectly(KnownFile file, Task<string?> sha256)
    {
        if (!file.Sheets.TrueForAll(sheet => DirectLoad.Suits(sheet.Kind) && !IsRefetched(sheet)))
            return null;

        var results = new List<LoadResult>();
        foreach (var sheet in file.Sheets)
        {
            var stored = new DirectLoad(session, sheet, ledger.NextLoadId()).Run(progress);
            results.Add(Record(sheet, stored, sha256.Result, skipped: []));
        }

        return results;
    }

    private List<LoadResult> ThroughStaging(InputFile file, int place, Task<string?> sha256)
    {
        var (merges, known) = Read(file, each => (Prepare(each), each));
        progress($"Storing {file.Name}");

        List<LoadResult> Merge()
        {
            var results = new List<LoadResult>();
            foreach (var (merge, sheet) in merges.Zip(known.Sheets))
            {
                var stored = merge(ledger.NextLoadId());
                results.Add(Record(sheet, stored, sha256.Result, results.Count == 0 ? known.Skipped : []));
            }

            return results;
        }

        // NEM12 is read as it is merged.
        List<LoadResult> Store() =>
            known.Sheets.Exists(sheet => sheet.Layout is null) ? KnownFile.WhileUnchanged(file, Merge) : Merge();

        return dryRun is null ? session.InTransaction(Store) : dryRun.Store(place, Store);
    }

    /// <summary>Reads each sheet, and returns what will store it under a given load.</summary>
    private List<Func<int, StoredSheet>> Prepare(KnownFile file)
    {
        if (options.Scenario is { } name)
            return PrepareScenario(file, name);

        var staged = new Queue<StagedSheet>(Stage(file.Sheets.FindAll(sheet => sheet.Layout is not null)));
        return file.Sheets.ConvertAll<Func<int, StoredSheet>>(sheet =>
        {
            if (sheet.Layout is null)
                return loadId => new ChannelMerge(session, sheet, loadId, replacement).Run();
            var rows = staged.Dequeue();
            return loadId =>
                new FactMerge(session, rows, loadId) { FirstLoadId = firstLoadId, Fetched = fetched }.Run(replacement);
        });
    }

    private List<Func<int, StoredSheet>> PrepareScenario(KnownFile file, string name)
    {
        file.Sheets.ForEach(sheet => ScenarioMerge.RefuseIfUnread(sheet.Kind, sheet.Name));
        return Stage(file.Sheets).ConvertAll<Func<int, StoredSheet>>(sheet => loadId =>
            new ScenarioMerge(session, Scenario.Open(session, name, options.LoadedBy), sheet.Kind, loadId)
                .Store(sheet));
    }

    private List<StagedSheet> Stage(List<KnownSheet> sheets)
    {
        var staged = new List<StagedSheet>();
        foreach (var sheet in sheets)
            staged.Add(StagedSheet.Read(session, sheet, $"incoming_{staged.Count}", progress));
        scratchTables.AddRange(staged.Select(sheet => sheet.Table));

        // NEM12 sheets may hold different channels of one reading.
        var headed = staged.FindAll(sheet => sheet.Source.Layout is not null);
        foreach (var (index, sheet) in headed.Index())
        {
            foreach (var earlier in headed.Take(index).Where(earlier => earlier.Kind == sheet.Kind))
                sheet.RefuseIfItContradicts(session, earlier);
        }

        return staged;
    }

    private bool IsRefetched(KnownSheet sheet) => fetched is { Days: var days }
        && new Selection("ops.file_load", "load_id").Where("source_file", sheet.Name)
            .Where("first_date", "<=", days.Last)
            .Where("last_date", ">=", days.First)
            .First(session) is not null;

    private LoadResult Record(KnownSheet source, StoredSheet sheet, string? sha256, List<string> skipped)
    {
        var skipWarnings = skipped.Select(reason => $"A sheet was skipped. {reason}");
        var result = sheet.AsLoad(ledger.NextLoadId()) with
        {
            Warnings = [.. sheet.Warnings, .. skipWarnings, .. WithdrawalWarnings(sheet)],
            Layout = source.Layout is { IsOwn: false } layout ? layout.Name : null,
        };
        if (sheet is { Kind.NotesWiderChange: { } procedure, ScenarioId: null } && sheet.Added + sheet.Withdrawn > 0)
            session.Call(procedure, new { load_id = result.LoadId });
        ledger.Record(result, sha256, sheet.Days, options.RecordedAs(result.Source), sheet.ScenarioId);
        return result;
    }

    // A withdrawn outage or instruction leaves no gap, so nothing else would show that it is missing.
    private IEnumerable<string> WithdrawalWarnings(StoredSheet sheet)
    {
        if (sheet.Withdrawn == 0 || replacement is null)
            return [];
        return replacement.UnreadFiles.Select(unread =>
            $"{sheet.Name}: the rows withdrawn may include some that the refused file {unread} was to keep. "
            + "Mend it and load it before settling.");
    }
}
