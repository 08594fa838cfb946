using System.Diagnostics;
using DuckDB.NET.Data;

namespace WemWarehouse.Benchmark;

/// <summary>
/// A folder of warehouses, known by name. Each round does every piece of work once, on a fresh copy of its warehouse,
/// so that a slow spell of the machine falls on all alike. Each figure is the median of the rounds.
/// </summary>
internal sealed class Workbench(WemProcess wem, string folder, int repeats)
{
    private const string Copy = "work.duckdb";

    public WemProcess Wem => wem;

    public static IEnumerable<string> OtherFiles(string readings) =>
        Directory.GetFiles(Path.GetDirectoryName(readings)!).Where(file => file != readings).Order();

    public string At(params string[] parts) => Path.Combine([folder, .. parts]);

    public void Run(string subject, List<Work> works)
    {
        for (var round = 0; round < repeats; round++)
            works.ForEach(work => work.Repeat());

        Console.WriteLine($"{subject}, {Environment.ProcessorCount} cores, median of {repeats}\n");
        Console.WriteLine(Work.Heading);
        works.ForEach(work => Console.WriteLine(work.Row));
        Console.WriteLine();
    }

    public Work Baseline(string readings) => new("Baseline: DuckDB read_csv into a table", () => ReadBare(readings));

    /// <summary>The same files, with warehouses of its own, for another wem.</summary>
    public Workbench For(string program, string name)
    {
        var own = Directory.CreateDirectory(At(name)).FullName;
        return new(new(program, own), own, repeats);
    }

    /// <summary>Writes a settings file that names whose bill is wanted.</summary>
    public string Billing(string participant)
    {
        File.WriteAllLines(At($"{participant}.csv"), ["setting,value", $"participants,{participant}"]);
        return At($"{participant}.csv");
    }

    public Work Timed(string name, string warehouse, params string[] command) =>
        new(name, () => OnCopyOf(warehouse, command));

    public void Derive(string name, string warehouse, params string[] command)
    {
        OnCopyOf(warehouse, command);
        File.Move(Path.Combine(folder, Copy), Path.Combine(folder, $"{name}.duckdb"));
    }

    private Measure ReadBare(string readings)
    {
        var path = Path.Combine(folder, "baseline.duckdb");
        File.Delete(path);
        var clock = Stopwatch.StartNew();
        using (var connection = new DuckDBConnection($"DataSource={path}"))
        {
            connection.Open();
            using var command = connection.CreateCommand();
            var escaped = readings.Replace("'", "''", StringComparison.Ordinal);
            command.CommandText = $"CREATE TABLE reading AS SELECT * FROM read_csv('{escaped}')";
            command.ExecuteNonQuery();
        }

        return new(clock.Elapsed.TotalSeconds);
    }

    private Measure OnCopyOf(string warehouse, string[] command)
    {
        File.Copy(Path.Combine(folder, $"{warehouse}.duckdb"), Path.Combine(folder, Copy), overwrite: true);

        // Each fetch starts with nothing downloaded.
        if (Directory.Exists(At($"{Copy}.fetched")))
            Directory.Delete(At($"{Copy}.fetched"), recursive: true);

        // Otherwise the command's first commit would pay for writing out the copy.
        using (var copy = File.OpenWrite(Path.Combine(folder, Copy)))
            copy.Flush(flushToDisk: true);
        var measure = wem.Run([.. command, "--db", Copy]);
        return measure with { StoredMB = (BytesIn(Copy) - BytesIn($"{warehouse}.duckdb")) / 1e6 };
    }

    // A file also has free blocks, which later work fills.
    private long BytesIn(string warehouse)
    {
        using var connection = new DuckDBConnection($"DataSource={At(warehouse)};ACCESS_MODE=READ_ONLY");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "SELECT MAX(used_blocks * block_size) FROM pragma_database_size()";
        return (long)command.ExecuteScalar()!;
    }
}
