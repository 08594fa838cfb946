using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;

namespace WemWarehouse.Scenarios;

/// <summary>
/// A scenario's row wins only at its own key, so a span from another day could count beside a fact's.
/// </summary>
internal static class ScenarioOverlaps
{
    public static void RefuseLoad(Session session, Scenario scenario, InputKind kind, string source)
    {
        if (Find(session, scenario, kind) is [_, ..] overlaps)
            throw new RefusalException(overlaps.ConvertAll(overlap => $"{source}: {overlap}"));
    }

    /// <summary>Facts that were loaded after the scenario can overlap it too.</summary>
    public static void RefuseRun(Session session, Scenario scenario)
    {
        var kinds = new Selection("ops.file_load", "kind").Where("scenario_id", scenario.Id).Rows(session)
            .Select(load => InputKinds.Named(load.Text("kind")))
            .Where(kind => kind.Timing == Timing.Span)
            .Distinct();
        if (kinds.SelectMany(kind => Find(session, scenario, kind)).FirstOrDefault() is { } overlap)
            throw WarehouseException.BadRequest($"The scenario no longer fits the facts: {overlap}");
    }

    private static List<string> Find(Session session, Scenario scenario, InputKind kind)
    {
        var rows = session.Rows($"""
            SELECT later.{kind.Subject ?? "from_date"} AS subject, later.from_date, earlier.from_date AS earlier_date
            FROM ({scenario.Standing(kind)}) AS later
            JOIN ({scenario.Standing(kind)}) AS earlier
                ON earlier.from_date < later.from_date{KindSql.SameSubject(kind, "earlier", "later")}
            WHERE later.from_date <= COALESCE(earlier.to_date, later.from_date)
            ORDER BY 1, 2 {KindSql.FirstProblems}
            """);
        return rows.ConvertAll(row =>
            $"under {scenario}, the {kind}{(kind.Subject is null ? "" : $" of {row.Text("subject")}")} "
            + $"from {row.Text("earlier_date")} and from {row.Text("from_date")} overlap. "
            + "Load the earlier row into the scenario too, with a to_date.");
    }
}
