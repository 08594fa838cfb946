namespace WemWarehouse.Fetching;

/// <summary>What to fetch, and from where.</summary>
internal sealed record FetchOptions
{
    private const string OperatorsSite = "https://data.wa.aemo.com.au";

    public required Uri Source { get; init; }

    /// <summary>Every feed, at the address that it has here.</summary>
    public IReadOnlyList<Feed> Known { get; init; } = Feeds.All;

    /// <summary>The feeds to fetch, between commas, or "all". Null for the default ones.</summary>
    public string? Names { get; init; }

    public IEnumerable<Feed> Wanted => Known.IntersectBy(Feeds.Named(Names).Select(NameOf), NameOf);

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
        var site = SiteAt(source);
        if (site.UserInfo.Length + site.Query.Length + site.Fragment.Length > 0)
            throw WarehouseException.BadRequest("The source is kept with each load, so give it no password or query.");

        Feed Moved(Feed feed) => variable(feed.Variable) switch
        {
            null => feed,
            ['/', not '/', ..] address => feed with { Address = address },
            _ => throw WarehouseException.BadRequest($"{feed.Variable} must be a path, such as {feed.Address}."),
        };
        _ = Feeds.Named(feeds);
        var known = Feeds.All.Select(Moved).ToList();
        return new() { Source = site, Known = known, Names = feeds, Cache = variable("WEM_CACHE") };
    }

    private static string NameOf(Feed feed) => feed.Name;

    private static Uri SiteAt(string source)
    {
        if (Uri.TryCreate(source, UriKind.Absolute, out var site) && site.Scheme is "http" or "https")
            return site;
        return Directory.Exists(source)
            ? new(Path.GetFullPath(source))
            : throw WarehouseException.BadRequest(
                "The source must be an http or https address, or a folder that holds a copy of the site.");
    }
}
