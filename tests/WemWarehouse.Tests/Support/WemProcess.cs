using System.Diagnostics;
using System.Text;

namespace WemWarehouse.Tests.Support;

internal sealed class WemProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public WemProcess(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;

        // Windows would otherwise read it in the console's code page.
        start.StandardOutputEncoding = Encoding.UTF8;
        process = Process.Start(start)!;
        output = Drain(process.StandardOutput);
        errors = Drain(process.StandardError);
    }

    public bool HasExited => process.HasExited;

    public Outcome Finish()
    {
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(5)), "The command never ended.");
        return new(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>SIGKILL or TerminateProcess, unless it ends by itself first. Returns whether it was killed.</summary>
    public bool KillAfter(TimeSpan delay)
    {
        if (process.WaitForExit(delay))
            return false;
        process.Kill();
        process.WaitForExit();
        return true;
    }

    /// <summary>SIGTERM, as a service manager sends. Windows has none.</summary>
    public void AskToStop()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        KillAfter(TimeSpan.Zero);
        process.Dispose();
    }

    private static Task<string> Drain(StreamReader reader) => Task.Factory.StartNew(
        reader.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
