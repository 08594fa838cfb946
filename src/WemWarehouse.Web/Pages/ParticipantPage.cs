using WemWarehouse.Declarations;
using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>One participant's home: its next payment, its trend, where it stands, and what is open.</summary>
internal sealed class ParticipantPage(Session session, string participant)
{
    public const string Area = "Participants";

    private const int DatesShown = 8;

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        if (visit["code"] is not { } typed)
            return new Screen(Area, Area) { Blocks = [Everyone(session)] };

        var code = Words.Code(typed);
        return KnownCodes.Doubt(session, "participant", code) is { } unknown
            ? throw WarehouseException.NotFound(unknown)
            : new ParticipantPage(session, code).Home(BillBlocks.AsAt(visit, session));
    });

    public static Block Everyone(Session session)
    {
        var codes = new Selection("report.dim_participant", "participant").OrderBy("participant").Rows(session)
            .ConvertAll(row => row.Text("participant"));
        return codes.Count == 0
            ? new Prose("", ["Nothing that is loaded names a participant yet."])
            : new LinkList("Each participant's own page", [.. codes.Select(c => new Link(c, Links.Participant(c)))]);
    }

    private Screen Home(DateOnly asAt)
    {
        var totals = BillBlocks.Recent(session, participant);
        var latest = totals.Count == 0 ? null : Period.Of(totals[^1]);
        List<Block> blocks = [];
        List<Link> actions = [];
        if (new Selection("ops.run_scope").Where("period_type", "week").Any(session))
        {
            var payments = BillBlocks.Payments(session, asAt, participant).Rows.ToList();
            var prudentials = new Prudentials(session, asAt);
            var outdated = prudentials.Outdated();
            blocks.AddRange([BillBlocks.Next(payments, participant, asAt), .. BillBlocks.Trend(totals, participant)]);
            blocks.AddRange([.. Standing(prudentials, outdated), OpenDifferences(), .. Coming(payments, asAt)]);
            if (outdated.Count > 0)
            {
                var address = Links.With("/estimate", ("code", participant), ("as_at", asAt));
                actions.Add(new("Estimate the unsettled weeks", address, IsPost: true));
            }
        }
        else
        {
            blocks.AddRange([.. BillBlocks.Trend(totals, participant), OpenDifferences()]);
        }

        if (latest?.Type == PeriodType.Week)
            actions.Insert(0, new("Earnings and costs", Links.Parts(participant, latest)));
        return new(participant, Area)
        {
            Trail = [new(Area, "/participant")],
            Actions = actions,
            Blocks = latest is null ? blocks : [.. blocks, .. Detail(totals, latest)],
        };
    }

    private IEnumerable<Block> Standing(Prudentials prudentials, List<Period> outdated)
    {
        var positions = prudentials.Positions(participant);
        var position = positions.Rows.FirstOrDefault();
        var marks = position is null ? null : DoubtBlocks.MarksOrNone(position);
        Tile Noted(Tile tile) => marks is null ? tile : tile with { Note = $"{tile.Note}; {marks}" };

        var (by, to) = ($"owed by {participant}", $"owed to {participant}");
        var margin = Tile.Signed("Trading Margin", position?["trading_margin"], "to spare", "over its limit");
        yield return new Tiles(
        [
            Noted(margin with { Tone = position?["trading_margin"] is < 0m ? "bad" : null }),
            Tile.Signed("Trading Limit", position?["trading_limit"], "from its credit support", ""),
            Noted(Tile.Signed("Outstanding Amount", position?["outstanding_amount"], by, to)),
            Tile.Signed("Of which estimated", position?["estimated_amount"], by, to),
        ]);
        var unestimated = outdated.Select(week => $"{week.Title} has data that is not yet in the estimate.");
        var cautions = prudentials.Cautions(positions).ToLookup(Doubts.IsSerious);
        yield return new Cautions([.. cautions[false], .. unestimated], []) { Serious = [.. cautions[true]] };
    }

    private IEnumerable<Block> Coming(List<Row> payments, DateOnly asAt)
    {
        yield return new Grid("Next deadlines", Deadlines(payments, asAt))
        {
            WhenEmpty = "Nothing falls due from here on.",
            HasTotal = false,
        };

        var week = Period.WeekOf(asAt.AddDays(-1));
        var days = Own("prudentials.expected_day").Where("trading_week", week.First).Where("trading_date", "<", asAt)
            .OrderBy("trading_date");
        yield return new Grid("This week so far", days.Read(session).Only("trading_date", "amount", "basis"))
        {
            Note = "A day that is not published is an estimate.",
        };
        var day = new Field("as_at", "As at", Formats.Plain(asAt)) { Type = FieldType.Date };
        yield return new Form("", "/participant", "Show", [Field.Hidden("code", participant), day]);
    }

    // The calendar's own payment dates give way to the payments, which have amounts and include adjustments.
    private Table Deadlines(List<Row> payments, DateOnly asAt)
    {
        var dates = new Selection("prudentials.coming_date").Where("due_date", ">=", asAt)
            .Where("date_name", "<>", "payment_date")
            .OrderBy("due_date", "trading_week")
            .Take(DatesShown)
            .Rows(session)
            .Select(date => new[] { date["due_date"], date["date_name"], date["trading_week"], null, null });
        var sums =
            from sum in payments
            let name = sum.Int("adjustment_number") is > 0 and var number ? $"adjustment_{number}_payment" : "payment"
            select new[] { sum["due_date"], name, sum["trading_week"], sum["amount"], sum["basis"] };
        TableColumn[] columns =
        [
            new("due_date", typeof(DateOnly)), new("date_name", typeof(string)), new("trading_week", typeof(string)),
            new("amount", typeof(decimal), 2), new("basis", typeof(string)),
        ];
        return new(columns, [.. sums.Take(DatesShown).Concat(dates).OrderBy(row => row[0])]);
    }

    private Grid OpenDifferences() =>
        ReconciliationPages.Open(Disagreements.OpenDifferences.Where("participant", participant).Read(session));

    private IEnumerable<Block> Detail(List<Row> totals, Period latest)
    {
        var doubts = totals.ConvertAll(each => new Doubts(session, each.Int("run_id")).OfParticipant(participant));
        yield return DoubtBlocks.Together(doubts.ConvertAll(ofPeriod => ofPeriod.Unnamed()));
        yield return ByCharge(latest.Type, totals, doubts);

        var (charts, runId) = (new PeriodCharts(session, latest), totals[^1].Int("run_id"));
        yield return new Charts([.. charts.Position(runId, participant), charts.Prices()]);
        yield return charts.Services(runId);
    }

    private Grid ByCharge(PeriodType type, List<Row> totals, List<Doubts> doubts)
    {
        var amounts = totals.ConvertAll(total => Own("result.statement_line").OfRun(total.Int("run_id")).Rows(session)
            .ToDictionary(line => line.Text("charge"), line => line["amount"]));
        var rows =
            from charge in Rulebook.BuiltIn.Charges(type)
            where amounts.Exists(each => each.GetValueOrDefault(charge) is not (null or 0m))
            let marks = DoubtBlocks.Marks(doubts.Select(each => each.OfLine(participant, charge)))
            select (object?[])[charge, .. amounts.Select(each => each.GetValueOrDefault(charge)), marks];
        var periods = totals.Select(total => new TableColumn(total.Text("trading_period"), typeof(decimal), 2));
        var table = new Table([new("charge", typeof(string)), .. periods, new("doubts", typeof(string))], [.. rows]);
        return new("Trend by charge", table.WithoutBlank("doubts"))
        {
            LinkOf = (row, column) => column is "charge" or "doubts"
                ? null
                : Links.Charge(Period.Parse(column), participant, row.Text("charge")),
        };
    }

    private Selection Own(string view) => new Selection(view).Where("participant", participant);
}
