using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Disputes;

/// <summary>One participant's charge on one period's statement.</summary>
internal sealed record StatementLine(Period Period, string Participant, string Charge)
{
    public static StatementLine Typed(Period period, string participant, string charge) =>
        new(period, Words.Code(participant), Words.Standard(charge));

    public Selection In(string view) =>
        new Selection(view).OfPeriod(Period).Where("participant", Participant).Where("charge", Charge);

    public override string ToString() => $"{Participant}'s {Charge} for {Period}";
}

/// <summary>The record of what was done about each difference. It is only ever added to.</summary>
internal static class Disagreements
{
    public const int LongestNote = 2000;

    public static IReadOnlyList<string> Statuses { get; } = ["open", "lodged", "accepted", "rejected", "withdrawn"];

    public static Selection All { get; } = new Selection("report.disagreement").OrderBy("disagreement_id DESC");

    public static Selection OpenDifferences { get; } =
        new Selection("report.open_difference").OrderBy("trading_period", "participant", "charge");

    /// <summary>The one that most needs attention, or else the line's latest. Null if it has none.</summary>
    public static Disagreement? Of(Session session, StatementLine line)
    {
        var number = line.In("disputes.line_standing").First(session)?["disagreement_id"]
            ?? line.In("ops.disagreement").OrderBy("disagreement_id DESC").First(session)?["disagreement_id"];
        return number is int id ? new(session, id) : null;
    }

    /// <summary>
    /// Adds a note to the disagreement with that number. With none, it opens one on the days that nothing answers, or
    /// else adds to the line's own. Returns its number.
    /// </summary>
    public static int Record(
        Session session, StatementLine line, string? status, string? note, string author, int? number = null)
    {
        // A browser counts a line break as one character, and sends it as two.
        note = note?.Trim().ReplaceLineEndings("\n");
        status = status is null ? null : Words.Standard(status);
        if (status is not null && !Statuses.Contains(status))
            throw WarehouseException.BadRequest($"\"{status}\" is not a status. Use {string.Join(", ", Statuses)}.");
        if (string.IsNullOrEmpty(note))
            throw WarehouseException.BadRequest("Give a reason or a note, so that the record says why.");
        if (note.Length > LongestNote)
            throw WarehouseException.BadRequest($"A note takes at most {LongestNote} characters. Shorten it.");

        using var runs = session.Lock(WorkLock.Run);
        using var loads = session.Lock(WorkLock.Load);
        return session.InTransaction(() =>
        {
            var id = number ?? OpenOrFind(session, line);
            var entry = new { disagreement_id = id, status, note, author };
            var noteNumber = session.Call("disputes.note_disagreement", entry).Rows.Single().Int("note_number");
            if (status == "lodged")
                Notice.Keep(session, new(session, id), noteNumber);
            return id;
        });
    }

    /// <summary>Beside each deadline, whether it has passed. One ends at 17:00 market time.</summary>
    public static Table WithLateness(Table lines) =>
        lines.With("deadline", line => HasPassed(line) ? "passed" : null).WithoutBlank("deadline");

    public static bool HasPassed(Row line) => line["disagreement_deadline"] is DateOnly day
        && new DateTimeOffset(day, new(17, 0), MarketTime.Offset) < DateTimeOffset.UtcNow;

    public static List<Row> TakeDeadlineAlerts(Session session, DateOnly today)
    {
        using var runs = session.Lock(WorkLock.Run);
        return [.. session.InTransaction(() => session.Call("disputes.take_deadline_alerts", new { today })).Rows];
    }

    private static int OpenOrFind(Session session, StatementLine line)
    {
        if (line.In("disputes.line_standing").Where("status", "unanswered").First(session) is not { } standing)
        {
            return Of(session, line)?.Id ?? throw WarehouseException.RunNotMade(
                $"{line} does not differ from the operator's statement. "
                + $"\"wem reconcile {line.Period.Name}\" shows what does.");
        }

        var opened = new
        {
            trading_period = line.Period.Name,
            participant = line.Participant,
            charge = line.Charge,
            run_id = standing.Int("compared_run_id"),
        };
        return session.Call("disputes.open_disagreement", opened).Rows.Single().Int("disagreement_id");
    }
}
