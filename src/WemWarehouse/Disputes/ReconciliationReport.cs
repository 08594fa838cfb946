using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Disputes;

/// <summary>A reconciliation in words and tables: the differences, and then where each arises.</summary>
internal static class ReconciliationReport
{
    private const int LinesTraced = 10;
    private const int RowsShown = 20;

    public static Document Of(Session session, Reconciliation result, Confidence confidence)
    {
        var origins = new Origins(session, result);
        var report = new Document(result.Verdict)
            .Add("Differences (ours less the operator's)", Reconciliation.WithWhoIsOwed(result.Differences));
        foreach (var (title, rows) in result.Figures)
            report.Add(title, rows);

        AddFirst(report, "The operator's interval figures that differ, inputs first", confidence.Of(origins.Figures()));
        report.Add("", [.. origins.NotCompared()]);
        var lines = result.DifferingLines.ToList();
        if (lines.Count > 0 && !origins.HasFigures)
            report.Add("", origins.Summary(lines[0].Participant, lines[0].Charge));
        foreach (var (participant, charge) in origins.HasFigures ? lines.Take(LinesTraced) : [])
            AddOrigin(report, origins, participant, charge);

        // A week has a line for each day, which is too many to read when they agree.
        return confidence.Of(report
            .Add("Not checked, as the run does not compute or know them",
                result.NotChecked.Without("amount", "difference"))
            .Add("Lines that agree", result.Period.Type == PeriodType.Month ? result.Agreements : Table.Empty));
    }

    private static void AddOrigin(Document report, Origins origins, string participant, string charge)
    {
        report.Add($"Where {participant}'s {charge} differs", origins.Summary(participant, charge));
        if (origins.MainInput(participant, charge) is not { } input)
            return;
        if (origins.Inputs(participant, charge).Rows.Count() > 1)
            AddFirst(report, "The inputs, and the dollars that each explains", origins.Inputs(participant, charge));
        AddFirst(report, "Our source lines for it", origins.SourceLines(participant, charge, input));
    }

    private static void AddFirst(Document report, string heading, Table table)
    {
        var rows = table.Values.ToList();
        var cut = rows.Count > RowsShown ? $" (the first {RowsShown} of {rows.Count}; --out gives them all)" : "";
        report.Add(heading + cut, new Table(table.Columns, [.. rows.Take(RowsShown)]));
    }
}
