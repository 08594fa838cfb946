using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>A run's main results, for a person to read.</summary>
internal static class Statements
{
    private static readonly string[] Marks = ["has_gaps", "is_estimate", "is_amended"];

    /// <summary>Its statement lines. A mark of doubt has a column only if some line bears it.</summary>
    public static Table Of(Session session, Period period, int runId)
    {
        var view = period.Type == PeriodType.Month ? "statement_line" : "weekly_statement_line";
        var lines = new ReportRequest(view, Run: runId).Read(session);
        var marked = Marks.Where(doubt => lines.Has(doubt) && lines.Rows.Any(line => line.Flag(doubt)));
        return lines.Only(["participant", "charge", "amount", .. marked]);
    }

    /// <summary>Each participant's figure under a calculation that carries no money, named as in ircr_mw.</summary>
    public static Table Figures(Session session, Calculation calculation, int runId)
    {
        var column = $"{calculation.Name}_{calculation.Figure!.Unit.ToLowerInvariant()}";
        return new Selection("calculations.figure", "participant", $"figure AS {column}")
            .OfRun(runId)
            .Where("calculation", calculation.Name)
            .OrderBy("participant")
            .Read(session);
    }
}
