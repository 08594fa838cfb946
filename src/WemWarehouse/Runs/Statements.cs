using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>A run's main results, for a person to read.</summary>
internal static class Statements
{
    private static readonly string[] Marks =
        ["has_serious_warnings", "is_incomplete", "has_gaps", "is_estimate", "is_amended"];

    /// <summary>Its statement lines. A mark of doubt has a column only if some line bears it.</summary>
    public static Table Of(Session session, Period period, int runId)
    {
        var view = period.Type == PeriodType.Month ? "statement_line" : "weekly_statement_line";
        var lines = new ReportRequest(view, Run: runId).Read(session);
        var marked = Marks.Where(doubt => lines.Has(doubt) && lines.Rows.Any(line => line.Flag(doubt)));
        return lines.Only(["participant", "charge", "amount", .. marked]);
    }

    /// <summary>The lines that have no amount on some days, with those days counted.</summary>
    public static Table Unknown(Session session, int runId, string? participant = null)
    {
        var lines = new Selection("history.unknown_line").OfRun(runId).OrderBy("participant", "charge", "trading_date");
        var rows =
            from day in (participant is null ? lines : lines.Where("participant", participant)).Rows(session)
            group day by (Participant: day.Text("participant"), Charge: day.Text("charge")) into line
            let lacking = line.SelectMany(day => day.Text("lacking").Split(", ")).Distinct()
            select new object?[] { line.Key.Participant, line.Key.Charge, line.Count(), string.Join(", ", lacking) };
        TableColumn[] columns =
        [
            new("participant", typeof(string)), new("charge", typeof(string)), new("days", typeof(int)),
            new("lacking", typeof(string)),
        ];
        return new(columns, [.. rows]);
    }

    /// <summary>What to say at the top of a statement that is not the whole bill. Blank if it is.</summary>
    public static string Omissions(Session session, int runId)
    {
        var skipped = new Selection("ops.run_calculation").OfRun(runId).Where("gives_lines", false).Rows(session)
            .Select(made => Rulebook.BuiltIn.Named(made.Text("calculation")))
            .Where(calculation => calculation.Charges.Length > 0)
            .OrderBy(calculation => calculation.Listed)
            .ToList();
        var charges = Formats.Counted(skipped.Sum(calculation => calculation.Charges.Length), "charge");
        var names = skipped.Select(calculation => calculation.Name);
        return skipped.Count == 0 ? "" : Doubts.Sentence(
            $"It omits {charges}, of calculations that were skipped", names);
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
