using System.CommandLine;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class MigrateCommand : Subcommand
{
    private readonly Option<bool> dryRun;
    private readonly Option<bool> script;

    public MigrateCommand()
        : base(
            "migrate",
            "Creates or upgrades the schema, and creates the database if there is none.",
            "--dry-run",
            "--script",
            "--db \"Server=localhost;Database=wem;Integrated Security=true;TrustServerCertificate=true\"")
    {
        dryRun = Option<bool>("--dry-run", "List what would be applied, and change nothing.");
        script = Option<bool>("--script", "Print the SQL that would be run, for review, and change nothing.");
    }

    public override int Run(Invocation call)
    {
        if (call.Get(script))
        {
            var sections = call.Database.MigrationScript().Sections();
            call.Terminal.Print(sections.SelectMany(section => section.Split('\n')));
            return ExitCode.Done;
        }

        var name = call.Database.Engine.Name;
        var isDryRun = call.Get(dryRun);
        call.Terminal.Progress($"Migrating {name}");
        var scripts = call.Warehouse.Migrate(isDryRun);
        if (isDryRun)
            call.Terminal.Print(scripts);
        else
            Jobs.JobStorages.Install(call.Database, call.Terminal.Warn);

        var verb = isDryRun ? "Would apply" : "Applied";
        call.Terminal.Print(scripts.Count == 0
            ? $"{name} is up to date."
            : $"{verb} {Formats.Counted(scripts.Count, "script")} to {name}.");
        return ExitCode.Done;
    }
}
