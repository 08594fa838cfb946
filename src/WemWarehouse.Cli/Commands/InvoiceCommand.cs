using System.CommandLine;
using WemWarehouse.Invoices;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class InvoiceCommand : Subcommand
{
    private readonly Argument<string> week;
    private readonly Option<string?> run;
    private readonly Option<int?> adjustment;

    public InvoiceCommand()
        : base(
            "invoice",
            "Records which run a week's invoice was for, or corrects that. \"wem status DATE\" shows the record.",
            "2024-01-07",
            "2024-01-07 --run 12 --adjustment 1")
    {
        week = Argument<string>("DATE", "Any date of the week, as 2024-01-07.");
        run = Option<string?>("--run", "The run that was invoiced. Default: the published one.", "N|latest");
        adjustment = Option<int?>("--adjustment", "The invoice. Default: 0, the week's first.", "0|1|2|3");
    }

    public override int Run(Invocation call)
    {
        var period = Period.Parse(call.Get(week));
        var number = call.Get(adjustment) ?? 0;
        call.Terminal.Print(call.Database.Change(session =>
        {
            int? named = call.Get(run) is { } text ? Invocation.RequireRun(session, text, period) : null;
            var runId = InvoiceRecord.State(session, period, named, number, Environment.UserName);
            var document = new Document($"Run {runId} stands for {InvoiceRecord.NameOf(number)} of {period}.");
            return InvoiceRecord.AddTo(document, session, period);
        }));
        return ExitCode.Done;
    }
}
