namespace WemWarehouse;

/// <summary>Setting any of these makes a trial: a run that is kept and can be queried, but is never published.</summary>
public sealed record SettleOptions
{
    public bool Trial { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    /// <summary>Any of availability, refunds, dispatch, compensation and ircr. Empty means all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    public DateOnly? RulesAsAt { get; init; }

    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Missing values count as 0, and the results of each calculation that they touch have has_gaps set.</summary>
    public bool AllowGaps { get; init; }
}

public sealed record RunResult
{
    internal RunResult(int runId, string month) => (RunId, Month) = (runId, month);

    public int RunId { get; }

    public string Month { get; }

    public bool IsTrial { get; internal init; }

    /// <summary>Why the run could not be made, or null if it succeeded.</summary>
    public string? Error { get; internal init; }

    public bool Succeeded => Error is null;

    /// <summary>Each calculation that was not made, with the reason.</summary>
    public IReadOnlyList<string> Skipped { get; internal init; } = [];

    public IReadOnlyList<string> Gaps { get; internal init; } = [];

    public IReadOnlyList<string> FailedChecks { get; internal init; } = [];

    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}
