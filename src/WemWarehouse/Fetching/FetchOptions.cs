namespace WemWarehouse.Fetching;

/// <summary>What to fetch, and from where.</summary>
internal sealed record FetchOptions
{
    private const string OperatorsSite = "https://data.wa.aemo.com.au";

    public required Uri Source { get; init; }

    public IReadOnlyList<Feed> Feeds { get; init; } = Fetching.Feeds.Named(null);

    /// <summary>Say what would be downloaded, and store nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Where downloads are kept, if not in the usual place.</summary>
    public string? Cache { get; init; }

    /// <summary>How long the site may say nothing.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>The wait before the first retry. Each later one is twice as long.</summary>
    public TimeSpan BackOff { get; init; } = TimeSpan.FromSeconds(0.5);

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public string? LoadedBy { get; init; }

    /// <summary>From a command's options, and from the environment where it gives none.</summary>
    public static FetchOptions From(string? source, string? feeds, Func<string, string?> variable)
    {
        source ??= variable("WEM_SOURCE") ?? OperatorsSite;
        if (!Uri.TryCreate(source, UriKind.Absolute, out var site) || site.Scheme is not ("http" or "https"))
            throw WarehouseException.BadRequest("The source must be an http or https address.");
        if (site.UserInfo.Length + site.Query.Length + site.Fragment.Length > 0)
            throw WarehouseException.BadRequest("The source is kept with each load, so give it no password or query.");

        Feed Moved(Feed feed) => variable(feed.Variable) switch
        {
            null => feed,
            ['/', not '/', ..] address => feed with { Address = address },
            _ => throw WarehouseException.BadRequest($"{feed.Variable} must be a path, such as {feed.Address}."),
        };
        return new() { Source = site, Feeds = Fetching.Feeds.Named(feeds)
            .ConvertAll(Moved), Cache = variable("WEM_CACHE") };
    }
}
