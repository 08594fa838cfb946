using WemWarehouse.Engines;

namespace WemWarehouse.Explaining;

/// <summary>One participant's working in one run.</summary>
internal sealed record Figure(Session Session, int RunId, string Participant)
{
    /// <summary>Runs SQL that may use @run_id, @participant, and for an interval, @day and @number.</summary>
    public Table Query(string sql, (DateOnly Date, int Number)? interval = null)
    {
        var all = new Dictionary<string, object?> { ["run_id"] = RunId, ["participant"] = Participant, ["day"] = interval?.Date, ["number"] = interval?.Number };
        return Session.Query(sql, all.Where(pair => sql.Contains($"@{pair.Key}", StringComparison.Ordinal)).ToDictionary());
    }

    public Row Own(string view) => Query($"SELECT * FROM history.{view} WHERE run_id = @run_id AND participant = @participant").Rows.Single();

    public Row Market(string view) => Query($"SELECT * FROM history.{view} WHERE run_id = @run_id ORDER BY run_id OFFSET 0 ROWS FETCH NEXT 1 ROWS ONLY").Rows.Single();

    public string Setting(string name) => Query($"SELECT setting_value FROM ops.run_setting WHERE run_id = @run_id AND setting = '{name}'").Rows.Single().Text("setting_value");
}
