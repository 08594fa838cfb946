using System.CommandLine;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class StatusCommand : Subcommand
{
    private readonly Argument<string?> month;

    public StatusCommand()
        : base("status", "Shows what is loaded, missing, published and stale.", "", "2010-02") =>
        month = Argument<string?>("YYYY-MM", "One month in detail.", ArgumentArity.ZeroOrOne);

    public override int Run(Invocation call)
    {
        var (chosen, name) = (Invocation.Month(call.Get(month)), call.Database.Engine.Name);
        if (call.Database.IsUnborn)
            call.Terminal.Print($"There is no warehouse at {name} yet. \"wem load\" starts one, and \"wem demo\" shows what one looks like.");
        else
            call.Terminal.Print(call.Database.Read(session => chosen is null ? Status.OfWarehouse(session, name) : Status.OfMonth(session, chosen)));
        return ExitCode.Done;
    }
}
