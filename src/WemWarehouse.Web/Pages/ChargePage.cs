using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>One participant's charge, down to a day and an interval.</summary>
internal sealed class ChargePage(Session session, Row run, string participant, string charge)
{
    private readonly int runId = run.Int("run_id");
    private readonly Period period = Period.Of(run);

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var run = StatementPage.RunOf(visit, session);
        var page = new ChargePage(
            session, run, Words.Code(visit.Required("participant")), Words.Standard(visit.Required("charge")));
        if (visit["day"] is not { } text)
            return page.Whole();

        var day = Formats.ParseDay(text);
        return visit["interval"] is { } number
            ? page.AtInterval(Question.ParseInterval($"{Formats.Plain(day)}/{number}"))
            : page.OnDay(day);
    });

    private static IEnumerable<Block> CautionsFirst(IEnumerable<Block> blocks) =>
        blocks.OrderBy(block => block switch { Headline => 0, Prose { IsNotice: true } => 1, _ => 2 });

    private Screen Whole()
    {
        var screen = Explained(null);
        var days = Own("statement.charge_day").OrderBy("trading_date").Read(session)
            .Only("trading_date", "intervals", "amount");
        var amounts = days.Rows.ToDictionary(row => row.Date("trading_date"), row => row["amount"] as decimal?);
        if (amounts.Count == 0)
            return screen;

        var points = period.Days.Select(day => new Point(Labels.Day(day), amounts.GetValueOrDefault(day), To(day)));
        var caps = period.Type == PeriodType.Month ? ", before any cap" : "";
        var heading = $"$ a day{caps}. Choose a day to see its intervals.";
        var chart = new Chart(heading, [.. points], IsLine: false, PeriodCharts.DaysPerTick(period));
        var byDay = new Grid("By day", days)
        {
            LinkOf = (row, column) => column == "trading_date" ? To(row[column]) : null,
        };
        return screen with { Blocks = [.. CautionsFirst([new Charts([chart]), .. screen.Blocks, byDay])] };
    }

    private Screen OnDay(DateOnly day)
    {
        var intervals = Own("statement.charge_slot").Where("trading_date", day).OrderBy("interval_number").Read(session)
            .Only("trading_date", "interval_number", "start_time", "is_peak", "amount");

        // A charge that is worked out by the day has no intervals to list.
        if (!intervals.Rows.Any())
            return AtInterval(new(day, null));

        var amounts = intervals.Rows.ToDictionary(row => row.Int("interval_number"), row => row["amount"] as decimal?);
        var points =
            from number in Enumerable.Range(1, 48)
            let start = Formats.Plain(MarketTime.StartOf(day, number))[11..16]
            select new Point(start, amounts.GetValueOrDefault(number), To(day, number));
        var screen = Explained(null);
        return screen with
        {
            Title = Labels.Day(day),
            Trail = [.. screen.Trail, new(Labels.Of(charge), To())],
            Blocks =
            [
                .. AmountAt(new(day, null)),
                .. screen.Blocks.OfType<Prose>().Where(prose => prose.IsNotice),
                new Charts([new("$ an interval, by market time", [.. points], IsLine: false, PerTick: 8)]),
                new Grid("By interval", intervals) { LinkOf = ToInterval },
            ],
        };
    }

    private Screen AtInterval(Moment moment)
    {
        var screen = Explained(moment);
        var blocks = screen.Blocks.ToList();
        var day = Formats.Plain(moment.Date);
        var detail = blocks.FindIndex(block => block.Heading.StartsWith(day, StringComparison.Ordinal));
        detail = Math.Max(detail, 0);
        List<Link> trail = [.. screen.Trail, new(Labels.Of(charge), To())];
        if (moment.Number is not null)
            trail.Add(new(Labels.Day(moment.Date), To(moment.Date)));
        return screen with
        {
            Title = moment.Number is null ? Labels.Day(moment.Date) : $"Interval {moment.Number}",
            Trail = trail,
            Blocks = [.. CautionsFirst([.. blocks[detail..], .. blocks[..detail]])],
        };
    }

    private Screen Explained(Moment? moment)
    {
        var explanation = Explainer.Explain(session, new(period, participant, charge, runId, moment));
        string? LinkOf(Row row, string column) =>
            column == "interval_number" && !row.HasColumn("trading_date") && moment is not null
                ? To(moment.Date, row[column])
                : ToInterval(row, column);

        return new(Labels.Of(charge), Links.Home.Text)
        {
            Status = StatementPage.StatusOf(session, run),
            Lead = $"{participant}, {period}, run {runId}.",
            Trail = [Links.Home, Links.To(period), new(participant, Links.Statement(period, participant, runId))],
            Blocks = [.. Figure(explanation, moment), .. Visit.Blocks(explanation, LinkOf)],
        };
    }

    private Headline[] Figure(Document explanation, Moment? moment)
    {
        if (moment is not null)
            return AmountAt(moment);

        // One that carries no money, or is not known, has only the explanation's own words.
        return Own("result.statement_line").First(session) is { } line
            ? [Headline.Of($"For {period}", line["amount"], participant)]
            : [new(Labels.Of(period), explanation.Title.Split("): ")[^1], "")];
    }

    private Headline[] AmountAt(Moment moment)
    {
        var ofInterval = moment.Number is { } number
            ? Own("statement.charge_interval").Where("trading_date", moment.Date).Where("interval_number", number)
                .First(session)
            : null;
        if (ofInterval is not null)
            return [Headline.Of($"For interval {moment.Number}", ofInterval["amount"], participant)];

        var ofDay = Own("statement.charge_day").Where("trading_date", moment.Date).First(session);
        var isShown = ofDay is not null && (moment.Number is null || ofDay.Int("intervals") == 0);
        return isShown ? [Headline.Of($"For {Labels.Date(moment.Date)}", ofDay!["amount"], participant)] : [];
    }

    private Selection Own(string view) =>
        new Selection(view).OfRun(runId).Where("participant", participant).Where("charge", charge);

    private string To(object? day = null, object? interval = null) =>
        Links.With(Links.Charge(period, participant, charge, runId), ("day", day), ("interval", interval));

    private string? ToInterval(Row row, string column) =>
        column == "interval_number" && row.Has(column)
            ? To(row["trading_date"], row[column])
            : Links.Usual(row, column);
}
