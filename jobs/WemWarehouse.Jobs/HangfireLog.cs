using Hangfire.Logging;

namespace WemWarehouse.Jobs;

/// <summary>Passes on Hangfire's own errors, such as losing its storage, as one line each.</summary>
internal sealed class HangfireLog(Action<string> log) : ILogProvider, ILog
{
    public ILog GetLogger(string name) => this;

    public bool Log(LogLevel logLevel, Func<string>? messageFunc, Exception? exception = null)
    {
        if (logLevel >= LogLevel.Error && messageFunc is not null)
            log($"Hangfire: {messageFunc()} {exception?.Message}");
        return logLevel >= LogLevel.Error;
    }
}
