using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>Which amounts moved between two runs, and why.</summary>
internal sealed record RunDiff(Document Report, Table Movements)
{
    public static RunDiff Between(Session session, int fromRun, int toRun, bool attribute)
    {
        var from = RunLedger.Successful(session, fromRun);
        var to = RunLedger.Successful(session, toRun);
        if (attribute && Period.Of(from) != Period.Of(to))
        {
            throw WarehouseException.BadRequest(
                $"--attribute needs two runs of the same {Period.Of(from).Noun}. "
                + $"These are of {Period.Of(from)} and {Period.Of(to)}.");
        }

        var ids = new { from_run_id = fromRun, to_run_id = toRun };
        var pins = session.Call("explaining.compare_pins", ids);
        var causes = pins.Rows.Select(pin => new MovementCause(pin.Int("cause_number"), pin.Text("cause")))
            .Distinct()
            .ToList();
        var movements = session.Call("statement.compare_runs", ids);
        if (attribute)
            movements = new Attribution(session, fromRun, toRun).Split(movements, causes);

        var report = new Document($"From {Named(from)} to {Named(to)}")
            .Add("Amounts that moved", movements, whenEmpty: "No statement line moved.")
            .Add("", attribute ? OrderOf(causes) : "")
            .Add("Other figures that moved", session.Call("explaining.compare_figures", ids))
            .Add(
                "What differs",
                pins.Without("cause_number"),
                whenEmpty: "The runs saw the same inputs, rules, settings and other periods.");
        ChangedRows.AddTo(report, session, from, to);
        return new(report, movements);
    }

    private static string Named(Row run) => $"run {run.Int("run_id")} ({Period.Of(run)}, {run.Text("status")})";

    private static string OrderOf(List<MovementCause> causes) => causes.Count < 2
        ? ""
        : $"The causes were applied one at a time, in this order: {string.Join(", ", causes.Select(c => c.Name))}. "
            + "Where two interact, the later takes the joint effect.";
}
