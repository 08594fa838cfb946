using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>The periods that a job would not publish, and the acknowledgements that let it.</summary>
internal static class Holds
{
    public const int LongestReason = 1_000;

    public static Selection Acknowledgements { get; } =
        new Selection("report.acknowledgement").Where("revoked_at IS NULL").OrderBy("acknowledgement_id");

    public static string Remedy(Period period) =>
        $"Mend the data, or publish it with \"wem settle {period.Name}\", "
        + $"or say why it is right with \"wem acknowledge {period.Name} --reason TEXT\".";

    /// <summary>What keeps a job from publishing a run, and has not been acknowledged.</summary>
    public static List<Row> Warnings(Session session, int runId) =>
        new Selection("cautions.serious_warning").OfRun(runId).OrderBy("warning", "subject").Rows(session);

    public static List<string> Reasons(Session session, int runId) =>
    [
        .. from warning in Warnings(session, runId)
           group warning.Text("subject") by warning.Text("warning") into alike
           select Doubts.Sentence(alike.Key, alike),
    ];

    /// <summary>The run that holds a period, or else its published one.</summary>
    public static int RunOf(Session session, Period period) =>
        new Selection("previews.held_period").OfPeriod(period).First(session)?.Int("run_id")
        ?? RunLedger.RequirePublished(session, period);

    /// <summary>Returns what it acknowledged: the run's serious warnings, or those of one subject.</summary>
    public static Table Acknowledge(Session session, int runId, string? subject, string? reason, string author)
    {
        var arguments = new { run_id = runId, subject, reason = Reason(reason), recorded_by = author };
        using var runs = session.Lock(WorkLock.Run);
        var subjects = Warnings(session, runId).Select(warning => warning.Text("subject")).Distinct().ToList();
        if (subjects.Count == 0)
            throw WarehouseException.BadRequest($"Run {runId} has no serious warning left to acknowledge.");
        if (subject is not null && !subjects.Contains(subject, StringComparer.OrdinalIgnoreCase))
        {
            throw WarehouseException.BadRequest(
                Doubts.Sentence($"Run {runId} has no serious warning of \"{subject}\". It has them of", subjects));
        }

        return session.InTransaction(() => session.Call("cautions.acknowledge", arguments));
    }

    public static void Revoke(Session session, int number, string author)
    {
        using var runs = session.Lock(WorkLock.Run);
        if (!Acknowledgements.Where("acknowledgement_id", number).Any(session))
            throw WarehouseException.BadRequest($"No acknowledgement {number} stands. \"wem acknowledge\" lists them.");
        session.Call("cautions.revoke_acknowledgement", new { acknowledgement_id = number, revoked_by = author });
    }

    /// <summary>A person's reason, as the record keeps it.</summary>
    public static string Reason(string? typed) => typed?.Trim().ReplaceLineEndings("\n") switch
    {
        null or "" => throw WarehouseException.BadRequest("Give a reason. It is kept on record, with your name."),
        { Length: > LongestReason } => throw WarehouseException.BadRequest(
            $"A reason may have {Formats.Counted(LongestReason, "character")}. Shorten it."),
        var reason => reason,
    };
}
