using System.Diagnostics;
using DuckDB.NET.Data;

namespace WemWarehouse.Benchmark;

/// <summary>Times month-end against a baseline from the same run. Each figure is the median of its repeats, each on a fresh copy of the warehouse.</summary>
internal sealed class Benchmark(WemProcess wem, string folder, int meters, int repeats)
{
    private const string Month = "2010-01";
    private const string Work = "work.duckdb";

    public void Run(int months)
    {
        Console.WriteLine($"100 facilities, {meters:N0} meters, {Environment.ProcessorCount} cores, median of {repeats}\n");
        Console.WriteLine("| Work | Seconds | Peak GiB | Ratio | Target |\n|---|--:|--:|---|---|");
        var readings = Prepare("full", meters);
        var baseline = Median(() => Baseline(readings));
        Print("Baseline: DuckDB read_csv into a table", baseline);

        var load = Timed("full.duckdb", "load", readings);
        Keep("loaded.duckdb");
        Print("Load a month of readings", load, baseline, "the baseline", 2, 1.5);
        Print("Load the same as NEM12", Timed("full.duckdb", "load", Generate("nem12", meters, 1, "--nem12")), baseline, "the baseline", 2, 1.5);
        var settle = Timed("loaded.duckdb", "settle", Month);
        Keep("settled.duckdb");
        Print("Settle all five calculations", settle, baseline, "the baseline", 1);
        Print("Report statement_line", Timed("settled.duckdb", "report", "statement_line"), baseline, "the baseline", 0.25);

        var smallLoad = Timed("small.duckdb", "load", Prepare("small", meters / 10));
        Keep("small-loaded.duckdb");
        Print("Load a tenth of the meters", smallLoad, load, "to load them all", 10, isInverse: true);
        Print("Settle a tenth of the meters", Timed("small-loaded.duckdb", "settle", Month), settle, "to settle them all", 10, isInverse: true);

        Print("Load a revision of a tenth of the readings", Timed("settled.duckdb", "load", Revise(readings)));
        Keep("revised.duckdb");
        Print("Settle after that revision", Timed("revised.duckdb", "settle", Month), settle, "the first settle", 1.3);
        if (months < 2)
            return;

        Generate("year", meters, months);
        var last = new DateOnly(2010, 1, 1).AddMonths(months - 1);
        wem.Run("load", "year", "--db", "year.duckdb");
        wem.Run("settle", $"{Month}..{last.AddMonths(-1):yyyy-MM}", "--db", "year.duckdb");
        Print($"Settle the same month with {months} stored", Timed("year.duckdb", "settle", Month), settle, "the first settle", 1.3);

        // Unlike the first, the last month finds its peaks in months whose readings are all stored.
        Print($"Settle the last of the {months}", Timed("year.duckdb", "settle", $"{last:yyyy-MM}"), settle, "the first settle", 1.3);
    }

    /// <summary>Leaves two databases named wem_benchmark_* on the server.</summary>
    public void RunOnServer(string server)
    {
        Console.WriteLine("| Meters | Load readings, s | Settle, s | Report, s |\n|--:|--:|--:|--:|");
        foreach (var size in new[] { meters / 10, meters })
        {
            var (readings, database) = (Generate($"m{size}", size, 1), $"{server};Database=wem_benchmark_{Guid.NewGuid().ToString("N")[..8]}");
            wem.Run("migrate", "--db", database);
            wem.Run(["load", .. OtherFiles(readings), "--db", database]);
            Console.WriteLine($"| {size:N0} | {wem.Run("load", readings, "--db", database).Seconds:0.0} | {wem.Run("settle", Month, "--db", database).Seconds:0.0} "
                + $"| {wem.Run("report", "statement_line", "--db", database).Seconds:0.0} |");
        }
    }

    private static void Print(string work, Measure measure, Measure? against = null, string name = "", double limit = 0, double? memoryLimit = null, bool isInverse = false)
    {
        var ratio = against is null ? 0 : isInverse ? against.Seconds / measure.Seconds : measure.Seconds / against.Seconds;
        var target = $"{limit} ×{(memoryLimit is null ? "" : $" and {memoryLimit} GiB")}: {(ratio <= limit && !(measure.PeakGiB > memoryLimit) ? "met" : "MISSED")}";
        Console.WriteLine($"| {work} | {measure.Seconds:0.00} | {(measure.PeakGiB > 0 ? $"{measure.PeakGiB:0.00}" : "")} | {(against is null ? " | " : $"{ratio:0.00} × {name} | {target}")} |");
    }

    private static IEnumerable<string> OtherFiles(string readings) => Directory.GetFiles(Path.GetDirectoryName(readings)!).Where(file => file != readings).Order();

    /// <summary>Returns the first month's file of readings.</summary>
    private string Generate(string name, int size, int months, params string[] more)
    {
        wem.Run(["demo", "--out", name, "--facilities", "100", "--meters", $"{size}", "--months", $"{months}", .. more]);
        return Path.Combine(folder, name, $"meter-readings-{Month}.csv");
    }

    /// <summary>Makes a warehouse that has everything but the month's readings.</summary>
    private string Prepare(string name, int size)
    {
        var readings = Generate(name, size, 1);
        wem.Run(["load", .. OtherFiles(readings), "--db", $"{name}.duckdb"]);
        return readings;
    }

    private string Revise(string readings)
    {
        var path = Path.Combine(folder, "revision.csv");
        File.WriteAllLines(path, File.ReadLines(readings).Where((_, line) => line % 10 == 0).Select((text, line) => line == 0 ? text : $"{text}5"));
        return path;
    }

    private Measure Baseline(string readings)
    {
        var path = Path.Combine(folder, "baseline.duckdb");
        File.Delete(path);
        var clock = Stopwatch.StartNew();
        using (var connection = new DuckDBConnection($"DataSource={path}"))
        {
            connection.Open();
            using var command = connection.CreateCommand();
            command.CommandText = $"CREATE TABLE reading AS SELECT * FROM read_csv('{readings.Replace("'", "''", StringComparison.Ordinal)}')";
            command.ExecuteNonQuery();
        }

        return new(clock.Elapsed.TotalSeconds);
    }

    private Measure Timed(string warehouse, params string[] command) => Median(() =>
    {
        File.Copy(Path.Combine(folder, warehouse), Path.Combine(folder, Work), overwrite: true);

        // Otherwise the command's first commit would pay for writing out the copy.
        using (var copy = File.OpenWrite(Path.Combine(folder, Work)))
            copy.Flush(flushToDisk: true);
        return wem.Run([.. command, "--db", Work]);
    });

    private void Keep(string name) => File.Move(Path.Combine(folder, Work), Path.Combine(folder, name));

    private Measure Median(Func<Measure> run)
    {
        var measures = Enumerable.Range(0, repeats).Select(_ => run()).OrderBy(m => m.Seconds).ToList();
        return measures[repeats / 2] with { PeakGiB = measures.Max(m => m.PeakGiB) };
    }
}
