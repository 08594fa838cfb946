namespace WemWarehouse.Benchmark;

/// <summary>Times a week's fetch from loopback, against the week's baseline, and the load of a huge document.</summary>
internal static class FetchBenchmark
{
    public static IEnumerable<Work> Works(Workbench bench, SyntheticSite site, Work baseline)
    {
        string[] fetch = ["fetch", SyntheticSite.Week, "--source", site.Address];
        bench.Wem.Run("migrate", "--db", "empty.duckdb");
        bench.Derive("fetched", "empty", fetch);
        var document = bench.At("scada.json");
        SyntheticSite.WriteJson(document, 450_000_000);
        return
        [
            bench.Timed("Fetch a week", "empty", fetch).AgainstBaseline(baseline),
            bench.Timed("Fetch it again", "fetched", fetch).AgainstBaseline(baseline),
            bench.Timed("Load a JSON document of 450 MB", "empty", "load", document).AgainstBaseline(baseline),
        ];
    }
}
