namespace WemWarehouse.Benchmark;

/// <summary>
/// Times a week on a server, at two sizes and among many others, and a month. Leaves databases named
/// wem_benchmark_*.
/// </summary>
internal sealed class ServerBenchmark(Workbench bench, string server)
{
    private const string Week = "2024-01-07";

    private readonly WemProcess wem = bench.Wem;

    public void Run(int meters)
    {
        Console.WriteLine("| Period | Periods loaded | Facilities | Meters | Load, s | Settle, s | Status, s |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        Time(Week, periods: 1, facilities: 20, meters / 5);
        Time(Week, periods: 16, facilities: 20, meters / 5);
        Time(Week, periods: 1, facilities: 100, meters);
        Time("2010-01", periods: 1, facilities: 100, meters);
    }

    private void Time(string period, int periods, int facilities, int meters)
    {
        var name = $"wem_benchmark_{Guid.NewGuid().ToString("N")[..8]}";
        var database = $"{server};Database={name}";
        var count = period == Week ? "--weeks" : "--months";
        wem.Run("demo", "--out", name, count, $"{periods}", "--facilities", $"{facilities}", "--meters", $"{meters}");
        wem.Run("migrate", "--db", database);

        var load = wem.Run("load", name, "--db", database).Seconds;
        var settle = wem.Run("settle", period, "--db", database).Seconds;
        var status = wem.Run("status", "--db", database).Seconds;
        Console.WriteLine(
            $"| {period} | {periods} | {facilities} | {meters:N0} | {load:0.0} | {settle:0.0} | {status:0.0} |");
    }
}
