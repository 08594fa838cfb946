using System.Collections.Concurrent;

namespace WemWarehouse.Jobs;

/// <summary>Tells of failures and differences: in the log, and at the webhook if one is set.</summary>
internal sealed class Alerts(JobSettings settings) : IDisposable
{
    private readonly Webhook? webhook = settings.Webhook is null ? null : new(settings);
    private readonly ConcurrentDictionary<string, bool> told = [];

    /// <summary>A job that throws is reported, and still fails on the dashboard.</summary>
    public void Watch(string job, Action work)
    {
        try
        {
            work();
        }
        catch (Exception e)
        {
            Raise("job_failed", $"{job} stopped: {e.Message}", []);
            throw;
        }
    }

    public void Raise(string name, string text, IReadOnlyList<string> details)
    {
        foreach (var line in details.Select(detail => $"  {detail}").Prepend(text))
            settings.Log(line);
        webhook?.Post(new(name, Secrets.Redact(text), [.. details.Select(Secrets.Redact)]));
    }

    /// <summary>For what a job finds each time that it runs. It is told again only after a restart.</summary>
    public void RaiseOnce(string name, string text)
    {
        if (told.TryAdd(text, true))
            Raise(name, text, []);
    }

    public void Dispose() => webhook?.Dispose();
}
