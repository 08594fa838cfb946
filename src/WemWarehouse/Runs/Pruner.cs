using WemWarehouse.Engines;

namespace WemWarehouse.Runs;

internal static class Pruner
{
    /// <summary>Deletes the results of some trials, which are chosen under the run lock. Returns their rows.</summary>
    public static List<Row> Prune(Session session, Selection trials)
    {
        using var runs = session.Lock(WorkLock.Run);
        var found = trials.Rows(session);
        session.InTransaction(() =>
            found.ForEach(trial => session.Call("runs.prune_trial", new { run_id = trial.Int("run_id") })));
        return found;
    }
}
