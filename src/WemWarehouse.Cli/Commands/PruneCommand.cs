using System.CommandLine;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class PruneCommand : Subcommand
{
    private readonly Option<string?> before;
    private readonly Option<bool> dryRun;

    public PruneCommand()
        : base(
            "prune",
            "Deletes the results of old trials. Facts, the ledger and runs that were published are never touched.",
            "--before 2026-10-01 --dry-run")
    {
        before = Option<string?>("--before", "Prune the trials that started before this day, in market time.", "DAY");
        dryRun = Option<bool>("--dry-run", "List them, and delete nothing.");
    }

    public override int Run(Invocation call)
    {
        var day = call.Day(before)
            ?? throw WarehouseException.BadRequest("Give --before DAY. Trials that started before it are pruned.");
        var chosen = new Selection("runs.prunable_trial").Where("needed_on", "<", day).OrderBy("run_id");
        var isDryRun = call.Get(dryRun);
        var trials = isDryRun
            ? call.Database.Read(chosen.Rows)
            : call.Database.Change(session => Pruner.Prune(session, chosen));

        call.Terminal.Print(trials.ConvertAll(Described));
        call.Terminal.Print($"{(isDryRun ? "Would prune" : "Pruned")} {Formats.Counted(trials.Count, "trial")}.");
        return ExitCode.Done;
    }

    private static string Described(Row trial) =>
        $"Run {trial.Int("run_id")} of {Period.Of(trial)}, "
        + $"started on {trial.Text("started_on")} by {trial.Text("started_by")}";
}
