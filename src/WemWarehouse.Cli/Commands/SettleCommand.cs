using System.CommandLine;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class SettleCommand : Subcommand
{
    private readonly Argument<string> months;
    private readonly Option<bool> trial;
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<string[]> only;
    private readonly Option<string?> rulesAsAt;
    private readonly Option<string[]> settings;
    private readonly Option<bool> allowGaps;

    public SettleCommand()
        : base(
            "settle",
            "Runs and publishes a month. Any option below but --db makes a trial, which is kept but never published.",
            "2010-02",
            "2010-01..2010-03",
            "2010-02 --only availability --rules-as-at 2010-01-31")
    {
        months = Argument<string>("YYYY-MM", "A month, or a range of months to run in order.");
        trial = Option<bool>("--trial", "Make a trial with nothing else changed.");
        from = Option<string?>("--from", "The first Trading Day to settle.", "DAY");
        to = Option<string?>("--to", "The last Trading Day to settle.", "DAY");
        only = Option<string[]>("--only", $"Any of {string.Join(',', RunRequest.Calculations)}.", "LIST");
        rulesAsAt = Option<string?>("--rules-as-at", "Use the rules in force on this day.", "DAY");
        settings = Option<string[]>("--set", "Override a setting. May be repeated.", "NAME=VALUE");
        allowGaps = Option<bool>("--allow-gaps", "Count missing values as 0, and mark the results they touch.");
    }

    public override int Run(Invocation call)
    {
        var options = new SettleOptions
        {
            Trial = call.Get(trial),
            From = call.Day(from),
            To = call.Day(to),
            Only = [.. (call.Get(only) ?? []).SelectMany(list => list.Split(','))],
            RulesAsAt = call.Day(rulesAsAt),
            Settings = (call.Get(settings) ?? []).Select(Setting).GroupBy(s => s.Name).ToDictionary(s => s.Key, s => s.Last().Value),
            AllowGaps = call.Get(allowGaps),
        };
        var requests = Months(call.Get(months)).Select(month => RunRequest.From(month, options)).ToList();
        return call.Database.Write(session =>
        {
            foreach (var request in requests)
            {
                call.Terminal.Progress($"Settling {request.Month}");
                var run = Settler.Settle(session, request);
                if (!run.Succeeded)
                    return ReportFailure(call.Terminal, run, request == requests[^1]);
                Report(call.Terminal, session, run);
            }

            return ExitCode.Done;
        });
    }

    private static (string Name, string Value) Setting(string text) => text.Split('=', 2) is [var name, var value]
        ? (name, value)
        : throw WarehouseException.BadRequest($"--set takes NAME=VALUE, such as reserve_share_method=runway, not \"{text}\".");

    private static IEnumerable<string> Months(string text)
    {
        var ends = text.Split("..", 2).Select(end => Formats.FirstDay(Formats.ParseMonth(end))).ToList();
        if (ends[^1] < ends[0])
            throw WarehouseException.BadRequest($"{text} runs backwards. Give the earlier month first.");
        for (var month = ends[0]; month <= ends[^1]; month = month.AddMonths(1))
            yield return Formats.Month(month);
    }

    private static int ReportFailure(Terminal terminal, RunResult run, bool isLast)
    {
        terminal.Fail($"Run {run.RunId} of {run.Month} failed, and nothing was published. {run.Error}");
        foreach (var line in run.Gaps.Concat(run.FailedChecks).Concat(run.Skipped.Select(reason => $"skipped {reason}")))
            terminal.Tell($"  {line}");
        if (run.Gaps.Count > 0 && run.FailedChecks.Count == 0)
            terminal.Tell("Load what is missing and settle again, or see a trial with --allow-gaps.");
        if (!isLast)
            terminal.Tell("The later months were not run, because their caps may count this one's refunds.");
        return ExitCode.RunNotMade;
    }

    private static void Report(Terminal terminal, Engines.Session session, RunResult run)
    {
        foreach (var warning in run.Warnings.Concat(run.Gaps.Select(gap => $"Counted as 0: {gap}")))
            terminal.Warn(warning);

        Table Read(string view) => new ReportRequest(view, Run: run.RunId).Read(session).Without("run_id", "trading_month", run.Gaps.Count > 0 ? "" : "has_gaps");
        var ircr = Read("ircr");
        terminal.Print(new Document(run.IsTrial
                ? $"Run {run.RunId} is a trial of {run.Month}, and is not published. Query it with \"wem report VIEW --run {run.RunId}\"."
                : $"Run {run.RunId} published {run.Month}.")
            .Add("Statements (a positive amount is paid to the participant)", Read("statement_line"))
            .Add("Individual Reserve Capacity Requirements", ircr.Without([.. ircr.Columns.Select(c => c.Name).Except(["participant", "ircr_mw", "has_gaps"])]))
            .Add("Skipped", [.. run.Skipped]));
    }
}
