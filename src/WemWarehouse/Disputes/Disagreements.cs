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

    /// <summary>The line's latest, or null if it has none.</summary>
    public static Row? Of(Session session, StatementLine line) =>
        line.In("report.disagreement").OrderBy("disagreement_id DESC").First(session);

    public static Table Notes(Session session, Row disagreement) =>
        new Selection("report.disagreement_note", "recorded_at", "author", "status", "note")
            .Where("disagreement_id", disagreement.Int("disagreement_id"))
            .OrderBy("note_number")
            .Read(session);

    /// <summary>Opens a disagreement, or adds to the line's own. Returns its number.</summary>
    public static int Record(Session session, StatementLine line, string? status, string? note, string author)
    {
        note = note?.Trim();
        status = status is null ? null : Words.Standard(status);
        if (status is not null && !Statuses.Contains(status))
            throw WarehouseException.BadRequest($"\"{status}\" is not a status. Use {string.Join(", ", Statuses)}.");
        if (string.IsNullOrEmpty(note))
            throw WarehouseException.BadRequest("Give a reason or a note, so that the record says why.");
        if (note.Length > LongestNote)
            throw WarehouseException.BadRequest($"A note takes at most {LongestNote} characters. Shorten it.");

        var arguments = new
        {
            trading_period = line.Period.Name,
            participant = line.Participant,
            charge = line.Charge,
            status,
            note,
            author,
        };
        using var runs = session.Lock(WorkLock.Run);
        var recorded = session.InTransaction(() => session.Call("disputes.note_disagreement", arguments)).Rows.Single();
        return recorded["disagreement_id"] as int? ?? throw WarehouseException.RunNotMade(
            $"{line} does not differ from the operator's statement. "
            + $"\"wem reconcile {line.Period.Name}\" shows what does.");
    }

    public static List<Row> TakeDeadlineAlerts(Session session, DateOnly today)
    {
        using var runs = session.Lock(WorkLock.Run);
        return [.. session.InTransaction(() => session.Call("disputes.take_deadline_alerts", new { today })).Rows];
    }
}
