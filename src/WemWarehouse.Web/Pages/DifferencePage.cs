using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>One line against the operator's: its days, intervals, input and source line, and its dispute.</summary>
internal sealed class DifferencePage(Session session, StatementLine line, Comparison asked)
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

    public static Screen Build(Visit visit) =>
        visit.Database.Read(session => new DifferencePage(session, visit.Line, visit.Comparison).Whole());

    public static Screen Draft(Visit visit) => visit.Database.Read(session =>
    {
        var line = visit.Line;
        var notice = Notice.Of(session, line);
        var opened = Disagreements.Of(session, line)!;
        var evidence = new Comparison(line.Period) { Participant = line.Participant, Run = opened.Int("run_id") };
        return new Screen(notice.Title, ReconciliationPages.Area)
        {
            Lead = "Send it with the evidence pack, and then record that it was lodged.",
            Trail = [ReconciliationPages.Root, new(Labels.Of(line.Charge), Links.Difference(line))],
            Actions =
            [
                new("Download the notice", Links.OfLine(line, "notice.txt")),
                new("Download the evidence pack", Links.Evidence(evidence)),
            ],
            Blocks =
            [
                DoubtBlocks.Of(
                    new Doubts(session, opened.Int("run_id")).OfLine(line.Participant, line.Charge),
                    [Notice.FormCaution]),
                new Prose("", [.. PlainText.Lines(notice)], IsFormula: true),
            ],
        };
    });

    private Screen Whole()
    {
        var result = Reconciliation.Of(session, asked);
        bool IsOwn(Row row) => row.Text("charge") == line.Charge;
        var days = Reconciliation.WithWhoIsOwed(result.Differences.Where(IsOwn));
        var differs = days.Rows.Any();
        var opened = Disagreements.Of(session, line);
        var standing = line.In("disputes.line_standing").First(session);

        List<Block> blocks =
        [
            DoubtBlocks.Of(new Doubts(session, result.RunId).OfLine(line.Participant, line.Charge), result.Cautions),
            .. opened is null ? [] : Record(opened),
        ];
        if (differs)
        {
            blocks.Add(new Grid("What differs", days.Without("participant", "charge")) { LinkOf = ToWorking });
            blocks.AddRange(Origin(new Origins(session, result)));
        }

        if (asked.Run is null && (standing ?? opened) is not null)
            blocks.Add(NoteForm(isFirst: standing?.Text("status") == "unanswered"));
        blocks.Add(Versions());
        return new(Labels.Of(line.Charge), ReconciliationPages.Area)
        {
            Status = standing?.Text("status") ?? opened?.Text("status") ?? (differs ? "differs" : "reconciled"),
            Lead = $"{line.Participant}, {line.Period}: run {result.RunId} "
                + $"{(differs ? "differs from" : "agrees with")} the operator's statement.",
            Trail = [ReconciliationPages.Root, new(Labels.Of(line.Period), Links.Reconciliation(line.Period))],
            Actions =
            [
                new("Download the evidence pack", Links.Evidence(asked)),
                .. opened is null ? [] : new Link[] { new("Draft the notice", Links.OfLine(line, "notice")) },
            ],
            Blocks = blocks,
        };
    }

    private IEnumerable<Block> Origin(Origins origins)
    {
        yield return new Prose("Where it arises", [origins.Summary(line.Participant, line.Charge)]);
        if (!origins.HasFigures)
            yield return new LinkList("", [new("Its template", Links.Template("operator-figures", line.Period))]);
        if (origins.MainInput(line.Participant, line.Charge) is { } input)
        {
            yield return new Grid("Inputs that differ", origins.Inputs(line.Participant, line.Charge))
            {
                Note = "The dollars are what each input explains by itself. Choose an interval for its arithmetic.",
                LinkOf = ToWorking,
            };
            yield return new Grid("Our source lines", origins.SourceLines(line.Participant, line.Charge, input));
        }

        if (origins.Amounts(line.Participant, line.Charge) is var amounts && amounts.Rows.Any())
            yield return new Grid("Intervals whose amounts differ", amounts) { LinkOf = ToWorking };
    }

    private IEnumerable<Block> Record(Row opened)
    {
        var amount = Formats.Money(Math.Abs(opened.Decimal("difference")));
        var deadline = opened.Has("disagreement_deadline") ? opened.Text("disagreement_deadline") : "not known";
        yield return new Tiles(
        [
            new($"Disagreement {opened.Int("disagreement_id")}", amount, $"owed to {Reconciliation.WhoIsOwed(opened)}"),
            new("Recovered", Formats.Money(opened["recovered_amount"]), "on the operator's later statements"),
            new("Deadline", deadline, "17:00 market time"),
        ]);
        yield return new Grid("Notes", Disagreements.Notes(session, opened));
    }

    private Form NoteForm(bool isFirst)
    {
        Field[] fields =
        [
            new("status", "Decision") { Type = FieldType.Choice, Choices = isFirst ? FirstChoices : LaterChoices },
            new("note", isFirst ? "Reason" : "Note") { Type = FieldType.Paragraph },
        ];
        var heading = isFirst ? "Dispute it, or accept it" : "Add a note";
        return new(heading, Links.OfLine(line, "dispute"), "Record it", fields)
        {
            IsPost = true,
            Note = "This is kept, with your name and the time, and cannot be changed afterwards.",
        };
    }

    private Grid Versions()
    {
        var versions = line.In("report.operator_statement_version").OrderBy("trading_date", "load_id").Read(session)
            .Only("trading_date", "operator_amount", "load_id", "loaded_at", "source_file", "retired_load_id");
        return new("Each version of the operator's line", versions) { IsFolded = true };
    }

    private string? ToWorking(Row row, string column)
    {
        var charge = Links.Charge(line.Period, line.Participant, line.Charge, asked.Run);
        return column switch
        {
            "amount" when row.Text("present_on") != "operator_only" => charge,
            "interval_number" => Links.With(charge, ("day", row["trading_date"]), ("interval", row[column])),
            _ => null,
        };
    }
}
