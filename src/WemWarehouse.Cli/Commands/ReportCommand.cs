using System.CommandLine;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class ReportCommand : TableCommand
{
    private readonly Argument<string?> view;
    private readonly Option<string?> month;
    private readonly Option<string?> participant;
    private readonly Option<string?> run;

    public ReportCommand()
        : base("report", "Prints a view, or lists the views.", "", "statement_line --month 2010-02", "reserve_share --run latest --participant GENCO --out shares.xlsx")
    {
        view = Argument<string?>("VIEW", "A view under the report schema.", ArgumentArity.ZeroOrOne);
        month = Option<string?>("--month", "Only this month.", "YYYY-MM");
        participant = Option<string?>("--participant", "Only this participant.", "CODE");
        run = Option<string?>("--run", "This run, trial or not, in place of the published ones.", "N|latest");
    }

    public override int Run(Invocation call)
    {
        if (call.Get(view) is not { } typed)
            return Write(call, ViewCatalog.BuiltIn.List(), "views");

        var (name, chosenMonth) = (ViewCatalog.BuiltIn.Named(typed).Name, Invocation.Month(call.Get(month)));
        return call.Database.Read(session =>
        {
            // With no runs at all, "latest" selects no rows.
            int? runId = call.Get(run) is { } text ? Invocation.RunNumber(session, text, chosenMonth) : null;
            if (runId is { } id && RunLedger.Find(session, id) is var found && !RunLedger.HasResults(found))
                call.Terminal.Warn($"Run {id} is {found.Text("status")}, so it has no results. {found.Text("message")}");
            var request = new ReportRequest(name, chosenMonth, call.Get(participant), call.Get(run) is null ? null : runId ?? 0);
            return request.Stream(session, table => Write(call, table, name));
        });
    }
}
