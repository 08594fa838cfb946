using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Explaining;

/// <summary>Sets out a figure from the working that its run stored. Nothing is computed here.</summary>
internal static class Explainer
{
    private const int LargestIntervals = 10;

    public static Document Explain(Session session, Question question)
    {
        var (month, participant, charge) = (Formats.ParseMonth(question.Month), Words.Code(question.Participant), Words.Standard(question.Charge));
        if (charge != Question.Ircr && !Charges.All.Contains(charge))
            throw WarehouseException.BadRequest($"There is no charge \"{question.Charge}\". Use one of {string.Join(", ", Charges.All)}, or {Question.Ircr}.");

        var runId = question.Run ?? RunLedger.RequirePublished(session, month);
        var run = RunLedger.Successful(session, runId);
        if (run.Text("trading_month") != month)
            throw WarehouseException.BadRequest($"Run {runId} is of {run.Text("trading_month")}, not {month}.");

        var rule = session.FirstRow("SELECT * FROM runs.calculation_outcome WHERE run_id = @run_id AND COALESCE(charge, calculation) = @charge", new { run_id = runId, charge })!;
        if (!rule.Flag("is_in_use"))
            throw WarehouseException.RunNotMade($"Run {runId} skipped {rule.Text("calculation")}: {rule.Text("skip_reason")}.");

        var figure = new Figure(session, runId, participant);
        var document = new Document($"{participant}, {charge}, {month} (run {runId}, {run.Text("status")}): {Headline(figure, charge)}")
            .Add("", rule.Flag("has_gaps") ? "Data was missing for this calculation, and counted as 0." : "")
            .Add(
                "Rule",
                $"Clause {rule.Text("clause")}, version {rule.Text("rule_version")}: {rule.Text("instrument")}, in force from {rule.Text("version_from_date")} ({rule.Text("basis")}).",
                rule.Text("summary"));
        Formulas.Add(document, figure, charge);

        if (question.Interval is { } interval)
        {
            IntervalDetail.Add(document, figure, charge, interval);
        }
        else if (charge != Question.Ircr)
        {
            document.Add("Parts that add to the statement line", session.Call("runs.explain_parts", new { run_id = runId, participant, charge, largest = LargestIntervals }));
        }

        IntervalDetail.AddMonthlySources(document, figure, charge);
        return document.Add("Basis", [.. session
            .Rows("SELECT clause, basis, summary, assumption FROM rulebook.provision WHERE calculation = @calculation ORDER BY sort_order", new { calculation = rule.Text("calculation") })
            .Select(p => $"{p.Text("clause")} ({p.Text("basis")}): {p.Text("summary")}. {p.Text("assumption")}".TrimEnd())]);
    }

    private static string Headline(Figure figure, string charge)
    {
        var (view, filter) = charge == Question.Ircr ? ("ircr", "") : ("statement_line", $" AND charge = '{charge}'");
        var lines = figure.Session.Rows($"SELECT * FROM history.{view} WHERE run_id = @run_id{filter} ORDER BY participant", new { run_id = figure.RunId });
        var line = lines.Find(l => l.Text("participant") == figure.Participant) ?? throw WarehouseException.BadRequest(
            $"Run {figure.RunId} has no {charge} for {figure.Participant}. It has one for {string.Join(", ", lines.Take(40).Select(l => l.Text("participant")).DefaultIfEmpty("nobody"))}.");
        return charge == Question.Ircr
            ? $"{Formats.Figure(line["ircr_mw"])} MW"
            : Formats.Money(line["amount"]) + Math.Sign(line.Decimal("amount")) switch { < 0 => ", paid by the participant", > 0 => ", paid to the participant", _ => "" };
    }
}
