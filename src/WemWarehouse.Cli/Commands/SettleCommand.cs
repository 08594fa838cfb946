using System.CommandLine;
using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Invoices;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class SettleCommand : Subcommand
{
    private readonly Argument<string> periods;
    private readonly Option<bool> trial;
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<string[]> only;
    private readonly Option<string?> rulesAsAt;
    private readonly Option<string[]> settings;
    private readonly Option<bool> allowGaps;
    private readonly Option<int?> adjustment;
    private readonly Option<string?> scenario;

    public SettleCommand()
        : base(
            "settle",
            "Runs and publishes a week or a month. Any option below but --db and --adjustment makes a trial, "
            + "which is kept but never published.",
            "2024-01-07",
            "2024-01-07..2024-02-04",
            "2024-01-07 --set public_estimate=true",
            "2010-02 --only availability --rules-as-at 2010-01-31")
    {
        periods = PeriodArgument<string>("FIRST..LAST runs several, in order.");
        trial = Option<bool>("--trial", "Make a trial with nothing else changed.");
        from = Option<string?>("--from", "The first Trading Day to settle.", "DAY");
        to = Option<string?>("--to", "The last Trading Day to settle.", "DAY");
        only = Option<string[]>("--only", "Only these calculations. \"wem status PERIOD\" lists them.", "LIST");
        rulesAsAt = Option<string?>("--rules-as-at", "Use the rules in force on this day.", "DAY");
        settings = Option<string[]>("--set", "Override a setting. May be repeated.", "NAME=VALUE");
        allowGaps = Option<bool>("--allow-gaps", "Count missing values as 0, and mark the results they touch.");
        adjustment = Option<int?>("--adjustment", "Name a week's run an adjustment, which carries interest.", "1|2|3");
        scenario = Option<string?>("--scenario", "Lay this scenario's rows over the facts.", "NAME");
    }

    public override int Run(Invocation call)
    {
        var options = Chosen(call);
        var requests = Period.ParseRange(call.Get(periods)).ConvertAll(period => RunRequest.From(period, options));
        return call.Database.Write(session =>
        {
            foreach (var request in requests)
            {
                call.Terminal.Progress($"Settling {request.Period}");
                var run = Settler.Settle(session, request);
                if (!run.Succeeded)
                    return ReportFailure(call.Terminal, request.Period, run, request == requests[^1]);
                Report(call.Terminal, session, request.Period, run);
            }

            return ExitCode.Done;
        });
    }

    private static int ReportFailure(Terminal terminal, Period period, RunResult run, bool isLast)
    {
        terminal.Fail($"Run {run.RunId} of {period} failed, and nothing was published. {run.Error}");
        foreach (var line in run.Gaps.Concat(run.FailedChecks).Concat(run.Skipped.Select(skip => $"skipped {skip}")))
            terminal.Tell($"  {line}");
        if (run.Gaps.Count > 0 && run.FailedChecks.Count == 0)
            terminal.Tell("Load what is missing and settle again, or see a trial with --allow-gaps.");
        if (period.Type == PeriodType.Month && period.First >= Period.WeeklyMarketStart)
            terminal.Tell("The bill of this time is weekly. To settle a week, give any of its dates.");
        terminal.Tell($"\"wem status {period.Name}\" says all that it needs, and what else can be done.");
        if (!isLast)
            terminal.Tell($"The later {period.Noun}s were not run, because their caps may count this one's refunds.");
        return ExitCode.RunNotMade;
    }

    private static void Report(Terminal terminal, Session session, Period period, RunResult run)
    {
        foreach (var warning in run.Warnings.Concat(run.Gaps.Select(gap => $"Counted as 0: {gap}")))
            terminal.Warn(warning);

        var title = run.IsTrial
            ? $"Run {run.RunId} is a trial of {period}, and is not published. "
                + $"Query it with \"wem report VIEW --run {run.RunId}\"."
            : $"Run {run.RunId} published {period}.";
        var document = new Document(title)
            .Add("", Statements.Omissions(session, run.RunId))
            .Add("Statements (a positive amount is paid to the participant)", Statements.Of(session, period, run.RunId))
            .Add("Not known, and in no amount above", Statements.Unknown(session, run.RunId));
        foreach (var calculation in Rulebook.BuiltIn.Of(period.Type).Where(each => each.Figure is not null))
            document.Add(calculation.Figure!.Title, Statements.Figures(session, calculation, run.RunId));
        if (period.Type == PeriodType.Week && !run.IsTrial && InvoiceRecord.Runs(session, period).Rows.Count() > 1)
            InvoiceRecord.AddTo(document, session, period);
        terminal.Print(document.Add("Skipped", [.. run.Skipped]));
    }

    private SettleOptions Chosen(Invocation call)
    {
        var overrides = new Dictionary<string, string>();
        foreach (var text in call.Get(settings) ?? [])
        {
            if (text.Split('=', 2) is not [var name, var value])
            {
                throw WarehouseException.BadRequest(
                    $"--set takes NAME=VALUE, such as reserve_share_method=runway, not \"{text}\".");
            }

            overrides[name] = value;
        }

        return new()
        {
            Trial = call.Get(trial),
            From = call.Day(from),
            To = call.Day(to),
            Only = [.. (call.Get(only) ?? []).SelectMany(list => list.Split(','))],
            RulesAsAt = call.Day(rulesAsAt),
            Settings = overrides,
            AllowGaps = call.Get(allowGaps),
            Adjustment = call.Get(adjustment),
            Scenario = call.Get(scenario),
        };
    }
}
