using System.CommandLine;
using WemWarehouse.Books;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class CloseCommand : Subcommand
{
    private readonly Argument<string?> month;
    private readonly Option<string?> participant;
    private readonly Option<bool> approve;
    private readonly Option<string?> reason;
    private readonly Option<bool> show;
    private readonly Option<bool> discard;
    private readonly Option<string?> output;

    public CloseCommand()
        : base(
            "close",
            "Drafts or approves a calendar month's close, with its journal. With no month, it lists the closes.",
            "2025-05 --participant GENCO",
            "2025-05 --participant GENCO --approve",
            "2025-05 --participant GENCO --show --out journal.csv")
    {
        month = Argument<string?>("MONTH", "As 2025-05.", ArgumentArity.ZeroOrOne);
        participant = Option<string?>("--participant", "Whose books they are.", "CODE");
        approve = Option<bool>("--approve", "Freeze the draft, for good.");
        reason = Option<string?>("--reason", "Why it is approved although it omits lines.", "TEXT");
        show = Option<bool>("--show", "Only show it, as it is stored.");
        discard = Option<bool>("--discard", "Take the draft away.");
        output = Option<string?>("--out", "Write the journal as .csv, or the whole working as .xlsx.", "FILE");
    }

    public override int Run(Invocation call)
    {
        var acts = new[] { approve, show, discard }.Count(act => call.Get(act));
        if (acts > 1)
            throw WarehouseException.BadRequest("Give only one of --approve, --show and --discard.");
        if (call.Get(reason) is not null && !call.Get(approve))
            throw WarehouseException.BadRequest("--reason goes with --approve.");
        if (call.Get(output) is { } path && Invocation.FormatOf(path) is not (OutputFormat.Csv or OutputFormat.Xlsx))
            throw WarehouseException.BadRequest("--out takes a .csv for the journal, or an .xlsx for the working.");
        if (call.Get(month) is null && acts == 0 && call.Get(output) is null)
            return List(call);
        if ((call.Get(month), call.Get(participant)) is not ({ } when, { } whose))
            throw WarehouseException.BadRequest("Name the close: its MONTH, and its --participant.");

        var close = MonthClose.Typed(when, whose);
        if (!call.Get(show))
            call.Database.Change(session => Change(call, session, close));
        if (call.Get(discard))
            call.Terminal.Print($"The draft of {close} was discarded.");
        else
            call.Database.Read(session => Show(call, new(session, close)));
        return ExitCode.Done;
    }

    private int List(Invocation call)
    {
        var request = new ReportRequest("month_close", Participant: call.Get(participant));
        var closes = call.Database.Read(request.Read)
            .Without("drafted_at", "approved_at", "reason", "load_id", "close_id")
            .WithoutBlank("has_serious_warnings", "is_incomplete");
        call.Terminal.Print(new Document("Closes").Add("", closes, whenEmpty: "No month has been closed."));
        return ExitCode.Done;
    }

    private bool Change(Invocation call, Session session, MonthClose close)
    {
        var closer = new Closer(session, close, Environment.UserName) { Progress = call.Terminal.Progress };
        if (call.Get(approve))
            closer.Approve(call.Get(reason) is { } typed ? Holds.Reason(typed) : null);
        else if (call.Get(discard))
            closer.Discard();
        else
            closer.Draft();
        return true;
    }

    private bool Show(Invocation call, CloseReport report)
    {
        report.Cautions().ForEach(call.Terminal.Warn);
        call.Terminal.Print(report.Describe());
        if (call.Get(output) is not { } path)
            return true;
        if (Invocation.FormatOf(path) == OutputFormat.Csv)
            call.WriteFile(path, OutputFormat.Csv, file => TableWriter.Write(report.Journal, OutputFormat.Csv, file));
        else
            call.WriteFile(path, OutputFormat.Xlsx, file => CloseWorkbook.Write(report, file));
        return true;
    }
}
