using Hangfire;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;

namespace WemWarehouse.Jobs;

/// <summary>Loads each file that has stopped growing, and moves it aside.</summary>
internal sealed class InboxJob(Database database, JobSettings settings, Inbox inbox, Alerts alerts)
{
    [AutomaticRetry(Attempts = 0)]
    [JobDisplayName("Load the inbox")]
    public void Run() => alerts.Watch("The inbox", () =>
    {
        while (!settings.Stopping.IsCancellationRequested && inbox.Ready() is [var path, ..])
        {
            foreach (var result in database.Write(session => Load(session, path)))
                Report(result);

            database.Engine.GiveWay();
        }

        inbox.EndTurn();
    });

    // One entry of an archive can be refused while the others change the bill.
    private static List<string> Reasons(List<LoadResult> results)
    {
        var problems = results.SelectMany(result => result.Problems).ToList();
        var loaded = results.Where(result => !result.IsRefused).Select(result => $"  {Summary(result)}").ToList();
        return problems.Count == 0 || loaded.Count == 0
            ? problems
            : [.. problems, "", "The rest of it did load, and stays loaded unless it is withdrawn:", .. loaded];
    }

    private static string Summary(LoadResult result) =>
        $"Load {result.LoadId}, {result.Source}: {result.Kind}, {Formats.Counted(result.RowsRead, "row")}.";

    private void Report(LoadResult result)
    {
        if (result.IsRefused)
            alerts.Raise("file_refused", $"{result.Source} was refused.", result.Problems);
        else
            settings.Log(Summary(result));

        foreach (var warning in result.Warnings)
            settings.Log($"warning: {warning}");
        foreach (var note in result.Notes)
            settings.Log($"note: {note}");
    }

    // The file is found, loaded and moved under one lock, so a second worker finds it gone. After a kill between the
    // commit and the move, it loads again and changes nothing.
    private List<LoadResult> Load(Session session, string path)
    {
        using var loads = session.Lock(WorkLock.Load);
        if (!File.Exists(path))
            return [];
        var writtenAt = File.GetLastWriteTimeUtc(path);
        var results = new List<LoadResult>();
        var kept = inbox.RestingPlace(path);
        var options = new LoadOptions
        {
            LoadedBy = "inbox job",
            RecordedAs = source => source.Replace(path, kept, StringComparison.Ordinal),
        };
        try
        {
            new Loader(session, options, _ => { }, settings.Log).Load([path], results.Add);
        }
        catch (Exception e) when (e is not WarehouseException && database.Engine.Explain(e) is null)
        {
            // The database may recover, but this would happen at every turn, and nothing is published while the
            // file waits.
            var problem = $"{path}: a fault in wem stopped its load. "
                + $"\"wem load\" with WEM_DEBUG=1 gives detail to report. {e.GetType().Name}: {e.Message}";
            results.Add(new(path) { Problems = [problem] });
        }

        inbox.PutAside(path, writtenAt, Reasons(results));
        return results;
    }
}
