using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Scenarios;

/// <summary>A named set of rows that lies over the facts.</summary>
internal sealed record Scenario(int Id, string Name)
{
    private const int LongestName = 64;

    public static Selection Current { get; } =
        new Selection("report.scenario").Where("dropped_at IS NULL").OrderBy("scenario");

    /// <summary>A name in the one form in which it is stored.</summary>
    public static string Named(string typed)
    {
        var name = Words.Code(typed);
        var isSound = name.Length is > 0 and <= LongestName
            && char.IsLetterOrDigit(name[0])
            && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.');
        return isSound ? name : throw WarehouseException.BadRequest(
            $"\"{typed}\" cannot name a scenario. Use up to {LongestName} letters, digits, _ and -.");
    }

    public static Scenario Find(Session session, string typed)
    {
        var name = Named(typed);
        var all = Current.Rows(session).ConvertAll(row => new Scenario(row.Int("scenario_id"), row.Text("scenario")));
        var others = all.Count == 0
            ? "\"wem load FILE --scenario NAME\" or \"wem scenario NAME --scale\" makes one."
            : $"The scenarios are {string.Join(", ", all.Select(scenario => scenario.Name))}.";
        return all.Find(scenario => scenario.Name == name)
            ?? throw WarehouseException.BadRequest($"There is no scenario {name}. {others}");
    }

    /// <summary>Makes it if there is none. The caller holds the load lock and a transaction.</summary>
    public static Scenario Open(Session session, string typed, string? createdBy)
    {
        var name = Named(typed);
        var arguments = new { scenario = name, created_by = createdBy ?? Environment.UserName };
        return new(session.Call("scenarios.create_scenario", arguments).Rows.Single().Int("scenario_id"), name);
    }

    public void Drop(Session session)
    {
        using var loads = session.Lock(WorkLock.Load);
        session.Call("scenarios.drop_scenario", new { scenario_id = Id });
    }

    /// <summary>
    /// A query for a kind's rows as they now stand under this scenario. <paramref name="narrowing"/> is any further
    /// conditions on "fact", each after an AND.
    /// </summary>
    public string Standing(InputKind kind, string narrowing = "") => $"""
        SELECT {string.Join(", ", kind.Columns.Select(column => $"fact.{column.Name}"))}, fact.load_id, fact.source_line
        FROM {kind.Table} AS fact
        LEFT JOIN ops.scenario_key AS laid
            ON laid.scenario_id = {Id} AND laid.kind = '{kind.Name}' AND laid.retired_load_id IS NULL
            AND {string.Join(" AND ", KeySlots.Match(kind, "laid", "fact"))}
        WHERE (fact.load_id = laid.row_load_id OR (laid.row_load_id IS NULL AND fact.retired_load_id IS NULL))
            {narrowing}
        """;

    public override string ToString() => Name;
}
