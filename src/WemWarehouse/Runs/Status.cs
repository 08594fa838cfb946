using WemWarehouse.Engines;
using WemWarehouse.Invoices;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>What is loaded, what is missing, what is published and what is stale.</summary>
internal static class Status
{
    public static Selection Periods { get; } = new Selection("previews.period_status").OrderBy("trading_period");

    public static Selection PublishedWeeks { get; } =
        Periods.Where("period_type", "week").Where("published_run_id IS NOT NULL");

    public static Period? LatestPublishedWeek(Session session) =>
        PublishedWeeks.OrderBy("trading_period DESC").First(session) is { } latest ? Period.Of(latest) : null;

    public static List<string> StalePeriods(Session session) =>
        [.. new Selection("staleness.stale_cause", "trading_period").Rows(session)
            .Select(cause => cause.Text("trading_period"))
            .Distinct()];

    public static Document OfWarehouse(Session session, string name)
    {
        var known = Periods.Read(session);
        var listed = known.Where(period => period.Flag("has_own_data"));
        var loaded = new Selection("facts.loaded_kind").OrderBy("kind").Read(session);
        var reasons = new StatusReasons(session);
        var toDo =
            from period in listed.Rows
            from reason in reasons.Of(period)
            select $"{period.Text("trading_period")}: {reason}";

        var marks = Marks(session);
        Table Of(string noun) => listed
            .Where(period => period.Text("period_type") == noun)
            .With("doubts", period => marks.GetValueOrDefault(period.Text("trading_period")))
            .With("held", period => period.Has("held_run_id") ? "held" : null)
            .Only($"trading_{noun}", "status", "published_run_id", "held", "doubts")
            .WithoutBlank("held", "doubts");
        const string Nothing =
            "Nothing is loaded yet. \"wem template\" lists the kinds of file that \"wem load\" takes.";
        return new Document($"Warehouse {name}")
            .Add("", loaded.Rows.Any() ? "" : Nothing)
            .Add("Loaded", loaded)
            .Add("", Refusals(session))
            .Add("Weeks", Of("week"))
            .Add("Months", Of("month"))
            .Add("", NotListed([.. known.Rows.Where(period => !period.Flag("has_own_data"))]))
            .Add("To do", [.. toDo]);
    }

    public static Document OfPeriod(Session session, Period period)
    {
        var state = Periods.OfPeriod(period).First(session);
        var status = state?.Text("status") ?? "not_ready";
        var run = state?.Has("published_run_id") == true ? $" (run {state.Int("published_run_id")})" : "";
        var reasons = state is null ? ["No data of its own is loaded."] : new StatusReasons(session).Of(state);
        var loaded =
            session.Call("facts.count_current_rows", new { first_date = period.First, last_date = period.Last });

        var doubts = state?["published_run_id"] is int runId ? new Doubts(session, runId).OfRun() : null;
        var document = new Document($"{period.Title} is {status}{run}")
            .Add("", [.. reasons])
            .Add("", status is "ready" or "stale" ? $"\"wem settle {period.Name}\" will publish it." : "")
            .Add("Serious warnings", [.. doubts?.Only(Doubts.Serious).Lines() ?? []]);
        var needs = new Needs(session, period);
        foreach (var (level, heading) in state is null ? [] : Needs.Levels)
            document.Add(heading, [.. needs.Lines(level)]);
        document.Add("Calculations", Calculations(session, period));
        if (doubts is not null)
            document.Add("Doubts", [.. doubts.Lines(Doubts.Stale, Doubts.Serious)]);
        else
            document.Add("Not computed, or amended", [.. Caveats(session, period)]);
        if (period.Type == PeriodType.Week && state?.Has("published_run_id") == true)
            InvoiceRecord.AddTo(document, session, period);
        return document
            .Add($"Loaded for the {period.Noun}", loaded)
            .Add("Runs (times are market time)", Runs(session, period).Without("previous_run_id").InMarketTime());
    }

    /// <summary>A few words on each published period's doubts, by its name.</summary>
    public static Dictionary<string, string> Marks(Session session)
    {
        (string Column, string Noun)[] counts =
        [
            ("serious_lines", "seriously doubted line"), ("unknown_lines", "unknown line"), ("warnings", "warning"),
            ("estimated_lines", "estimated line"),
        ];
        return new Selection("cautions.period_doubt").Rows(session).ToDictionary(
            period => period.Text("trading_period"),
            period => string.Join(", ", counts.Where(each => period.Int(each.Column) > 0)
                .Select(each => Formats.Counted(period.Int(each.Column), each.Noun))));
    }

    /// <summary>What the period would make if it were settled now.</summary>
    public static Table Calculations(Session session, Period period) =>
        RunLedger.Calculations(session, RunLedger.Outcomes.OfPeriod(period).Where("scope_type", "preview"));

    public static Table Runs(Session session, Period period)
    {
        var runs = RunLedger.List(session, period)
            .Without("trading_month", "trading_week", "from_date", "to_date", "rules_date");
        if (!runs.Rows.Any(run => run.Has("scenario")))
            runs = runs.Without("scenario");
        return period.Type == PeriodType.Month ? runs.Without("adjustment_number") : runs;
    }

    private static IEnumerable<string> Caveats(Session session, Period period) =>
        from caveat in new Selection("cautions.period_caveat").OfPeriod(period).OrderBy("caution", "charge")
            .Rows(session)
        group caveat.Text("charge") by caveat.Text("caution") into alike
        select alike.First() == "" ? $"{alike.Key}." : $"{alike.Key}. It bears on {string.Join(", ", alike)}.";

    private static string Refusals(Session session)
    {
        var refused = new Selection("report.file_load").Where("status", "refused").Count(session);
        return refused == 0
            ? ""
            : $"{Formats.Counted(refused, "file")} had to be refused; \"wem report file_load\" says why.";
    }

    private static string NotListed(List<Row> months) => months.Count == 0
        ? ""
        : $"Not listed: {Formats.Counted(months.Count, "month")} from {months[0].Text("trading_period")} "
            + $"to {months[^1].Text("trading_period")} with only demand or meter readings.";
}
