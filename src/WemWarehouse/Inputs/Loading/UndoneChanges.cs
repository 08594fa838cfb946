using WemWarehouse.Engines;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Finds the loads that no longer make a published run stale, because their values have been put back.
/// </summary>
internal static class UndoneChanges
{
    /// <summary>
    /// Looks only where a load from <paramref name="firstLoadId"/> on revised what an earlier one changed.
    /// </summary>
    public static void Record(Session session, int firstLoadId)
    {
        var revised = session.Call("staleness.find_revised_reads", new { first_load_id = firstLoadId }).Rows.ToList();
        foreach (var read in revised)
        {
            var kind = InputKinds.Named(read.Text("kind"));
            var near = kind.IntervalColumn is null ? "" : KindSql.InSpan(kind, kind.TableName);
            foreach (var (first, last) in Stretches(kind, read.Date("from_date"), read.Date("to_date")))
            {
                var arguments = new { load_id = read.Int("since_load_id"), first, last };
                session.Execute(LoadChanges.InsertNet(kind, near), arguments);
            }
        }

        if (revised.Count > 0)
            session.Call("staleness.record_undone_loads");
    }

    // A day of the whole market's readings is as much as is compared at once.
    private static IEnumerable<(DateOnly, DateOnly)> Stretches(InputKind kind, DateOnly first, DateOnly last) =>
        kind.IsStoredByDay
            ? Enumerable.Range(first.DayNumber, last.DayNumber - first.DayNumber + 1)
                .Select(DateOnly.FromDayNumber)
                .Select(day => (day, day))
            : [(first, last)];
}
