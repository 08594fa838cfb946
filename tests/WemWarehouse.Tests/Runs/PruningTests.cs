using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Runs;

public sealed class PruningTests
{
    [SkippableTheory]
    [BothEngines]
    public void Pruning_deletes_the_results_of_old_trials_and_of_no_other_run(On engine)
    {
        using var box = SmallMarket.Loaded(engine);
        var superseded = box.Settle("2010-02");
        var oldTrial = box.Settle("2010-02", new() { Trial = true });
        var newTrial = box.Settle("2010-02", new() { Trial = true });
        var published = box.Settle("2010-02");

        // 15:59 and 16:00 UTC are either side of midnight in Perth.
        box.Execute("UPDATE ops.run SET started_at = '2020-06-30 15:59:00', finished_at = '2020-06-30 16:01:00'");
        box.Execute($"UPDATE ops.run SET started_at = '2020-06-30 16:00:00' WHERE run_id = {newTrial}");
        var tables = box.Database.Read(session => StoredTable.In(session, "result"));
        int RowsOf(int runId) => tables.Sum(table => box.Count($"{table.Name} WHERE run_id = {runId}"));
        var rows = RowsOf(published);
        Assert.NotEqual(0, rows);

        box.Wem("prune", "--before", "2020-07-01", "--dry-run")
            .Exits(0)
            .Says($"Run {oldTrial} ", "Would prune 1 trial.");
        Assert.Equal(rows, RowsOf(oldTrial));

        box.Wem("prune", "--before", "2020-07-01").Exits(0).Says("Pruned 1 trial.");
        Assert.Equal([rows, 0, rows, rows], new[] { superseded, oldTrial, newTrial, published }.Select(RowsOf));
        Assert.Equal(
            ["superseded", "pruned", "trial", "published"],
            box.Rows("SELECT status FROM report.dim_run ORDER BY run_id"));
        box.Wem("verify", $"{oldTrial}").Exits(3).Says("it is pruned");
        box.Wem("prune").Exits(2).Says("--before");
    }

    [SkippableTheory]
    [BothEngines]
    public void The_job_prunes_only_the_estimates_that_nothing_has_used_for_some_days(On engine)
    {
        using var box = SmallWeek.LoadedWeek(engine);
        List<Period> week = [Period.Parse(SmallWeek.Week)];
        box.Settle(SmallWeek.Week, new() { Trial = true });
        box.Database.Change(session =>
        {
            WemWarehouse.Runs.Prudentials.Estimate(session, [.. week, .. week], "somebody", _ => { });
            return session.Execute("UPDATE ops.run SET started_at = '2024-03-01', finished_at = '2024-03-01'");
        });
        List<string> PrunedOn(int dayOfMarch)
        {
            var settings = new Jobs.JobSettings { Clock = new StoppedClock(new(2024, 3, dayOfMarch)) };
            using var alerts = new Jobs.Alerts(settings);
            new Jobs.PruneJob(box.Database, settings, alerts).Run();
            return box.Rows("SELECT run_id FROM report.dim_run WHERE status = 'pruned' ORDER BY run_id");
        }

        // Run 1 is a person's, and run 3 is the week's estimate until the week is published.
        Assert.Empty(PrunedOn(14));
        Assert.Equal(["2"], PrunedOn(17));
        box.Settle(SmallWeek.Week);
        Assert.Equal(["2", "3"], PrunedOn(17));
    }
}
