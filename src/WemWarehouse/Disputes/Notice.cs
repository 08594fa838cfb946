using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Disputes;

/// <summary>
/// A Notice of Disagreement, with what clause 9.16.5 asks for. It has today's figures, and names no other participant.
/// </summary>
internal static class Notice
{
    public const string FormCaution =
        "The operator's WEM Procedure may prescribe a form for the notice. Check it before you send this.";

    private const int LongestKeptLine = 4000;

    public static Document Of(Session session, Disagreement opened, bool isDraft = true)
    {
        var claim = opened.Claim();
        var line = opened.Line;
        var origins = new Origins(session, claim);
        var isTraced = origins.MainInput(line.Participant, line.Charge) is not null;
        var charge = Rulebook.BuiltIn.Of(line.Period.Type).SelectMany(calculation => calculation.Charges)
            .Single(each => each.Name == line.Charge);
        var confidence = new Confidence(session, claim.RunId, line.Participant);
        var reason = Document.LinesOf(confidence.OfTyped(opened.Record.Text("reason")));

        var times = line.Period.Type == PeriodType.Week ? "The Trading Days" : "The month";
        var notice = new Document($"Notice of Disagreement{(isDraft ? " (draft)" : "")}")
            .Add("", "To: the Australian Energy Market Operator", Basis(line.Period, opened.Record))
            .Add("The Rule Participant", line.Participant)
            .Add("The Settlement Statement", Statement(session, line))
            .Add("The information that is disputed", $"{charge.Title} ({line.Charge}), clause {charge.Clause}.")
            .Add($"{times}, and what we believe the correct values to be", Days(opened))
            .Add("", Total(opened), Recovered(opened.Record))
            .Add("The reason", [.. reason, isTraced ? origins.Summary(line.Participant, line.Charge) : ""])
            .Add("The inputs that differ", origins.Inputs(line.Participant, line.Charge))
            .Add(
                "Our working",
                $"The evidence workbook holds it, from run {claim.RunId} of our recomputation.",
                "Amounts exclude GST. A positive amount is paid to the participant.");
        return confidence.Of(notice);
    }

    /// <summary>Keeps its words as they stand, since later data will change the draft.</summary>
    public static void Keep(Session session, Disagreement lodged, int noteNumber)
    {
        if (lodged.WhyNoClaim is not null)
            return;
        var lines = PlainText.Lines(Of(session, lodged, isDraft: false))
            .SelectMany(line => line.Chunk(LongestKeptLine).DefaultIfEmpty([]));
        foreach (var (index, line) in lines.Index())
        {
            var kept = new
            {
                disagreement_id = lodged.Id,
                note_number = noteNumber,
                line_number = index + 1,
                notice_line = new string(line),
            };
            session.Call("disputes.keep_notice_line", kept);
        }
    }

    /// <summary>What to weigh before sending it, besides the doubts about its figures.</summary>
    public static IEnumerable<string> Cautions(Session session, Disagreement opened)
    {
        var reason = opened.Record.Text("reason");
        var confidence = new Confidence(session, opened.Today!.Int("run_id"), opened.Line.Participant);
        var isMasked = confidence.OfTyped(reason) != reason;
        string[] masking = isMasked ? ["The reason names another participant or its plant, which is masked."] : [];
        var uncomputed = opened.Claim().Cautions
            .Where(caution => caution.Contains($" {opened.Line.Charge},", StringComparison.Ordinal));
        return [.. uncomputed, .. opened.Cautions(), .. masking, FormCaution];
    }

    public static Doubts DoubtsOf(Session session, Disagreement opened) =>
        new Doubts(session, opened.Today!.Int("run_id")).OfLine(opened.Line.Participant, opened.Line.Charge);

    private static string Basis(Period period, Row opened) => period.Type == PeriodType.Week
        ? "Under section 9.16 of the WEM Rules. The Settlement Disagreement Deadline is 17:00 on "
            + $"{opened.Text("disagreement_deadline")}{(Disagreements.HasPassed(opened) ? ", which has passed" : "")}."
        : "Under the WEM Rules as they stood for this Trading Month.";

    private static string Statement(Session session, StatementLine line)
    {
        if (line.Period.Type == PeriodType.Month)
            return $"The statement for the Trading Month {line.Period.Name}.";

        var dates = new Selection("report.settlement_calendar").Where("trading_week", line.Period.First).First(session);
        return $"The statement for the Trading Week from {line.Period.Name} to {Formats.Plain(line.Period.Last)}, "
            + $"first due on {dates?.Text("statement_date")}.";
    }

    private static Table Days(Disagreement opened) =>
        opened.Days.Renamed("operator_amount", "stated_amount").Renamed("amount", "correct_amount");

    // A statement that moved the other way made nothing good.
    private static string Recovered(Row opened) =>
        opened["recovered_amount"] is decimal recovered
        && recovered != 0
        && Math.Sign(recovered) == Math.Sign(opened.Decimal("difference"))
            ? $"That is what remains. Later statements have made good {Formats.Money(Math.Abs(recovered))}."
            : "";

    private static string Total(Disagreement opened)
    {
        var today = opened.Today!;
        return $"{(opened.Line.Period.Type == PeriodType.Week ? "For those days" : "For the month")}, the statement "
            + $"has {Formats.Money(today["operator_amount"])}, and we believe that it should have "
            + $"{Formats.Money(today["amount"])}. "
            + $"The difference of {Formats.Money(Math.Abs(today.Decimal("difference")))} is owed to {opened.OwedTo}.";
    }
}
