using System.CommandLine;

namespace WemWarehouse.Cli.Commands;

internal sealed class WithdrawCommand : Subcommand
{
    private readonly Argument<int> load;

    public WithdrawCommand()
        : base(
            "withdraw",
            "Undoes one load, as a new load. Each row that it set, and that no later load has superseded, goes back.",
            "12")
    {
        load = Argument<int>("LOAD", "The load's number, from \"wem load\" or \"wem report file_load\".");
    }

    public override int Run(Invocation call)
    {
        var result = call.Warehouse.Withdraw(call.Get(load));
        var changes = LoadCommand.Changes(result, added: "brought back", superseded: "put back");
        var opening = result.IsUnrecorded ? "No load was needed for the" : $"Load {result.LoadId},";
        call.Terminal.Print($"{opening} {result.Source}: {result.Kind} ({changes})");
        foreach (var warning in result.Warnings)
            call.Terminal.Warn(warning);
        return ExitCode.Done;
    }
}
