using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

/// <summary>What each facility earned, and each customer and meter cost, over some published weeks.</summary>
internal sealed class PartPages(Session session, string participant, Period first, Period last)
{
    public static Link Root { get; } = new("Earnings", "/parts");

    private string Weeks => first == last ? $"{first}" : $"the weeks of {first.Name} to {last.Name}";

    public static Screen All(Visit visit) => visit.Database.Read(session => Of(visit, session)?.Whole()
        ?? new(Root.Text, Root.Text) { Blocks = [new Prose("", ["No week is published yet."])] });

    public static Screen One(Visit visit) => visit.Database.Read(session =>
        visit.Required("holding") is "facility" or "customer" or "meter" && Of(visit, session) is { } pages
            ? pages.Holding(visit.Required("holding"), visit.Required("name"))
            : throw WarehouseException.NotFound("There is no such page."));

    private static PartPages? Of(Visit visit, Session session)
    {
        if (Status.LatestPublishedWeek(session) is not { } latest || !BillBlocks.HasAny(session))
            return null;

        var last = visit.Day("to") is { } end ? Period.WeekOf(end) : latest;
        var first = visit.Day("from") is { } start ? Period.WeekOf(start) : last;
        return first.First > last.First
            ? throw WarehouseException.BadRequest("The first week is after the last.")
            : new(session, BillBlocks.Whose(visit, session), first, last);
    }

    private Screen Whole()
    {
        var holdings = Holdings(customer: null);
        Table Sort(params string[] types) => holdings.Where(row => types.Contains(row.Text("part_type")));

        var days = new { participant, first_date = first.First, last_date = last.Last };
        List<Block> blocks =
        [
            Headline.Of($"All its parts, {Weeks}", holdings.Rows.Sum(row => row["amount"] as decimal?), participant),
            Warnings(),
            Listing("Facilities", "facility", Sort("facility")) with { WhenEmpty = "It has none." },
            Listing("Customers", "customer", Sort("customer")) with
            {
                Note = "A customer bears capacity cost only in a month that has a published IRCR run.",
                WhenEmpty = "It has no meters, or the setting participants does not name it.",
            },
            new Grid("The rest of the bill", Shown(Sort("loads", "contracts", "participant")).Without("part_type"))
            {
                Note = "Contracts are here as the market settles them. The participant has what belongs to no part, "
                    + "such as payments for contracted services or for credits allocated beyond its need.",
                WhenEmpty = "There is nothing else.",
            },
            new Grid("Contracts, at their own prices", session.Call("parts.list_contracts", days))
            {
                Note = "These are between the parties, and no part of the operator's bill.",
                WhenEmpty = "No contract's terms are loaded for these weeks.",
            },
            Choices(Root.Address, BillBlocks.Chooser(session, participant)),
        ];
        return new("Earnings and costs", Root.Text)
        {
            Lead = $"{participant}, {Weeks}.",
            Actions = [new("Check that the parts add up", Links.With("/views/unbalanced_part", ("week", last.Name)))],
            Blocks = blocks,
        };
    }

    private Screen Holding(string type, string name)
    {
        if (!new Selection($"report.dim_{type}").Where(type, name).Any(session))
            throw WarehouseException.NotFound($"There is no {type} {name}.");

        var whose = new { participant, first_date = first.First, last_date = last.Last, part_type = type, part = name };
        var charges = session.Call("parts.list_charges", whose);
        var whole = charges.Rows.FirstOrDefault(row => !row.Has("charge"));
        var isPlant = type == "facility";
        var net = Tile.Signed("", whole?["amount"], "earned", isPlant ? "lost" : "to serve");
        string[] marks = whole is not null && DoubtBlocks.MarksOrNone(whole) is { } words ? [$"Marked: {words}."] : [];
        var energy = whole?["metered_mwh"] is decimal mwh
            ? new Tile("Energy", $"{Formats.Figure(Math.Abs(mwh))} MWh", mwh < 0 ? "consumed" : "sent out")
            : new("Energy", "none");
        List<Tile> tiles = [energy, Tile.Signed("A MWh", whole?["dollars_per_mwh"], "earned", "of cost")];
        if (whole?["credits_mw"] is decimal credits)
        {
            var note = $"on {Formats.Figure(credits)} MW";
            tiles.Add(Tile.Signed("A MW of credits", whole["dollars_per_mw"], $"earned {note}", $"lost {note}"));
        }

        var byCharge = Shown(charges.Where(row => row.Has("charge")).Without("metered_mwh", "credits_mw"));
        List<Block> blocks =
        [
            new Headline($"In the market, {Weeks}", net.Value, net.Note ?? "", marks),
            new Tiles(tiles),
            Warnings(),
            new Grid("By charge", byCharge)
            {
                WhenEmpty = $"{participant} has nothing of it in these weeks.",
                LinkOf = (row, column) =>
                    column == "charge" && first == last ? Links.Charge(first, participant, row.Text(column)) : null,
            },
            .. type == "customer" ? [Listing("Its meters", "meter", Holdings(name))] : Array.Empty<Block>(),
            .. isPlant ? [] : new[] { Peaks(type, name) },
            Choices($"{Root.Address}/{type}", Field.Hidden("participant", participant), Field.Hidden("name", name)),
        ];
        return new(name, Root.Text)
        {
            Lead = $"A {type} of {participant}.",
            Trail = [new("Earnings and costs", Links.Parts(participant, first, last))],
            Blocks = blocks,
        };
    }

    private static Table Shown(Table rows) => DoubtBlocks.Marked(rows)
        .WithoutBlank("capacity_amount", "metered_mwh", "credits_mw", "dollars_per_mwh", "dollars_per_mw");

    private Table Holdings(string? customer) => session.Call(
        "parts.list_holdings", new { participant, first_date = first.First, last_date = last.Last, customer });

    private Grid Listing(string heading, string type, Table holdings) =>
        new(heading, Shown(holdings).Without("part_type").Renamed("part", type))
        {
            LinkOf = (row, column) => column == type
                ? Links.With(Links.Parts(participant, first, last, $"/{type}"), ("name", row[column]))
                : null,
        };

    private Grid Peaks(string type, string name)
    {
        var readings = new Selection("parts.customer_peak").Where(type, name)
            .Where("trading_month", Period.MonthOf(last.Last).Name)
            .OrderBy("meter", "peak_set", "trading_date", "interval_number");
        return new("Readings at the peaks", readings.Read(session).Without("customer", "trading_month"))
        {
            Note = $"They set each meter's contribution to the IRCR of {Labels.Of(Period.MonthOf(last.Last))}.",
            WhenEmpty = "That month has no published IRCR run with its readings, so it bears no capacity cost here.",
        };
    }

    /// <summary>What these weeks' parts leave out, or may have wrong.</summary>
    private Cautions Warnings()
    {
        var states = Status.PublishedWeeks
            .Where("trading_period", ">=", first.Name)
            .Where("trading_period", "<=", last.Name)
            .Rows(session);
        var lacking = Period.ParseRange($"{first.Name}..{last.Name}").Except(states.Select(Period.Of)).ToList();
        var doubts = states.ConvertAll(state =>
            new Doubts(session, state.Int("published_run_id")).OfParticipant(participant).Only(Doubts.Pressing));
        string[] unpublished = lacking.Count == 0
            ? []
            : [Doubts.Sentence("These weeks are not published, and are left out", lacking.Select(week => week.Name))];
        return DoubtBlocks.Together(doubts, unpublished);
    }

    private Form Choices(string address, params Field[] whose)
    {
        Field[] weeks =
        [
            new("from", "From the week of", first.Name) { Type = FieldType.Date },
            new("to", "To the week of", last.Name) { Type = FieldType.Date },
        ];
        return new("", address, "Show", [.. whose, .. weeks]);
    }
}
