using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

public sealed class LargeRevisionTests
{
    private const int Days = 3;
    private const int MeterCount = 7_000;

    // Over a million rows, which are merged some days at a time.
    [Fact]
    public void Every_day_of_a_large_revision_is_compared_and_only_what_differs_is_kept()
    {
        using var box = new Sandbox();
        box.Load($"{Meters}\n1..{MeterCount},RETAIL,tdl,2010-01-01");
        box.Warehouse.Load([Write(box, revisedMeters: 0)]);

        var revision = box.Warehouse.Load([Write(box, revisedMeters: 10)]).Single();
        Assert.Equal((Days * 10, Days * 10), (revision.RowsAdded, revision.RowsSuperseded));
        Assert.Equal(Days * 48 * MeterCount, box.Count("market.meter_reading WHERE retired_load_id IS NULL"));
        Assert.Equal(
            ["2010-02-01,1", "2010-02-02,2", "2010-02-03,3"],
            box.Rows("SELECT from_date, interval_number FROM ops.load_change WHERE load_id = 3 ORDER BY 1"));
    }

    [Fact]
    public void A_NEM12_revision_is_merged_some_meters_at_a_time_and_a_late_fault_undoes_them_all()
    {
        const int Many = ChannelMerge.DaysAtOnce + 1;
        using var box = new Sandbox();
        LoadResult Load(int meters, int kwh, string ending)
        {
            var values = string.Join(',', Enumerable.Repeat(kwh, 48));
            var blocks = Enumerable.Range(0, meters)
                .Select(n => $"200,M{Many - n},E1,1,E1,N1,1,kWh,30,\n300,20100202,{values},A,,,2010020{kwh}090000,");
            File.WriteAllLines(box.At("nem12.csv"), ["100,NEM12,201002100900,MDP,US", .. blocks, ending]);
            return box.Warehouse.Load([box.At("nem12.csv")]).Single();
        }

        const string Totals = "SELECT COUNT(*), SUM(consumed_mwh) FROM report.meter_reading";
        Load(meters: 1, kwh: 3, "900");
        Assert.True(Load(Many, kwh: 4, "no closing record").IsRefused);
        Assert.Equal(["48,0.144"], box.Rows(Totals));
        Assert.Equal(1, box.Count("market.meter_channel WHERE retired_load_id IS NULL AND load_id = 1"));

        Assert.Equal(48, Load(Many, kwh: 5, "900").RowsSuperseded);
        Assert.Equal([$"{48 * Many},{Formats.Plain(48 * Many * 0.005m)}"], box.Rows(Totals));
        Assert.Equal(Many, box.Count("market.meter_channel WHERE retired_load_id IS NULL"));
    }

    /// <summary>A revised meter differs in interval 1 of the first day, 2 of the second and 3 of the third.</summary>
    private static string Write(Sandbox box, int revisedMeters)
    {
        var path = box.At($"readings-{revisedMeters}.csv");
        var rows =
            from meter in Enumerable.Range(1, MeterCount)
            from day in Enumerable.Range(1, Days)
            from interval in Enumerable.Range(1, 48)
            select $"2010-02-0{day},{interval},{meter},{(meter <= revisedMeters && interval == day ? 2 : 1)}";
        File.WriteAllLines(path, rows.Prepend($"{T},meter,consumed_mwh"));
        return path;
    }
}
