using System.CommandLine;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class RunsCommand : TableCommand
{
    private readonly Argument<string?> run;
    private readonly Option<string?> month;

    public RunsCommand()
        : base("runs", "Lists the runs, or shows what one pinned, its checks and its step log.", "--month 2010-02", "latest")
    {
        run = Argument<string?>("RUN", "A run's number, or latest.", ArgumentArity.ZeroOrOne);
        month = Option<string?>("--month", "Only this month's runs.", "YYYY-MM");
    }

    public override int Run(Invocation call) => call.Database.Read(session =>
    {
        var chosenMonth = Invocation.Month(call.Get(month));
        if (call.Get(run) is not { } chosen)
        {
            Write(call, RunLedger.List(session, chosenMonth), "runs");
            if (IsForReading(call) && RunLedger.Latest(session, chosenMonth) is { } latest)
                call.Terminal.Print(["", $"Steps of run {latest}", .. PlainText.Lines(RunLedger.Steps(session, latest))]);
            return ExitCode.Done;
        }

        var runId = Invocation.RequireRun(session, chosen, chosenMonth);
        var description = RunLedger.Describe(session, runId);
        if (!IsForReading(call))
            return Write(call, RunLedger.Steps(session, runId), "steps");
        call.Terminal.Print(description);
        return ExitCode.Done;
    });
}
