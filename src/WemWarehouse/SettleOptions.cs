namespace WemWarehouse;

/// <summary>
/// Setting any of these but <see cref="Adjustment"/> makes a trial: a run that is kept and can be queried, but is never
/// published.
/// </summary>
public sealed record SettleOptions
{
    public bool Trial { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    /// <summary>The calculations that are to give lines. Empty means all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    public DateOnly? RulesAsAt { get; init; }

    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Missing values count as 0, and each calculation that they touch has has_gaps set.</summary>
    public bool AllowGaps { get; init; }

    /// <summary>The scenario whose rows lie over the facts.</summary>
    public string? Scenario { get; init; }

    /// <summary>1, 2 or 3, to name a week's run an adjustment, which carries interest.</summary>
    public int? Adjustment { get; init; }
}

public sealed record RunResult
{
    internal RunResult(int runId, string period) => (RunId, Period) = (runId, period);

    public int RunId { get; }

    /// <summary>A month as 2010-02, or a week by its Sunday.</summary>
    public string Period { get; }

    /// <summary>The same as <see cref="Period"/>.</summary>
    public string Month => Period;

    public bool IsTrial { get; internal init; }

    /// <summary>Why the run could not be made, or null if it succeeded.</summary>
    public string? Error { get; internal init; }

    public bool Succeeded => Error is null;

    /// <summary>Each calculation that was not made, with the reason.</summary>
    public IReadOnlyList<string> Skipped { get; internal init; } = [];

    public IReadOnlyList<string> Gaps { get; internal init; } = [];

    public IReadOnlyList<string> FailedChecks { get; internal init; } = [];

    /// <summary>The serious ones first.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Those of <see cref="Warnings"/> that mean that money may be wrong.</summary>
    public IReadOnlyList<string> SeriousWarnings { get; internal init; } = [];
}
