using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Disputes;

/// <summary>One disagreement: its record, which is kept for good, and what it comes to today.</summary>
internal sealed class Disagreement(Session session, int id)
{
    private readonly Lazy<Row?> claim = new(() => Own("disputes.claim", id).First(session));

    public int Id => id;

    public Row Record { get; } = Own("report.disagreement", id).First(session)
        ?? throw WarehouseException.NotFound($"There is no disagreement {id}.");

    public StatementLine Line => new(Period.Of(Record), Record.Text("participant"), Record.Text("charge"));

    public string Status => Record.Text("status");

    /// <summary>Null if none of its days now differs.</summary>
    public Row? Today => claim.Value;

    /// <summary>Why it has nothing to claim, or null if it has something.</summary>
    public string? WhyNoClaim => Status switch
    {
        "closed" => $"Disagreement {id} is closed: its days now agree with the operator's statement.",
        not ("open" or "lodged") => $"Disagreement {id} was {Status}, so it claims nothing.",
        _ when Today is null => $"Disagreement {id} has no published run and statement that now differ on its days.",
        _ => null,
    };

    public string OwedTo => Reconciliation.WhoIsOwed((Today ?? Record).Decimal("difference"), Line.Participant);

    public Table Notes => Own("report.disagreement_note", id).OrderBy("note_number").Read(session)
        .Only("recorded_at", "author", "status", "note");

    /// <summary>Its days that differ, as they now stand.</summary>
    public Table Days => Dated(Own("disputes.differing_day", id));

    public Table DaysAsRaised => Dated(Own("disputes.recorded_day", id).Where("is_first", 1));

    /// <summary>Each notice that was lodged, oldest first. Releases before 1.2.0 kept none.</summary>
    public List<string[]> Lodged =>
    [
        .. from line in Own("ops.lodged_notice", id).OrderBy("note_number", "line_number").Rows(session)
           group line.Text("notice_line") by line.Int("note_number") into notice
           select notice.ToArray(),
    ];

    /// <summary>The comparison of its own days and no others, on which its notice and its pack both rest.</summary>
    public Reconciliation Claim()
    {
        if (WhyNoClaim is { } why)
            throw WarehouseException.RunNotMade(why);

        var days = Own("disputes.differing_day", id).Rows(session).Select(day => day["trading_date"] as DateOnly?);
        var whole = Reconciliation.Of(session, new(Line.Period) { Participant = Line.Participant });
        return whole.Narrowed(Line.Charge, [.. days.OfType<DateOnly>()]) with { Claimant = id };
    }

    /// <summary>What to weigh, besides the doubts about its figures.</summary>
    public IEnumerable<string> Cautions()
    {
        if (WhyNoClaim is not null)
            yield break;
        var isUnlodged = Today!.Flag("is_unlodged");
        if (isUnlodged && Status == "lodged")
            yield return "The difference has grown since its notice was lodged, so it needs another.";
        if (isUnlodged && Disagreements.HasPassed(Record))
            yield return $"The deadline passed at 17:00 on {Formats.Plain(Record["disagreement_deadline"])}.";
        if (Line.In("disputes.differing_day").Where("status", "unanswered").Any(session))
            yield return "Other days of this line differ too, and no disagreement answers them yet.";
    }

    private static Selection Own(string view, int id) => new Selection(view).Where("disagreement_id", id);

    private Table Dated(Selection days) => days.OrderBy("trading_date").Read(session)
        .Only("trading_date", "operator_amount", "amount")
        .WithoutBlank("trading_date");
}
