using System.Diagnostics;

namespace WemWarehouse.Benchmark;

internal sealed record Measure(double Seconds, double PeakGiB = 0, double StoredMB = 0);

/// <summary>Times a whole wem command, from start to exit.</summary>
internal sealed class WemProcess(string program, string folder)
{
    public Process Start(params string[] arguments) => Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    public Measure Run(params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(arguments);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();

        // The high-water mark can be read only while the process lives.
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            process.Refresh();
            try
            {
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
            }
        }

        return process.ExitCode == 0
            ? new(clock.Elapsed.TotalSeconds, peak / (double)(1 << 30))
            : throw new InvalidOperationException(
                $"{program} {arguments[0]} exited {process.ExitCode}: {errors.Result}{output.Result}");
    }
}
