namespace WemWarehouse.Benchmark;

/// <summary>Times month-end against a baseline from the same run.</summary>
internal sealed class MonthBenchmark(Workbench bench, int meters)
{
    private const string Month = "2010-01";

    private readonly WemProcess wem = bench.Wem;

    public void Run(int months) => bench.Run($"A month of 100 facilities and {meters:N0} meters", [.. Plan(months)]);

    private IEnumerable<Work> Plan(int months)
    {
        var readings = Prepare("full", meters);
        var fewReadings = Prepare("small", meters / 10);
        var nem12 = Generate("nem12", meters, 1, "--nem12");
        var revision = Revisions.OfCsv(readings, oneIn: 10);
        var doubtful = Revisions.Doubtful(readings);
        bench.Derive("loaded", "full", "load", readings);
        bench.Derive("settled", "loaded", "settle", Month);
        bench.Derive("revised", "settled", "load", revision);
        bench.Derive("small-loaded", "small", "load", fewReadings);

        var baseline = bench.Baseline(readings);
        var load = bench.Timed("Load a month of readings", "full", "load", readings).AgainstBaseline(baseline);
        var settle = bench.Timed("Settle all five calculations", "loaded", "settle", Month).AgainstBaseline(baseline);

        // A period's first run has its preview's search for gaps. A later one makes its own.
        var again = bench.Timed("Settle it again", "settled", "settle", Month);
        yield return baseline;
        yield return load;
        yield return bench.Timed("Load the same as NEM12", "full", "load", nem12).AgainstBaseline(baseline);
        yield return bench.Timed("Load the same with every value doubtful", "full", "load", doubtful)
            .Against(load, "with none");
        yield return settle;
        yield return again;
        yield return bench.Timed("Report statement_line", "settled", "report", "statement_line")
            .AgainstBaseline(baseline);
        yield return bench.Timed("Load a tenth of the meters", "small", "load", fewReadings)
            .Against(load, "all of them");
        yield return bench.Timed("Settle a tenth of the meters", "small-loaded", "settle", Month)
            .Against(settle, "all of them");
        yield return bench.Timed("Load a revision of a tenth of the readings", "settled", "load", revision);
        yield return bench.Timed("Settle after that revision", "revised", "settle", Month)
            .Against(again, "settling again");
        if (months < 2)
            yield break;

        Generate("year", meters, months);
        var last = new DateOnly(2010, 1, 1).AddMonths(months - 1);
        wem.Run("load", "year", "--db", "year.duckdb");
        wem.Run("settle", $"{Month}..{last.AddMonths(-1):yyyy-MM}", "--db", "year.duckdb");
        yield return bench.Timed($"Settle it again with {months} stored", "year", "settle", Month)
            .Against(again, "settling again");

        // Unlike the first, the last month finds its peaks in months whose readings are all stored.
        yield return bench.Timed($"Settle the last of the {months}", "year", "settle", $"{last:yyyy-MM}")
            .Against(settle, "the first settle");
    }

    /// <summary>Returns the first month's file of readings.</summary>
    private string Generate(string name, int size, int months, params string[] more)
    {
        wem.Run(
            ["demo", "--out", name, "--facilities", "100", "--meters", $"{size}", "--months", $"{months}", .. more]);
        return bench.At(name, $"meter-readings-{Month}.csv");
    }

    /// <summary>Makes a warehouse that has everything but the month's readings.</summary>
    private string Prepare(string name, int size)
    {
        var readings = Generate(name, size, 1);
        wem.Run(["load", .. Workbench.OtherFiles(readings), "--db", $"{name}.duckdb"]);
        return readings;
    }
}
