namespace WemWarehouse.Benchmark;

/// <summary>Times week-end against a baseline from the same run, and as the market and its history grow.</summary>
/// <param name="bench">Where the warehouses are kept.</param>
/// <param name="monthMeters">The monthly benchmark's meters. A week of 4.4 times as many has as many readings.</param>
internal sealed class WeekBenchmark(Workbench bench, int monthMeters)
{
    private const string Week = "2024-01-07";

    private readonly WemProcess wem = bench.Wem;
    private readonly int meters = monthMeters * 22 / 5;

    public void Run(int weeks)
    {
        var readings = Prepare("week", meters);
        File.Copy(bench.At("week-settled.duckdb"), bench.At("served.duckdb"));
        using var site = new ServedSite(wem, bench.At("served.duckdb"));
        var baseline = bench.Baseline(readings);
        var settle = bench.Timed("Settle all 31 charges", "week-loaded", "settle", Week).AgainstBaseline(baseline);
        var load = bench.Timed("Load the readings", "week", "load", readings).AgainstBaseline(baseline);
        var others = bench.Timed("Load all else", "empty", ["load", .. Workbench.OtherFiles(readings)]);
        var trial = bench.Timed("Settle it again, as a trial", "week-settled", "settle", Week, "--trial");
        var page = new Work("The slowest page, warm", site.TimeSlowestPage).AgainstBaseline(baseline);
        using var feeds = new SyntheticSite(bench.At("site"));
        var fetches = FetchBenchmark.Works(bench, feeds, baseline);
        bench.Run(
            $"A week of 100 facilities and {meters:N0} meters",
            [
                baseline, load, others, settle, trial, page, .. OfOneRetailer(), .. fetches, .. ByMarketSize(),
                .. ByHistory(weeks),
            ]);
    }

    /// <summary>It holds a quarter of the meters.</summary>
    private Work[] OfOneRetailer()
    {
        bench.Derive("own-loaded", "week-loaded", "load", bench.Billing("BORONIA_RETAIL"));
        bench.Derive("own-settled", "own-loaded", "settle", Week);
        var settle = bench.Timed($"Settle one retailer of {meters / 4:N0} meters", "own-loaded", "settle", Week);
        const string Parts = "SELECT part, charge, SUM(amount) AS amount FROM report.charge_part GROUP BY part, charge";
        var parts = bench.Timed("Find each meter's parts", "own-settled", "sql", Parts, "--format", "csv");
        var again = bench.Timed("Settle that again", "own-settled", "settle", Week);
        return [settle, again, parts.Against(settle, "its settle")];
    }

    private IEnumerable<Work> ByMarketSize()
    {
        foreach (var (small, large) in OfSize(monthMeters).Zip(OfSize(10 * monthMeters)))
        {
            yield return small;
            yield return large.Against(small, "a tenth of the meters");
        }

        yield return Nem12Revision(10 * monthMeters);
    }

    private Work Nem12Revision(int size)
    {
        wem.Run("demo", "--out", "nem12-week", "--facilities", "100", "--meters", $"{size}", "--weeks", "1", "--nem12");
        var readings = bench.At("nem12-week", "weekly-meter-readings.csv");
        bench.Derive("nem12-week", $"meters-{size}", "load", readings);
        return bench.Timed("Revise them all as NEM12", "nem12-week", "load", Revisions.OfNem12(readings));
    }

    private Work[] OfSize(int size)
    {
        var name = $"meters-{size}";
        var readings = Prepare(name, size);
        var revision = Revisions.OfCsv(readings, oneIn: 1);
        return
        [
            bench.Timed($"Load the readings of {size:N0} meters", name, "load", readings),
            bench.Timed($"Settle {size:N0} meters", $"{name}-loaded", "settle", Week),
            bench.Timed($"Revise every reading of {size:N0} meters", $"{name}-settled", "load", revision),
        ];
    }

    private IEnumerable<Work> ByHistory(int weeks)
    {
        // 16 weeks against 150, by which time the 90 days that a refund looks back on are all stored.
        var few = Math.Max(1, weeks * 16 / 150);
        if (few == weeks)
            yield break;
        foreach (var (young, old) in WithHistory(few).Zip(WithHistory(weeks)))
        {
            yield return young;
            yield return old.Against(young, $"with {few}");
        }
    }

    /// <summary>The demo's usual market, with every week published.</summary>
    private Work[] WithHistory(int weeks)
    {
        var name = $"weeks-{weeks}";
        var last = $"{new DateOnly(2024, 1, 7).AddDays(7 * (weeks - 1)):yyyy-MM-dd}";
        wem.Run("demo", "--out", name, "--weeks", $"{weeks}");
        wem.Run("load", name, "--db", $"{name}.duckdb");
        wem.Run("settle", $"{Week}..{last}", "--db", $"{name}.duckdb");

        var oneRow = bench.At($"{name}-price.csv");
        File.WriteAllLines(oneRow, ["trading_date,interval_number,reference_price", $"{last},1,99.5"]);
        return
        [
            bench.Timed($"Settle the last week, with {weeks} stored", name, "settle", last),
            bench.Timed($"Status, with {weeks} stored", name, "status"),
            bench.Timed($"Load one row, with {weeks} stored", name, "load", oneRow),
        ];
    }

    /// <summary>Makes warehouses without the readings, with them, and settled. Returns their file.</summary>
    private string Prepare(string name, int size)
    {
        wem.Run("demo", "--out", name, "--facilities", "100", "--meters", $"{size}", "--weeks", "1");
        var readings = bench.At(name, "weekly-meter-readings.csv");
        wem.Run(["load", .. Workbench.OtherFiles(readings), "--db", $"{name}.duckdb"]);
        bench.Derive($"{name}-loaded", name, "load", readings);
        bench.Derive($"{name}-settled", $"{name}-loaded", "settle", Week);
        return readings;
    }
}
