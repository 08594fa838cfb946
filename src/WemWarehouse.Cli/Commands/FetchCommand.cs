using System.CommandLine;
using WemWarehouse.Fetching;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class FetchCommand : Subcommand
{
    public const string SourceHelp =
        "The site's address, or a folder with a copy of it. Default: WEM_SOURCE, or else the market operator's.";

    private readonly Argument<string> period;
    private readonly Option<string?> feeds;
    private readonly Option<string?> source;
    private readonly Option<bool> dryRun;

    public FetchCommand()
        : base(
            "fetch",
            "Downloads and loads the operator's public files for a period, and for the days that it looks back on.",
            "2025-08-10",
            "2025-07..2025-09 --feeds scada,reference-prices",
            "2025-08-10 --feeds all --dry-run")
    {
        period = Argument<string>("PERIOD", "Any date of a week, a month, or FIRST..LAST.", ArgumentArity.ExactlyOne);
        feeds = Option<string?>(
            "--feeds",
            $"all, or some of {string.Join(", ", Feeds.All.Select(feed => feed.Name))}. "
                + "Default: WEM_FEEDS, or else all but dispatch-solution.",
            "NAME,...");
        source = Option<string?>("--source", SourceHelp, "URL");
        dryRun = Option<bool>("--dry-run", "Give the size of what would be loaded, and store nothing.");
    }

    public override int Run(Invocation call)
    {
        var periods = Period.ParseRange(call.Get(period));
        var names = call.Get(feeds) ?? Invocation.Variable("WEM_FEEDS");
        var options =
            FetchOptions.From(call.Get(source), names, Invocation.Variable) with { DryRun = call.Get(dryRun) };
        var terminal = call.Terminal;
        var fetcher = new Fetcher(call.Database, options)
        {
            Progress = terminal.Progress,
            Report = result => Report(terminal, result),
        };
        var results = fetcher.Fetch(periods);
        foreach (var doubt in results.SelectMany(result => result.Loads).SelectMany(load => load.Doubts))
            terminal.Warn(doubt);

        terminal.Print(new Document($"The feeds of {options.Source}").Add("", FetchResult.Summary(results)));
        return Conclude(terminal, results, options, periods[0]);
    }

    private static void Report(Terminal terminal, FetchResult result)
    {
        if (result.Problem is { } problem)
            terminal.Fail(problem);
        if (result.Outcome == FetchOutcome.Absent)
            terminal.Tell($"{result.Feed.Name}: {result.FileName} is not there yet.");
        if (result.Outcome == FetchOutcome.WouldLoad)
            terminal.Print($"Would load {result.Address}, {FetchResult.Size(result.Bytes)}");
        foreach (var load in result.Loads)
            LoadCommand.Report(terminal, load, $"Load {load.LoadId},");
    }

    private static int Conclude(Terminal terminal, List<FetchResult> results, FetchOptions options, Period first)
    {
        bool Any(FetchOutcome outcome) => results.Exists(result => result.Outcome == outcome);
        if (Any(FetchOutcome.Failed))
        {
            terminal.Tell("Some files did not come, and nothing of them was loaded. Fetch again to go on from here.");
            return ExitCode.SiteUnreachable;
        }

        if (Any(FetchOutcome.Refused))
        {
            terminal.Tell("Some files were refused, and nothing of them was loaded.");
            return ExitCode.BadRequest;
        }

        if (results.Count > 0 && results.TrueForAll(result => result.Outcome == FetchOutcome.Absent))
            terminal.Warn($"{options.Source} has none of these files. Check the period and the source.");
        terminal.Print(options.DryRun
            ? "This was a dry run. Nothing was stored."
            : $"\"wem status {first.Name}\" says what is still needed.");
        return ExitCode.Done;
    }
}
