using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Invoices;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>What a manager asks first: how much, who pays it, by when, and how that compares.</summary>
internal static class BillBlocks
{
    private const int PeriodsShown = 8;

    /// <summary>The participant in the address, or else the one whose bill this is, or else the first.</summary>
    public static string Whose(Visit visit, Session session)
    {
        if (visit["participant"] is not { } typed)
        {
            return SetupPage.OwnCodes(session).FirstOrDefault() ?? Billed(session).FirstOrDefault()
                ?? throw WarehouseException.RunNotMade("No participant has a bill yet.");
        }

        return KnownCodes.Doubt(session, "participant", Words.Code(typed)) is { } unknown
            ? throw WarehouseException.NotFound(unknown)
            : Words.Code(typed);
    }

    public static List<string> Billed(Session session) =>
        new Selection("books.billed_participant").OrderBy("participant").Rows(session)
            .ConvertAll(row => row.Text("participant"));

    public static bool HasAny(Session session) =>
        SetupPage.OwnCodes(session).Count + Billed(session).Count > 0;

    public static Field Chooser(Session session, string participant) => new("participant", "Participant", participant)
    {
        Type = FieldType.Choice,
        Choices = [.. Billed(session).Union([participant]).Select(code => (code, code))],
    };

    /// <summary>A warehouse of past weeks is shown as it stood when its data ends.</summary>
    public static DateOnly AsAt(Visit visit, Session session) =>
        visit.Day("as_at") ?? new Selection("prudentials.outlook_day").First(session)!.Date("as_at");

    /// <summary>What is unpaid as a day begins, or is paid on it, soonest first.</summary>
    public static Table Payments(Session session, DateOnly asAt, string? participant, int scenarioId = 0)
    {
        var due = new Selection("prudentials.payment")
            .Where("scenario_id", scenarioId)
            .Where("paid_date", ">=", asAt)
            .Where("due_date", "<", asAt.AddDays(OutlookPage.Days))
            .OrderBy("due_date", "trading_week", "adjustment_number", "participant");
        var wanted = participant is null ? due.Where("amount", "<>", 0) : due.Where("participant", participant);
        static string? WeekOf(Row payment) =>
            payment.Text("basis") is "published" or "estimated" ? payment.Text("trading_week") : null;
        return DoubtBlocks.WithStaleness(session, wanted.Read(session), WeekOf);
    }

    public static Headline Next(IEnumerable<Row> payments, string participant, DateOnly asAt)
    {
        var outlook = new Link("The next eight weeks", Links.Outlook(participant, asAt));
        if (payments.FirstOrDefault(payment => payment["amount"] is decimal and not 0) is not { } next)
            return new("Next payment", "Nothing", "is known to fall due in the next eight weeks") { More = outlook };

        var due = next.Date("due_date");
        var isLate = due < asAt && next.Int("adjustment_number") == 0;
        var label = isLate ? $"Overdue since {Labels.Date(due)}" : $"Next payment, on {Labels.Date(due)}";
        var week = Period.WeekOf(next.Date("trading_week"));
        var what = next.Int("adjustment_number") is > 0 and var number
            ? $"{InvoiceRecord.NameOf(number)} of {week}"
            : $"{week}";
        var basis = $"For {what}. It is {next.Text("basis")}, as at {Labels.Date(asAt)}.";
        return Headline.Of(label, next["amount"], participant, basis, Doubted(next)) with { More = outlook };
    }

    /// <summary>One statement's net. Null if the run has no line for the participant.</summary>
    public static Headline? Of(Session session, Period period, int runId, string participant)
    {
        Row? Own(string view) => new Selection(view).OfRun(runId).Where("participant", participant).First(session);
        if (Own("statement.run_total") is not { } total)
            return null;

        var dates = new Selection("report.settlement_calendar").Where("trading_week", period.First);
        var due = period.Type == PeriodType.Week ? dates.First(session)?["payment_date"] as DateOnly? : null;
        var paying = due is { } day ? $"Its payment date is {Labels.Date(day)}. It excludes GST." : "";
        var change = Change(Own("statement.participant_total"), period);
        return Headline.Of($"Net for {period}", total["amount"], participant, paying, change, Doubted(total));
    }

    /// <summary>The latest published periods of one type, oldest first.</summary>
    public static List<Row> Recent(Session session, string participant)
    {
        var latest = new Selection("statement.participant_total").Where("participant", participant)
            .OrderBy("trading_period DESC")
            .Take(PeriodsShown)
            .Read(session);
        var totals = DoubtBlocks.WithStaleness(session, latest, total => total.Text("trading_period")).Rows.ToList();
        return [.. totals.TakeWhile(total => total.Text("period_type") == totals[0].Text("period_type")).Reverse()];
    }

    public static IEnumerable<Block> Trend(List<Row> totals, string participant)
    {
        if (totals is not [.., var latest])
            yield break;

        var period = Period.Of(latest);
        var tile = Tile.Signed(Labels.Of(period), latest["amount"], $"to {participant}", $"by {participant}");
        yield return new Tiles(
        [
            tile with { Note = $"{(tile.Note is null ? "" : $"payable {tile.Note}.")} {Doubted(latest)}" },
            Tile.Signed($"Change on the {period.Noun} before", latest["change_on_last"], "in its favour", "against it"),
        ]);
        var nets =
            from total in totals
            let each = Period.Of(total)
            let label = each.Type == PeriodType.Week ? Labels.Day(each.First)[4..] : each.Name
            let address = Links.Statement(each, participant)
            select new Point(label, total.Decimal("amount"), address, DoubtBlocks.MarksOrNone(total));
        yield return new Charts([new($"Net by {period.Noun}, $", [.. nets], IsLine: false, (totals.Count + 3) / 4)]);
    }

    private static string Doubted(Row total) =>
        DoubtBlocks.MarksOrNone(total) is { } marks ? $"Marked: {marks}." : "";

    private static string Change(Row? total, Period period) => total?["change_on_last"] switch
    {
        decimal change and not 0 => $"That is ${Formats.Money(Math.Abs(change))} {(change > 0 ? "better" : "worse")} "
            + $"than the {period.Noun} before.",
        _ => "",
    };
}
