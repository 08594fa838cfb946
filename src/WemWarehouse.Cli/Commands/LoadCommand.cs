using System.CommandLine;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class LoadCommand : Subcommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> replace;
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<string?> kind;
    private readonly Option<bool> dryRun;
    private readonly Option<string?> scenario;

    public LoadCommand()
        : base(
            "load",
            "Loads files, folders and archives. Each file is known by its header, and loads whole or not at all.",
            "inputs meter-data.zip",
            "corrected-outages.csv --replace",
            "february-outages.csv --replace --from 2010-02-01 --to 2010-02-28")
    {
        paths = Argument<string[]>(
            "PATH", "CSV, xlsx or NEM12 files, folders, zips or gzip files.", ArgumentArity.OneOrMore);
        replace = Option<bool>(
            "--replace", "Also withdraw earlier rows of the same kind within each file's span of time.");
        from = Option<string?>("--from", "With --replace, the first Trading Day to withdraw from.", "DAY");
        to = Option<string?>("--to", "With --replace, the last Trading Day to withdraw from.", "DAY");
        kind = Option<string?>("--kind", "The kind of input, for a header that fits two.", "KIND");
        dryRun = Option<bool>(
            "--dry-run", "Say what would be added, revised, withdrawn and made stale, and store nothing.");
        scenario = Option<string?>("--scenario", "Lay the rows over the facts, in this scenario.", "NAME");
    }

    /// <summary>What a load did, given the words for a row that is added, and one that supersedes another.</summary>
    public static string Changes(LoadResult result, string added, string superseded)
    {
        (int Count, string What)[] effects =
        [
            (result.RowsAdded - result.RowsSuperseded, added),
            (result.RowsSuperseded, superseded),
            (result.RowsWithdrawn, "withdrawn"),
        ];
        var changes = effects
            .Where(effect => effect.Count > 0)
            .Select(effect => FormattableString.Invariant($"{effect.Count:N0} {effect.What}"))
            .DefaultIfEmpty("nothing changed");
        return string.Join(", ", changes);
    }

    public override int Run(Invocation call)
    {
        var options = new LoadOptions
        {
            Replace = call.Get(replace),
            From = call.Day(from),
            To = call.Day(to),
            DryRun = call.Get(dryRun),
            Scenario = call.Get(scenario),
            Kind = call.Get(kind) is { } name ? InputKinds.Named(name).Name : null,
        };
        call.Terminal.Progress("Opening the warehouse");
        var results = call.Warehouse.Load(
            call.Get(paths), options, result => Report(call.Terminal, result, $"Load {result.LoadId},"));
        if (options.DryRun)
        {
            ReportDryRun(call.Terminal, results);
        }
        else
        {
            foreach (var doubt in results.SelectMany(result => result.Doubts))
                call.Terminal.Warn(doubt);
        }

        var refused = results.Count(result => result.IsRefused);
        if (options is { Scenario: { } named, DryRun: false } && refused < results.Count)
            call.Terminal.Print(ScenarioCommand.NextStep(named));
        if (refused == 0)
            return ExitCode.Done;

        var files = Formats.Counted(results.Count, "file");
        call.Terminal.Tell($"Refused {refused} of {files}. Nothing was loaded from {(refused == 1 ? "it" : "them")}.");
        return ExitCode.BadRequest;
    }

    private static void ReportDryRun(Terminal terminal, IReadOnlyList<LoadResult> results)
    {
        foreach (var result in results)
        {
            Report(terminal, result, "Would load");
            if (result.StalePeriods.Count > 0)
                terminal.Print($"  It would make {string.Join(", ", result.StalePeriods)} stale.");
        }

        terminal.Print("This was a dry run. Nothing was stored.");
    }

    public static void Report(Terminal terminal, LoadResult result, string opening)
    {
        foreach (var problem in result.Problems)
            terminal.Fail(problem);
        if (result.IsRefused)
            return;

        var rows = Formats.Counted(result.RowsRead, "row");
        terminal.Print($"{opening} {result.Source}: {result.Kind}, {rows} ({Changes(result, "new", "revised")})");
        foreach (var warning in result.Warnings)
            terminal.Warn(warning);
        foreach (var note in result.Notes)
            terminal.Tell($"note: {note}");
    }
}
