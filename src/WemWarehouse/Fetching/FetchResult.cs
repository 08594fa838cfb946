namespace WemWarehouse.Fetching;

internal enum FetchOutcome
{
    Loaded,
    Unchanged,

    /// <summary>The site has no such file, or not yet. That is no error.</summary>
    Absent,

    /// <summary>In a dry run.</summary>
    WouldLoad,
    Refused,

    /// <summary>The site could not be reached, or the download was cut short.</summary>
    Failed,
}

/// <summary>What became of one file of a feed.</summary>
internal sealed record FetchResult(Feed Feed, string Address, FetchOutcome Outcome)
{
    public long? Bytes { get; init; }

    /// <summary>Why it did not come.</summary>
    public string? Problem { get; init; }

    public IReadOnlyList<LoadResult> Loads { get; init; } = [];

    public IEnumerable<string> Problems =>
        Problem is null ? Loads.SelectMany(load => load.Problems) : [Problem];

    public string FileName => Address[(Address.LastIndexOf('/') + 1)..];

    public static string Size(long? bytes) => bytes switch
    {
        null => "unknown",
        < 1_000_000 => FormattableString.Invariant($"{bytes / 1e3:0.0} kB"),
        _ => FormattableString.Invariant($"{bytes / 1e6:N1} MB"),
    };

    /// <summary>A row for each feed.</summary>
    public static Table Summary(IReadOnlyList<FetchResult> results) => new(
        [new("feed", typeof(string)), new("files", typeof(string)), new("size", typeof(string))],
        [
            .. from result in results
               group result by result.Feed.Name into feed
               let taken = feed.Where(each => each.Outcome is FetchOutcome.Loaded or FetchOutcome.WouldLoad)
                   .DistinctBy(each => each.Address)
                   .ToList()
               let size = taken.Exists(each => each.Bytes is null) ? null : taken.Sum(each => each.Bytes)
               orderby Feeds.All.TakeWhile(each => each.Name != feed.Key).Count()
               select new object?[] { feed.Key, Counts(feed), taken.Count == 0 ? null : Size(size) },
        ]);

    private static string Counts(IEnumerable<FetchResult> files) => string.Join(
        ", ",
        from file in files
        group file by file.Outcome into alike
        orderby alike.Key
        select $"{alike.DistinctBy(file => file.Address).Count()} {Words(alike.Key)}");

    private static string Words(FetchOutcome outcome) => outcome switch
    {
        FetchOutcome.Absent => "not there yet",
        FetchOutcome.WouldLoad => "to load",
        _ => outcome.ToString().ToLowerInvariant(),
    };
}
