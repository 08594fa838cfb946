using WemWarehouse.Engines;

namespace WemWarehouse.Runs;

/// <summary>A row of ops.cause.</summary>
internal sealed record MovementCause(int Number, string Name);

/// <summary>
/// Splits the movement between two runs by cause. Each part is the step from one replay to the next, so together they
/// span the whole.
/// </summary>
internal sealed class Attribution(Session session, int fromRun, int toRun)
{
    /// <summary>Adds to <paramref name="movements"/> a column for each cause.</summary>
    public Table Split(Table movements, List<MovementCause> causes)
    {
        using var runs = session.Lock(WorkLock.Run);
        var steps = session.InTransaction(() => Replay(causes), keep: false);

        var totals = movements.Rows.ToDictionary(LineOf);
        var lines = totals.Keys.Concat(steps.SelectMany(step => step.Movements.Keys))
            .Distinct()
            .OrderBy(line => line.Participant, StringComparer.Ordinal)
            .ThenBy(line => line.Charge, StringComparer.Ordinal);

        var rows = new List<object?[]>();
        foreach (var line in lines)
        {
            var whole = totals.TryGetValue(line, out var total)
                ? [.. movements.Columns.Select(column => total[column.Name])]
                : Unmoved(line, steps);
            var parts = steps.Select(step => step.Movements.GetValueOrDefault(line)?["movement"] ?? 0m);
            rows.Add([.. whole, .. parts]);
        }

        var causeColumns = steps.Select(step => new TableColumn(step.Cause, typeof(decimal), 2));
        return new([.. movements.Columns, .. causeColumns], rows);
    }

    private static Line LineOf(Row movement) => new(movement.Text("participant"), movement.Text("charge"));

    /// <summary>A line whose causes cancel has parts but no movement.</summary>
    private static object?[] Unmoved(Line line, List<Step> steps)
    {
        var amount = steps.Last(step => step.Movements.ContainsKey(line)).Movements[line]["amount"];
        return [line.Participant, line.Charge, amount, amount, 0m];
    }

    private List<Step> Replay(List<MovementCause> causes)
    {
        var steps = new List<Step>();
        var previous = fromRun;
        foreach (var cause in causes)
        {
            var replayId = -cause.Number;
            session.Call(
                "runs.replay",
                new { replay_id = replayId, from_run_id = fromRun, to_run_id = toRun, causes = cause.Number });
            steps.Add(new(cause.Name, Movements(previous, replayId)));
            previous = replayId;
        }

        // Nothing is left over unless a stored run no longer verifies.
        var rest = Movements(previous, toRun);
        if (rest.Count > 0)
            steps.Add(new("unexplained", rest));
        return steps;
    }

    private Dictionary<Line, Row> Movements(int from, int to) =>
        session.Call("statement.compare_runs", new { from_run_id = from, to_run_id = to }).Rows.ToDictionary(LineOf);

    private sealed record Line(string Participant, string Charge);

    private sealed record Step(string Cause, Dictionary<Line, Row> Movements);
}
