using WemWarehouse.Engines;
using WemWarehouse.Runs;
using WemWarehouse.Scenarios;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>The scenarios, and what one of them moves.</summary>
internal static class ScenarioPages
{
    public static Link Root { get; } = new("Scenarios", "/scenarios");

    public static Screen List(Visit visit) => visit.Database.Read(session =>
    {
        var scenarios = Scenario.Current.Read(session).Only("scenario", "first_date", "last_date", "created_by");
        var participant = BillBlocks.HasAny(session) ? BillBlocks.Whose(visit, session) : null;
        return new Screen(Root.Text, Root.Text)
        {
            Lead = "What if? A scenario lies over the facts, and changes none. Start one with any change below. "
                + "A name that is in use adds the change to that scenario.",
            Blocks =
            [
                new Grid("Scenarios", scenarios)
                {
                    WhenEmpty = "There are none yet.",
                    LinkOf = (row, column) => column == "scenario" ? Links.Scenario(row.Text(column)) : null,
                },
                .. new ScenarioForms(session, scenario: null, LatestWeek(session)).All(participant),
            ],
        };
    });

    public static Screen One(Visit visit) => visit.Database.Read(session =>
    {
        var scenario = Scenario.Find(session, visit.Required("scenario"));
        var participant = BillBlocks.HasAny(session) ? BillBlocks.Whose(visit, session) : null;
        var latest = LatestWeek(session);
        var changes = new Selection("ops.file_load", "load_id", "source_file", "kind", "rows_added", "loaded_by")
            .Where("scenario_id", scenario.Id)
            .OrderBy("load_id");
        List<Link> actions = [new("Drop it", Links.Scenario(scenario.Name, "/drop"), IsPost: true)];
        if (participant is not null)
            actions.Insert(0, new("Its outlook", Links.Outlook(participant, scenario: scenario.Name)));
        return new Screen(scenario.Name, Root.Text)
        {
            Status = "trial",
            Trail = [Root],
            Actions = actions,
            Blocks =
            [
                new Prose("", new ScenarioCautions(session, scenario).Lines(), IsNotice: true),
                .. participant is null ? [] : Moved(session, scenario, participant),
                RunForm(session, scenario, latest),
                new Grid("Its changes", changes.Read(session)) { Note = "Open a load to withdraw it." },
                .. new ScenarioForms(session, scenario.Name, latest).All(participant),
            ],
            Shown = Subject.OfScenario(scenario.Name).State(session),
        };
    });

    private static Period LatestWeek(Session session) =>
        Status.LatestPublishedWeek(session) ?? Period.WeekOf(MarketTime.TradingDayAt(DateTimeOffset.UtcNow));

    private static Form RunForm(Session session, Scenario scenario, Period latest)
    {
        var span = Scenario.Current.Where("scenario_id", scenario.Id).First(session)!;
        var first = span["first_date"] as DateOnly? ?? latest.First;
        var last = span["last_date"] is DateOnly end && end < first.AddYears(1) ? end : latest.Last;
        var gaps = new Field("allow_gaps", "Count what is missing as 0, and mark those lines")
        {
            Type = FieldType.Checkbox,
        };
        Field[] fields = [.. ScenarioForms.Days(first, last), gaps];
        return new("Run it", Links.Scenario(scenario.Name, "/settle"), "Run it", fields)
        {
            IsPost = true,
            Note = "Each week that holds those days is settled as a trial. A month to come needs its IRCR loaded.",
        };
    }

    private static IEnumerable<Block> Moved(Session session, Scenario scenario, string participant)
    {
        var whose = new { scenario_id = scenario.Id, participant };
        var periods = new Selection("scenarios.period_total").Where("scenario_id", scenario.Id)
            .Where("participant", participant)
            .OrderBy("trading_period")
            .Read(session);
        if (!periods.Rows.Any())
            yield break;

        if (periods.Rows.Any(period => period.Has("difference")))
        {
            var moved = periods.Rows.Sum(period => period["difference"] as decimal?);
            var tile = Tile.Signed("", moved, $"better for {participant}", $"worse for {participant}");
            yield return new Headline("Against what is published", tile.Value, tile.Note ?? "");
        }

        var doubts = periods.Rows
            .Select(period => new Doubts(session, period.Int("run_id")).OfParticipant(participant));
        yield return DoubtBlocks.Together([.. doubts.Select(ofRun => ofRun.Only(Doubts.Pressing))]);
        yield return new Grid("Charges that move", session.Call("scenarios.compare_charges", whose))
        {
            WhenEmpty = "No published line moves.",
        };
        yield return new Grid("Parts that move", session.Call("scenarios.compare_parts", whose))
        {
            WhenEmpty = "No published part moves.",
        };
        yield return new Grid("By week", DoubtBlocks.Marked(periods).Without("scenario_id", "participant"))
        {
            Note = "A week that is not published has nothing to be held against. The outlook shows what it would do.",
            LinkOf = (row, column) => column == "trading_period"
                ? Links.Statement(Period.Of(row), participant, row.Int("run_id"))
                : Links.Usual(row, column),
        };
        yield return new Form("", Links.Scenario(scenario.Name), "Show", [BillBlocks.Chooser(session, participant)]);
    }
}
