namespace WemWarehouse;

public sealed record LoadOptions
{
    /// <summary>
    /// Also withdraw the earlier rows, within each file's span of time, that none of these files has.
    /// </summary>
    public bool Replace { get; init; }

    /// <summary>
    /// With <see cref="Replace"/>, the first Trading Day to withdraw from, in place of each file's own.
    /// </summary>
    public DateOnly? From { get; init; }

    /// <summary>
    /// With <see cref="Replace"/>, the last Trading Day to withdraw from, in place of each file's own.
    /// </summary>
    public DateOnly? To { get; init; }

    /// <summary>Say what would change, and store nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>The input kind, for a header that fits two.</summary>
    public string? Kind { get; init; }

    /// <summary>The scenario that takes the rows, which is made if there is none. The facts stay as they are.</summary>
    public string? Scenario { get; init; }

    /// <summary>Who the ledger says loaded the files, if not the user who runs the program.</summary>
    internal string? LoadedBy { get; init; }

    /// <summary>Puts a file's lasting name in place of the path at which it happens to be while it loads.</summary>
    internal Func<string, string> NameOf { get; init; } = path => path;

    /// <summary>For the ledger alone, where a file that loads is then moved.</summary>
    internal Func<string, string> RecordedAs { get; init; } = source => source;
}

/// <summary>What became of one file, or one sheet of a workbook.</summary>
public sealed record LoadResult
{
    internal LoadResult(string source) => Source = source;

    public int LoadId { get; internal init; }

    public string Source { get; }

    public string? Kind { get; internal init; }

    public int RowsRead { get; internal init; }

    /// <summary>New rows, including those that supersede an earlier one.</summary>
    public int RowsAdded { get; internal init; }

    public int RowsSuperseded { get; internal init; }

    public int RowsWithdrawn { get; internal init; }

    public IReadOnlyList<string> Warnings
    {
        get => [.. field, .. Doubts];
        internal init;
    } = [];

    /// <summary>How it was read, such as by which mapping. None is a cause for doubt.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Why the file was refused. Empty if it loaded.</summary>
    public IReadOnlyList<string> Problems { get; internal init; } = [];

    public bool IsRefused => Problems.Count > 0;

    /// <summary>In a dry run, the published months, and the Sundays of the weeks, that it would make stale.</summary>
    public IReadOnlyList<string> StalePeriods { get; internal set; } = [];

    internal (bool IsRefused, int Added, int Superseded, int Withdrawn) Effect =>
        (IsRefused, RowsAdded, RowsSuperseded, RowsWithdrawn);

    /// <summary>It had nothing to do, so the ledger has no entry for it.</summary>
    internal bool IsUnrecorded { get; init; }

    /// <summary>The name of the operator's layout, if it had one.</summary>
    internal string? Layout { get; init; }

    /// <summary>It was refused for its header alone, so a mapping could read it.</summary>
    internal bool FitsNoKind { get; init; }

    /// <summary>When the operator extracted the file, if it says.</summary>
    internal DateTime? ExtractedAt { get; init; }

    /// <summary>
    /// The warnings that wait until all of a command's files are in, because any of them may answer one.
    /// </summary>
    internal IReadOnlyList<string> Doubts { get; set; } = [];
}
