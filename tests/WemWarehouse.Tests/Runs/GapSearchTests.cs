using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Runs;

/// <summary>A run takes its preview's word that nothing is missing only if the two have the same inputs.</summary>
public sealed class GapSearchTests
{
    [SkippableTheory]
    [BothEngines]
    public void A_run_searches_again_after_a_load_that_its_preview_has_not_seen(On engine)
    {
        using var box = Loaded(engine);
        box.Execute($"""
            INSERT INTO ops.file_load (
                load_id, loaded_at, source_file, kind, status, rows_read, rows_added, rows_superseded, rows_withdrawn)
            VALUES ({Files.Count + 1}, '2020-01-01', 'unseen.csv', 'prices', 'loaded', 0, 0, 0, 0);
            UPDATE market.price SET retired_load_id = {Files.Count + 1} WHERE trading_date = '2010-02-09';
            """);
        Assert.Equal("ready", box.Status("2010-02"));
        Assert.Contains("availability needs prices: no price on 2010-02-09", box.Warehouse.Settle("2010-02").Gaps);
    }

    [SkippableTheory]
    [BothEngines]
    public void Only_a_whole_run_with_its_previews_loads_and_sources_is_spared_the_search(On engine)
    {
        using var box = Loaded(engine);
        var trial = box.Settle("2010-02", new() { Trial = true });
        var february = box.Settle("2010-02");

        // March's preview was made before February was published.
        var march = box.Settle("2010-03");
        Assert.Equal([1, 2, 3], new[] { trial, february, march });
        Assert.Equal([$"{february}"], box.Rows("SELECT run_id FROM previews.cleared_run"));
    }
}
