using System.CommandLine;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class StatusCommand : Subcommand
{
    private readonly Argument<string?> period;

    public StatusCommand()
        : base("status", "Shows what is loaded, missing, published and stale.", "", "2024-01-07", "2010-02") =>
        period = PeriodArgument<string?>("It is shown in detail.", ArgumentArity.ZeroOrOne);

    public override int Run(Invocation call)
    {
        var chosen = call.Get(period) is { } text ? Period.Parse(text) : null;
        var name = call.Database.Engine.Name;
        if (call.Database.IsUnborn && !File.Exists(call.Location))
        {
            call.Terminal.Print(
                $"There is no warehouse at {name} yet. "
                + "\"wem load\" starts one, and \"wem demo\" shows what one looks like.");
            return ExitCode.Done;
        }

        var status = call.Database.Read(session =>
            chosen is null ? Status.OfWarehouse(session, name) : Status.OfPeriod(session, chosen));
        call.Terminal.Print(status);
        return ExitCode.Done;
    }
}
