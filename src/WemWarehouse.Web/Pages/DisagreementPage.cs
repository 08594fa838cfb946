using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>One disagreement and its notice. The page stays, whatever becomes of the statement or the run.</summary>
internal static class DisagreementPage
{
    private static readonly (string, string)[] FirstChoices =
        [("open", "Dispute it"), ("accepted", "Accept the operator's amount")];

    private static readonly (string, string)[] LaterChoices =
    [
        ("", "No change"),
        ("lodged", "The notice was lodged"),
        ("accepted", "We accept the operator's amount"),
        ("rejected", "The operator rejected it"),
        ("withdrawn", "We withdraw it"),
        ("open", "Open it again"),
    ];

    public static Screen Build(Visit visit) => visit.Database.Read(session => Of(session, Named(visit, session)));

    /// <summary>The one in the address, or else that of the line in the address.</summary>
    public static Disagreement Named(Visit visit, Session session) => visit.Number("disagreement") is { } id
        ? new(session, id)
        : Disagreements.Of(session, visit.Line) ?? throw WarehouseException.RunNotMade(
            $"No disagreement has been opened on {visit.Line}. Open one, with its reason, first.");

    public static Screen Of(Session session, Disagreement opened)
    {
        var line = opened.Line;
        var doubts = opened.Today is null
            ? new Cautions([], [])
            : DoubtBlocks.Of(Notice.DoubtsOf(session, opened), opened.Cautions());
        return new($"Disagreement {opened.Id}", ReconciliationPages.Area)
        {
            Status = opened.Status,
            Lead = $"{line.Participant}, {Labels.Of(line.Charge)}, {line.Period}. {opened.WhyNoClaim}",
            Trail = [ReconciliationPages.Root, new(Labels.Of(line.Charge), Links.Difference(line))],
            Actions = Papers(opened),
            Blocks =
            [
                doubts,
                .. Record(opened),
                new Grid("Its days today", opened.Days) { WhenEmpty = "None of them now differs." },
                new Grid("Its days as they were raised", opened.DaysAsRaised),
                .. opened.Lodged.Select(notice => new Prose("The notice, as it was lodged", notice, IsFormula: true)),
                NoteForm(Links.Disagreement(opened.Id, "/note"), isFirst: false),
            ],
            Shown = Subject.Of(line).State(session),
        };
    }

    public static Screen Draft(Visit visit) => visit.Database.Read(session =>
    {
        var opened = Named(visit, session);
        var notice = Notice.Of(session, opened);
        return new Screen(notice.Title, ReconciliationPages.Area)
        {
            Lead = "Send it with the evidence pack, and then record that it was lodged.",
            Trail = [ReconciliationPages.Root, new($"Disagreement {opened.Id}", Links.Disagreement(opened.Id))],
            Actions = [new("Download the notice", Links.Disagreement(opened.Id, "/notice.txt")), Pack(opened)],
            Blocks =
            [
                DoubtBlocks.Of(Notice.DoubtsOf(session, opened), Notice.Cautions(session, opened)),
                new Prose("", [.. PlainText.Lines(notice)], IsFormula: true),
            ],
        };
    });

    public static Link[] Papers(Disagreement opened) => opened.WhyNoClaim is null
        ? [Pack(opened), new("Draft the notice", Links.Disagreement(opened.Id, "/notice"))]
        : [];

    public static IEnumerable<Block> Record(Disagreement opened)
    {
        var record = opened.Record;
        var owedTo = $"owed to {Reconciliation.WhoIsOwed(record)} when it was raised";
        var today = $"owed to {opened.OwedTo}";
        var remaining = opened.Today?["difference"] ?? (opened.Status == "closed" ? 0m : null);
        var deadline = record.Has("disagreement_deadline") ? record.Text("disagreement_deadline") : "not known";
        yield return new Tiles(
        [
            Tile.Signed("Its days differ today", remaining, today, today),
            Tile.Signed($"Disagreement {opened.Id}", record["difference"], owedTo, owedTo),
            Tile.Signed("Moved by later statements", record["recovered_amount"], "in our favour", "against us"),
            Disagreements.HasPassed(record)
                ? new("Deadline", deadline, "it has passed", "bad")
                : new("Deadline", deadline, "17:00 market time"),
        ]);
        yield return new Grid("Notes", opened.Notes);
    }

    public static Form NoteForm(string address, bool isFirst)
    {
        Field[] fields =
        [
            new("status", "Decision") { Type = FieldType.Choice, Choices = isFirst ? FirstChoices : LaterChoices },
            new("note", isFirst ? "Reason" : "Note")
            {
                Type = FieldType.Paragraph,
                Longest = Disagreements.LongestNote,
            },
        ];
        return new(isFirst ? "Dispute it, or accept it" : "Add a note", address, "Record it", fields)
        {
            IsPost = true,
            Note = "This is kept, with your name and the time, and cannot be changed afterwards.",
        };
    }

    private static Link Pack(Disagreement opened) =>
        new("Download the evidence pack", Links.Disagreement(opened.Id, "/evidence.xlsx"));
}
