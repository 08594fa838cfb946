using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>Which amounts moved between two runs, and why.</summary>
internal sealed record RunDiff(Document Report, Table Movements)
{
    public static RunDiff Between(Session session, int fromRun, int toRun, bool attribute)
    {
        var (from, to) = (RunLedger.Successful(session, fromRun), RunLedger.Successful(session, toRun));
        if (attribute && from.Text("trading_month") != to.Text("trading_month"))
            throw WarehouseException.BadRequest("--attribute needs two runs of the same month.");

        var ids = new { from_run_id = fromRun, to_run_id = toRun };
        var pins = session.Call("runs.compare_pins", ids);
        var movements = session.Call("runs.compare_statements", ids);
        var causes = pins.Rows.Select(r => (Number: r.Int("cause_number"), Name: r.Text("cause"))).Distinct().ToList();
        if (attribute)
            movements = SplitByCause(session, fromRun, toRun, causes, movements);

        static string Named(Row run) => $"run {run.Int("run_id")} ({run.Text("trading_month")}, {run.Text("status")})";
        var report = new Document($"From {Named(from)} to {Named(to)}")
            .Add("Amounts that moved", movements, whenEmpty: "No statement line moved.")
            .Add("", attribute && causes.Count > 1
                ? $"The causes were applied one at a time, in this order: {string.Join(", ", causes.Select(c => c.Name))}. Where two interact, the later takes the joint effect."
                : "")
            .Add("IRCRs that moved", session.Call("runs.compare_ircrs", ids))
            .Add("What differs", pins.Without("cause_number"), whenEmpty: "The runs saw the same inputs, rules, settings and earlier months.");
        return new(report, movements);
    }

    /// <summary>Adds a column for each cause. Each is the step from one replay to the next, so together they span the whole.</summary>
    private static Table SplitByCause(Session session, int fromRun, int toRun, List<(int Number, string Name)> causes, Table whole)
    {
        using var runs = session.Lock(WorkLock.Run);
        var steps = session.InTransaction(
            () =>
            {
                var (found, previous) = (new List<(string Name, List<Row> Lines)>(), fromRun);
                List<Row> StepTo(int next) => [.. session.Call("runs.compare_statements", new { from_run_id = previous, to_run_id = next }).Rows];
                foreach (var (number, name) in causes)
                {
                    session.Call("runs.replay", new { replay_id = -number, from_run_id = fromRun, to_run_id = toRun, causes = number });
                    found.Add((name, StepTo(-number)));
                    previous = -number;
                }

                // Nothing is left over unless a stored run no longer verifies.
                return StepTo(toRun) is [_, ..] rest ? [.. found, ("unexplained", rest)] : found;
            },
            keep: false);

        static (string, string) Key(Row line) => (line.Text("participant"), line.Text("charge"));
        var totals = whole.Rows.ToDictionary(Key);
        var parts = steps.Select(step => step.Lines.ToDictionary(Key)).ToList();

        // A line whose causes cancel has parts but no movement.
        var lines = totals.Keys.Concat(parts.SelectMany(part => part.Keys)).Distinct().OrderBy(key => $"{key.Item1}\0{key.Item2}", StringComparer.Ordinal);
        return new(
            [.. whole.Columns, .. steps.Select(step => new TableColumn(step.Name, typeof(decimal), 2))],
            [.. lines.Select(key =>
            {
                var amount = parts.Select(part => part.GetValueOrDefault(key)).LastOrDefault(line => line is not null)?["amount"];
                object?[] start = totals.TryGetValue(key, out var total) ? [.. whole.Columns.Select(c => total[c.Name])] : [key.Item1, key.Item2, amount, amount, 0m];
                return (object?[])[.. start, .. parts.Select(part => part.GetValueOrDefault(key)?["movement"] ?? 0m)];
            })]);
    }
}
