using WemWarehouse.Engines;

namespace WemWarehouse.Runs;

/// <summary>What a period's charges still lack, and where a participant gets it.</summary>
internal static class Needs
{
    private static readonly TableColumn[] Columns =
    [
        new("kind", typeof(string)),
        new("problem", typeof(string)),
        new("comes_from", typeof(string)),
        new("needed_by", typeof(string)),
    ];

    public static Table Of(Session session, Period period)
    {
        var needs = new Selection("cautions.charge_need").OfPeriod(period).OrderBy("kind", "problem", "sort_order");
        var rows =
            from need in needs.Rows(session)
            group need.Text("charge") by (need.Text("kind"), need.Text("problem"), need.Text("comes_from")) into alike
            select new object?[] { alike.Key.Item1, alike.Key.Item2, alike.Key.Item3, string.Join(", ", alike) };
        return new(Columns, [.. rows]);
    }
}
