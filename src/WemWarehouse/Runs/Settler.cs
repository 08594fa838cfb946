using System.Data.Common;
using WemWarehouse.Engines;
using WemWarehouse.Invoices;
using WemWarehouse.Scenarios;

namespace WemWarehouse.Runs;

/// <summary>Starts the procedures that settle a period. Runs go one at a time, as each may read earlier ones.</summary>
internal static class Settler
{
    private const int LongestMessage = 4000;

    public static RunResult Settle(Session session, RunRequest request)
    {
        using var runs = session.Lock(WorkLock.Run);
        return Run(session, request);
    }

    /// <summary>
    /// Null if the ledger, asked under the lock, says that the period is no longer due. That makes a job safe to run
    /// twice.
    /// </summary>
    public static RunResult? SettleIfDue(Session session, RunRequest request, bool republishesStale)
    {
        using var runs = session.Lock(WorkLock.Run);
        var status =
            new Selection("previews.due_period", "status").OfPeriod(request.Period).First(session)?.Text("status");
        return status == "ready" || (status == "stale" && republishesStale) ? Run(session, request) : null;
    }

    /// <summary>Enters a run in the ledger and pins its inputs. The caller holds the run lock.</summary>
    public static int Open(Session session, RunRequest request) => session.InTransaction(() =>
    {
        var scenario = request.Options.Scenario is { } name ? Scenario.Find(session, name) : null;
        if (scenario is not null)
            ScenarioOverlaps.RefuseRun(session, scenario);
        if (request is { IsTrial: false, Options.Adjustment: { } number })
            InvoiceRecord.RefuseBelowNamed(session, request.Period, number);

        var runId = session.Call("runs.start_run").Rows.Single().Int("run_id");
        foreach (var (setting, value) in request.Overrides)
            session.Call("runs.override_setting", new { run_id = runId, setting, setting_value = value });

        session.Call("runs.open_run", new
        {
            run_id = runId,
            trading_period = request.Period.Name,
            is_trial = request.IsTrial,
            from_date = request.Options.From,
            to_date = request.Options.To,
            rules_date = request.Options.RulesAsAt,
            only = request.Only.Count == 0 ? null : $",{string.Join(',', request.Only.Distinct())},",
            allows_gaps = request.Options.AllowGaps,
            adjustment_number = request.Options.Adjustment,
            scenario_id = scenario?.Id,
            started_by = request.StartedBy,
            program_version = Release.Version,
        });
        if (request.IsUnattended)
            session.Call("runs.leave_unattended", new { run_id = runId });
        return runId;
    });

    private static RunResult Run(Session session, RunRequest request)
    {
        var runId = Open(session, request);
        try
        {
            session.InTransaction(() => session.Call("runs.prepare_run", new { run_id = runId }));
            Compute(session, runId, request.IsTrial);
        }
        catch (DbException error) when (Engine.Overflow(error) is { } overflow)
        {
            Close(session, runId, "failed", overflow);
        }
        catch (Exception error)
        {
            MarkAbandoned(session, runId, error);
            throw;
        }

        return RunLedger.Result(session, runId);
    }

    /// <summary>
    /// The previews follow a publication in its own transaction, which saves the embedded file a second checkpoint. A
    /// load that is under way refreshes them as it ends.
    /// </summary>
    private static void Compute(Session session, int runId, bool isTrial)
    {
        IDisposable? loads = null;
        try
        {
            session.InTransaction(() =>
            {
                session.Call("settle.run", new { run_id = runId });
                loads = isTrial ? null : session.Lock(WorkLock.Load, wait: false);
                if (loads is not null)
                    session.Call("runs.refresh_previews");
            });
        }
        finally
        {
            loads?.Dispose();
        }
    }

    private static void Close(Session session, int runId, string status, string cause)
    {
        var message = cause[..Math.Min(cause.Length, LongestMessage)];
        session.Call("runs.close_run", new { run_id = runId, status, message });
    }

    private static void MarkAbandoned(Session session, int runId, Exception error)
    {
        try
        {
            Close(session, runId, "abandoned", error is DbException fault ? Engine.Cause(fault) : error.Message);
        }
        catch (Exception e) when (e is DbException or InvalidOperationException)
        {
            // The database is out of reach, so the next command marks it.
        }
    }
}
