using System.CommandLine;
using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class DisputeCommand : Subcommand
{
    private readonly Argument<string?> period;
    private readonly Argument<string?> participant;
    private readonly Argument<string?> charge;
    private readonly Option<string?> note;
    private readonly Option<string?> status;
    private readonly Option<bool> notice;
    private readonly Option<bool> sent;
    private readonly Option<string?> output;
    private readonly Option<int?> number;

    public DisputeCommand()
        : base(
            "dispute",
            "Lists the open differences, or keeps the record of one: its reason, notes, status and notice.",
            "",
            "2024-01-07 GENCO energy_trading --note \"The price in interval 17 is not the published one\"",
            "2024-01-07 GENCO energy_trading --notice",
            "2024-01-07 GENCO energy_trading --status lodged --note \"Sent by the portal\"")
    {
        period = PeriodArgument<string?>("", ArgumentArity.ZeroOrOne);
        participant = Argument<string?>("PARTICIPANT", "The participant's code.", ArgumentArity.ZeroOrOne);
        charge = Argument<string?>("CHARGE", "The charge that differs.", ArgumentArity.ZeroOrOne);
        note = Option<string?>("--note", "Open a disagreement for this reason, or add this note to it.", "TEXT");
        status = Option<string?>(
            "--status", "With a note, say where it now stands.", string.Join('|', Disagreements.Statuses));
        notice = Option<bool>("--notice", "Print a draft of the Notice of Disagreement, with today's figures.");
        sent = Option<bool>("--sent", "Print the notice as it was when it was last lodged.");
        output = Option<string?>("--out", "Write the evidence pack of its claim.", "FILE.xlsx");
        number = Option<int?>("--disagreement", "Which of the line's, if it has several.", "N");
    }

    public override int Run(Invocation call)
    {
        var isRecording = (call.Get(note) ?? call.Get(status)) is not null;
        if (call.Get(period) is null && !isRecording && !WantsPapers(call))
        {
            call.Terminal.Print(call.Database.Read(List));
            return ExitCode.Done;
        }

        if ((call.Get(period), call.Get(participant), call.Get(charge)) is not ({ } when, { } who, { } what))
            throw WarehouseException.BadRequest("Name the line: its PERIOD, its PARTICIPANT and its CHARGE.");

        var line = StatementLine.Typed(Period.Parse(when), who, what);
        var chosen = call.Get(number);
        var own = chosen is { } id ? call.Database.Read(session => new Disagreement(session, id).Line) : line;
        if (own != line)
            throw WarehouseException.BadRequest($"Disagreement {chosen} is on {own}.");
        if (isRecording)
        {
            chosen = call.Database.Change(session =>
                Disagreements.Record(session, line, call.Get(status), call.Get(note), Environment.UserName, chosen));
        }

        return call.Database.Read(session =>
        {
            Show(call, session, line, chosen is { } known ? new(session, known) : Disagreements.Of(session, line));
            return ExitCode.Done;
        });
    }

    private static Document List(Session session)
    {
        var open = Reconciliation.WithWhoIsOwed(Disagreements.OpenDifferences.Read(session));
        string[] shown =
        [
            "disagreement_id", "trading_period", "participant", "charge", "status", "difference", "recovered_amount",
            "disagreement_deadline",
        ];
        return new Document("Differences from the operator's statements (ours less the operator's)")
            .Add("Open", Disagreements.WithLateness(open).Without("trading_month", "trading_week"), "There are none.")
            .Add("Disagreements", Disagreements.All.Read(session).Only(shown));
    }

    private static Document Describe(Session session, Disagreement opened)
    {
        var record = opened.Record;
        var others = opened.Line.In("report.disagreement").Where("disagreement_id", "<>", opened.Id)
            .OrderBy("disagreement_id")
            .Read(session);
        return new Document($"Disagreement {opened.Id}, on {opened.Line}, is {opened.Status}.")
            .Add(
                "",
                $"It was opened for {Formats.Money(Math.Abs(record.Decimal("difference")))}, "
                + $"owed to {Reconciliation.WhoIsOwed(record)}.",
                Movement(record),
                record.Has("disagreement_deadline") ? $"The deadline is {record.Text("disagreement_deadline")}." : "")
            .Add("Its days that differ today", opened.Days)
            .Add("Notes (times are market time)", opened.Notes.InMarketTime())
            .Add("The line's others (see --disagreement)", others.Only("disagreement_id", "status", "difference"));
    }

    private static string[] AsLodged(Disagreement opened) => opened.Lodged is [.., var last]
        ? last
        : throw WarehouseException.RunNotMade($"No notice of disagreement {opened.Id} is on record as lodged.");

    private void Show(Invocation call, Session session, StatementLine line, Disagreement? opened)
    {
        var terminal = call.Terminal;
        var unopened = $"No disagreement has been opened on {line}. --note opens one, with its reason.";
        if (opened is null && !WantsPapers(call))
        {
            terminal.Print(unopened);
            return;
        }

        _ = opened ?? throw WarehouseException.RunNotMade(unopened);
        if (call.Get(output) is { } path)
        {
            var claim = opened.Claim();
            call.WriteFile(path, OutputFormat.Xlsx, file => EvidencePack.Write(session, claim, file));
        }

        if (call.Get(sent))
        {
            Array.ForEach(AsLodged(opened), text => terminal.Print(text));
            return;
        }

        var document = call.Get(notice) ? Notice.Of(session, opened) : Describe(session, opened);
        var cautions = call.Get(notice)
            ? Notice.DoubtsOf(session, opened).Lines().Concat(Notice.Cautions(session, opened))
            : opened.Cautions();
        foreach (var caution in cautions)
            terminal.Warn(caution);
        terminal.Print(document);
    }

    private bool WantsPapers(Invocation call) => call.Get(notice) || call.Get(sent) || call.Get(output) is not null;

    private static string Movement(Row record) => record["recovered_amount"] switch
    {
        decimal moved and > 0 => $"Recovered since: {Formats.Money(moved)}.",
        decimal moved and < 0 => $"Later statements have moved {Formats.Money(-moved)} the operator's way.",
        _ => "",
    };
}
