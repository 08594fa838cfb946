using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Scenarios;

namespace WemWarehouse.Web.Pages;

/// <summary>The next eight weeks' payments and Trading Margin, under the facts or a scenario.</summary>
internal sealed class OutlookPage(Session session, string participant, DateOnly asAt, Scenario? scenario)
{
    public const int Days = 56;

    public static Link Root { get; } = new("Outlook", "/outlook");

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        if (!BillBlocks.HasAny(session))
            return new(Root.Text, Root.Text) { Blocks = [new Prose("", ["No week has a bill or an estimate yet."])] };

        var scenario = visit["scenario"] is { } name ? Scenario.Find(session, name) : null;
        var participant = BillBlocks.Whose(visit, session);
        return new OutlookPage(session, participant, BillBlocks.AsAt(visit, session), scenario).Whole();
    });

    private static Tile FirstNegative(Table margins)
    {
        const string Label = "The Trading Margin turns negative";
        if (margins.Rows.FirstOrDefault(day => day["trading_margin"] is < 0m) is { } first)
            return new(Label, Labels.Date(first.Date("as_at")), first.Text("basis"), "bad");
        return margins.Rows.Any(day => day.Has("trading_margin"))
            ? new(Label, "Not in these weeks")
            : new("Trading Margin", "not known", "no credit support is loaded");
    }

    private Screen Whole()
    {
        var payments = BillBlocks.Payments(session, asAt, participant, scenario?.Id ?? 0);
        var margins = Margins(scenario?.Id ?? 0);
        var lowest = margins.Rows.Where(day => day.Has("trading_margin")).MinBy(day => day.Decimal("trading_margin"));
        var when = lowest is null ? "" : $"on {Labels.Date(lowest.Date("as_at"))}, {lowest.Text("basis")}";
        var prudentials = new Prudentials(session, asAt);
        var cautions = prudentials.Cautions(prudentials.Positions(participant)).ToLookup(Doubts.IsSerious);
        var outdated = prudentials.Outdated().Select(week => $"{week.Title} has data that is not yet in the estimate.");
        return new(Root.Text, Root.Text)
        {
            Lead = $"{participant}, from {Labels.Date(asAt)}, under {scenario?.Name ?? "the facts"}.",
            Actions = [new("Its own page", Links.With(Links.Participant(participant), ("as_at", asAt)))],
            Blocks =
            [
                new Prose("", scenario is null ? [] : new ScenarioCautions(session, scenario).Lines(), IsNotice: true),
                BillBlocks.Next(payments.Rows, participant, asAt) with { More = null },
                new Tiles(
                [
                    FirstNegative(margins),
                    Tile.Signed("Its lowest", lowest?["trading_margin"], $"to spare {when}", $"over its limit {when}"),
                ]),
                new Cautions([.. outdated, .. cautions[false]], []) { Serious = [.. cautions[true]] },
                new Charts([Chart(margins)]),
                new Grid("Payments", DoubtBlocks.Marked(payments).Without("scenario_id", "participant", "paid_date"))
                {
                    Note = "Invoice 0 is the week's own, and the others are its adjustments. Only what is invoiced has "
                        + "GST. A projection is a mean of recent days, or the scenario's run.",
                    WhenEmpty = "Nothing is known to fall due.",
                    LinkOf = (row, column) =>
                        column == "trading_week" ? Links.Invoices(Period.WeekOf(row.Date(column)), participant) : null,
                },
                new Grid("The Trading Margin, day by day", DoubtBlocks.Marked(margins)) { IsFolded = true },
                Choices(),
            ],
        };
    }

    private Table Margins(int scenarioId) => new Selection("prudentials.prudential_position")
        .Where("scenario_id", scenarioId)
        .Where("participant", participant)
        .Where("as_at", ">=", asAt)
        .Where("as_at", "<", asAt.AddDays(Days))
        .OrderBy("as_at")
        .Read(session)
        .Only("as_at", "trading_limit", "trading_margin", "basis", "has_serious_warnings", "is_incomplete");

    private Chart Chart(Table margins)
    {
        List<Point> Points(Table days)
        {
            var known = days.Rows.ToDictionary(day => day.Date("as_at"), day => day["trading_margin"] as decimal?);
            var all = Enumerable.Range(0, Days).Select(asAt.AddDays);
            return [.. all.Select(day => new Point(Labels.Day(day)[4..], known.GetValueOrDefault(day)))];
        }

        var chart = new Chart("Trading Margin, $", Points(margins), IsLine: true, PerTick: 14);
        return scenario is null
            ? chart
            : chart with { Beside = Points(Margins(0)), Key = [scenario.Name, "The facts"] };
    }

    private Form Choices()
    {
        var names = Scenario.Current.Rows(session).Select(row => (row.Text("scenario"), row.Text("scenario")));
        Field[] fields =
        [
            BillBlocks.Chooser(session, participant),
            new("scenario", "Under", scenario?.Name)
            {
                Type = FieldType.Choice,
                Choices = [("", "the facts"), .. names],
            },
            new("as_at", "From", Formats.Plain(asAt)) { Type = FieldType.Date },
        ];
        return new("", Root.Address, "Show", fields);
    }
}
