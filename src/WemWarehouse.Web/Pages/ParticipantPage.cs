using WemWarehouse.Declarations;
using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>One participant's home: where it stands, what is open, what is coming, and how its bill runs.</summary>
internal sealed class ParticipantPage(Session session, string participant)
{
    public const string Area = "Participants";

    private const int PeriodsShown = 6;
    private const int DatesShown = 6;

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        if (visit["code"] is not { } typed)
            return new Screen(Area, Area) { Blocks = [Everyone(session)] };
        var code = Words.Code(typed);
        return KnownCodes.Doubt(session, "participant", code) is { } unknown
            ? throw WarehouseException.NotFound(unknown)
            : new ParticipantPage(session, code).Home(visit.Day("as_at"));
    });

    public static Block Everyone(Session session)
    {
        var codes = new Selection("report.dim_participant", "participant").OrderBy("participant").Rows(session)
            .ConvertAll(row => row.Text("participant"));
        return codes.Count == 0
            ? new Prose("", ["Nothing that is loaded names a participant yet."])
            : new LinkList("Each participant's own page", [.. codes.Select(c => new Link(c, Links.Participant(c)))]);
    }

    private static string Money(Row? position, string column) =>
        position?[column] is { } amount ? Formats.Money(amount) : "not known";

    private Screen Home(DateOnly? askedDay)
    {
        var totals = Own("statement.participant_total").OrderBy("trading_period DESC").Take(PeriodsShown).Rows(session);
        totals = [.. totals.TakeWhile(total => total.Text("period_type") == totals[0].Text("period_type"))];
        var lastWeek = new Selection("previews.known_period").OrderBy("trading_period").Rows(session)
            .Select(Period.Of)
            .LastOrDefault(period => period.Type == PeriodType.Week);

        List<Block> blocks = [];
        List<Link> actions = [];
        string? lead = null;
        if (lastWeek is not null)
        {
            // A warehouse of past weeks is shown as it stood when its data ends.
            var today = MarketTime.TradingDayAt(DateTimeOffset.UtcNow);
            var asAt = askedDay ?? new[] { today, lastWeek.Next.First }.Min();
            var prudentials = new Prudentials(session, asAt);
            lead = $"As Trading Day {Formats.Plain(asAt)} begins.";
            var outdated = prudentials.Outdated();
            blocks.AddRange(Standing(prudentials, asAt, outdated));
            if (outdated.Count > 0)
            {
                var address = Links.With("/estimate", ("code", participant), ("as_at", asAt));
                actions.Add(new("Estimate the unsettled weeks", address, IsPost: true));
            }
        }
        else
        {
            blocks.Add(OpenDifferences());
        }

        if (totals.Count > 0)
            blocks.AddRange(Trend(totals));
        return new(participant, Area)
        {
            Lead = lead,
            Trail = [new(Area, "/participant")],
            Actions = actions,
            Blocks = blocks,
        };
    }

    private IEnumerable<Block> Standing(Prudentials prudentials, DateOnly asAt, List<Period> outdated)
    {
        var positions = prudentials.Positions(participant);
        var position = positions.Rows.FirstOrDefault();
        var marginTone = position?["trading_margin"] is < 0m ? "bad" : null;
        var marks = position is null ? "" : DoubtBlocks.Marks(position);
        string Noted(string note) => marks.Length == 0 ? note : $"{note}; {marks}";
        yield return new Tiles(
        [
            new("Trading Margin", Money(position, "trading_margin"), Noted("the Limit less what is outstanding"),
                marginTone),
            new("Trading Limit", Money(position, "trading_limit"), "from its credit support"),
            new("Outstanding Amount", Money(position, "outstanding_amount"), Noted("owed by it, if positive")),
            new("Of which estimated", Money(position, "estimated_amount"), "days not yet settled"),
        ]);

        var unestimated = outdated.Select(week => $"{week.Title} has data that is not yet in the estimate.");
        var cautions = prudentials.Cautions(positions).ToLookup(Doubts.IsSerious);
        yield return new Cautions([.. cautions[false], .. unestimated], []) { Serious = [.. cautions[true]] };
        yield return OpenDifferences();

        var week = Period.WeekOf(asAt.AddDays(-1));
        var days = Own("prudentials.expected_day").Where("trading_week", week.First).Where("trading_date", "<", asAt)
            .OrderBy("trading_date");
        yield return new Grid("This week so far", days.Read(session).Only("trading_date", "amount", "basis"))
        {
            Note = "A positive amount is paid to the participant. A day that is not published is an estimate.",
            More = [Links.To(week)],
        };

        var coming = new Selection("prudentials.coming_date", "due_date", "date_name", "trading_week")
            .Where("due_date", ">=", asAt)
            .OrderBy("due_date", "trading_week")
            .Take(DatesShown);
        yield return new Grid("Next deadlines", coming.Read(session)) { WhenEmpty = "They have all passed." };
        yield return new Grid("Unpaid, by week", prudentials.UnpaidWeeks(participant)) { IsFolded = true };
        var day = new Field("as_at", "As at", Formats.Plain(asAt)) { Type = FieldType.Date };
        yield return new Form("", "/participant", "Show", [Field.Hidden("code", participant), day]);
    }

    private Grid OpenDifferences() =>
        ReconciliationPages.Open(Disagreements.OpenDifferences.Where("participant", participant).Read(session));

    private IEnumerable<Block> Trend(List<Row> newestFirst)
    {
        var period = Period.Of(newestFirst[0]);
        var runId = newestFirst[0].Int("run_id");
        var doubts = newestFirst.ConvertAll(each => new Doubts(session, each.Int("run_id")).OfParticipant(participant));
        var blocks = doubts.ConvertAll(ofPeriod => DoubtBlocks.Of(ofPeriod));
        yield return blocks[0] with
        {
            Serious = [.. blocks.SelectMany(cautions => cautions.Serious).Distinct()],
            Lines = [.. blocks.SelectMany(cautions => cautions.Lines).Distinct()],
            Notes = [.. blocks.SelectMany(cautions => cautions.Notes).Distinct()],
        };

        var nets =
            from total in Enumerable.Reverse(newestFirst)
            let address = Links.Statement(Period.Of(total), participant)
            select new Point(total.Text("trading_period"), total.Decimal("amount"), address);
        var charts = new PeriodCharts(session, period);
        var perTick = (newestFirst.Count + 2) / 3;
        var net = new Chart($"Net amount by {period.Noun}, $", [.. nets], IsLine: false, perTick);
        yield return new Charts([.. charts.Position(runId, participant), net, charts.Prices()]);
        yield return ByCharge(period.Type, newestFirst);
        yield return charts.Services(runId);
    }

    private Grid ByCharge(PeriodType type, List<Row> totals)
    {
        var amounts = totals.ConvertAll(total => Own("result.statement_line").OfRun(total.Int("run_id")).Rows(session)
            .ToDictionary(line => line.Text("charge"), line => line["amount"]));
        var rows =
            from charge in Rulebook.BuiltIn.Charges(type)
            where amounts.Exists(each => each.GetValueOrDefault(charge) is not (null or 0m))
            select (object?[])[charge, .. amounts.Select(each => each.GetValueOrDefault(charge))];
        var periods = totals.Select(total => new TableColumn(total.Text("trading_period"), typeof(decimal), 2));
        return new("Trend by charge", new([new("charge", typeof(string)), .. periods], [.. rows]))
        {
            LinkOf = (row, column) =>
                column == "charge" ? null : Links.Charge(Period.Parse(column), participant, row.Text("charge")),
        };
    }

    private Selection Own(string view) => new Selection(view).Where("participant", participant);
}
