using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Runs;

/// <summary>Recomputes a run from what it pinned, and compares every row of every result table.</summary>
internal static class Verifier
{
    private const int ReplayId = -1;
    private const int RowsShown = 10;

    public static (bool Holds, Document Report) Verify(Session session, int runId)
    {
        var run = RunLedger.Successful(session, runId);
        using var runs = session.Lock(WorkLock.Run);
        var ids = new { stored = runId, replay = ReplayId };
        var compared = session.InTransaction(
            () =>
            {
                session.Call("runs.replay", new { replay_id = ReplayId, from_run_id = runId, to_run_id = runId, causes = 0 });
                return StoredTable.In(session, "result").Select(table => (
                    table.Name,
                    Rows: session.Count($"SELECT COUNT(*) FROM {table.Name} WHERE run_id = @stored", new { ids.stored }),
                    Differences: session.Query(Differences(table), ids))).ToList();
            },
            keep: false);

        var differing = compared.Where(table => table.Differences.Rows.Any()).ToList();
        var basis = $"loads up to {run.Int("load_id")} and the rules of {run.Text("rules_date")}";
        var report = new Document(differing.Count == 0
            ? $"Run {runId} of {run.Text("trading_month")} holds: all {Formats.Counted(compared.Sum(t => t.Rows), "stored row")} match a recomputation from {basis}."
            : $"Run {runId} of {run.Text("trading_month")} does not match a recomputation from {basis}. A stored result or input has been altered.");
        differing.ForEach(table => report.Add($"{table.Name} (up to {RowsShown} rows)", table.Differences));
        return (differing.Count == 0, report);
    }

    // Counting each distinct row on both sides also catches a row that was repeated.
    private static string Differences(StoredTable table)
    {
        var columns = string.Join(", ", table.Columns.Where(c => c != "run_id"));
        const string Excess = "SUM(CASE WHEN run_id = @stored THEN 1 ELSE -1 END)";
        return $"""
            SELECT CASE WHEN {Excess} > 0 THEN 'stored' ELSE 'recomputed' END AS only_in, {columns}
            FROM {table.Name} WHERE run_id IN (@stored, @replay)
            GROUP BY {columns} HAVING {Excess} <> 0
            ORDER BY {columns} OFFSET 0 ROWS FETCH NEXT {RowsShown} ROWS ONLY
            """;
    }
}
