using System.CommandLine;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class MigrateCommand : Subcommand
{
    private readonly Option<bool> dryRun;

    public MigrateCommand()
        : base("migrate", "Creates or upgrades the schema, and creates the database if there is none.", "--dry-run", "--db \"Server=localhost;Database=wem;Integrated Security=true\"") =>
        dryRun = Option<bool>("--dry-run", "List what would be applied, and change nothing.");

    public override int Run(Invocation call)
    {
        var name = call.Database.Engine.Name;
        call.Terminal.Progress($"Migrating {name}");
        var scripts = call.Warehouse.Migrate(call.Get(dryRun));
        if (call.Get(dryRun))
            call.Terminal.Print(scripts);
        else
            Jobs.JobStorages.Install(call.Database, call.Terminal.Warn);
        call.Terminal.Print(scripts.Count == 0 ? $"{name} is up to date." : $"{(call.Get(dryRun) ? "Would apply" : "Applied")} {Formats.Counted(scripts.Count, "script")} to {name}.");
        return ExitCode.Done;
    }
}
