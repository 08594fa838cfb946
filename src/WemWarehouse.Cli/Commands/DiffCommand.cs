using System.CommandLine;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class DiffCommand : TableCommand
{
    private readonly Argument<string> from;
    private readonly Argument<string> to;
    private readonly Option<bool> attribute;

    public DiffCommand()
        : base("diff", "Shows which amounts moved between two runs, and what the runs saw differently.", "1 4", "1 latest --attribute")
    {
        from = Argument<string>("FROM", "A run's number, or latest.");
        to = Argument<string>("TO", "Another.");
        attribute = Option<bool>("--attribute", "Split each movement by cause, recomputing one change at a time.");
    }

    public override int Run(Invocation call)
    {
        call.Terminal.Progress("Comparing");
        RunDiff Compare(Engines.Session session) =>
            RunDiff.Between(session, Invocation.RequireRun(session, call.Get(from)), Invocation.RequireRun(session, call.Get(to)), call.Get(attribute));
        var diff = call.Get(attribute) ? call.Database.Change(Compare) : call.Database.Read(Compare);
        if (!IsForReading(call))
            return Write(call, diff.Movements, "diff");
        call.Terminal.Print(diff.Report);
        return ExitCode.Done;
    }
}
