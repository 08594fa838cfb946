namespace WemWarehouse.Jobs;

/// <summary>
/// How the jobs behave. They get this and the database from their host, so that no secret is ever a job's argument.
/// </summary>
internal sealed record JobSettings
{
    public const string DefaultSchedule = "0 9 * * *";
    public const int DefaultSpentTrialDays = 14;

    public string? Inbox { get; init; }

    /// <summary>A cron expression, in market time.</summary>
    public string Schedule { get; init; } = DefaultSchedule;

    public bool RepublishesStale { get; init; } = true;

    public Uri? Webhook { get; init; }

    public WebhookFormat WebhookFormat { get; init; }

    /// <summary>The wait before a failed post is tried again. Each later one is twice as long.</summary>
    public TimeSpan WebhookBackOff { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>How long a file must stay unchanged to count as complete.</summary>
    public TimeSpan Quiet { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>How often the ledger is read, for what another process has loaded or published.</summary>
    public TimeSpan LedgerPoll { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Where the pages' button and the daily job fetch from. With none, nothing is fetched.</summary>
    public Fetching.FetchOptions? Site { get; init; }

    /// <summary>At start-up too.</summary>
    public bool FetchesDaily { get; init; }

    /// <summary>How long a trial that the product made for itself is kept, once nothing uses it.</summary>
    public int SpentTrialDays { get; init; } = DefaultSpentTrialDays;

    /// <summary>Once it is cancelled, a job finishes the run or file in hand, and starts no other.</summary>
    public CancellationToken Stopping { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public Action<string> Log { get; init; } = _ => { };
}
