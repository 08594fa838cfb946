using System.CommandLine;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class RetireCommand : Subcommand
{
    private readonly Argument<string> period;
    private readonly Option<string?> reason;

    public RetireCommand()
        : base(
            "retire",
            "Takes back a stale period that was published by mistake. Its runs stay in the ledger.",
            "2024-01-07 --reason \"The file was for another week\"")
    {
        period = PeriodArgument<string>("");
        reason = Option<string?>("--reason", "Why. It is kept, with your name.", "TEXT");
    }

    public override int Run(Invocation call)
    {
        var chosen = Period.Parse(call.Get(period));
        var runId = call.Database.Change(
            session => Retirement.Retire(session, chosen, call.Get(reason), Environment.UserName));
        call.Terminal.Print($"Retired {chosen}. Run {runId} is no longer published, and still verifies.");
        return ExitCode.Done;
    }
}
