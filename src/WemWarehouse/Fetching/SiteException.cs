namespace WemWarehouse.Fetching;

/// <summary>Why a file could not be had.</summary>
internal enum SiteFault
{
    /// <summary>No connection could be made, so no other file is worth trying.</summary>
    Unreachable,

    /// <summary>The site was busy, or the download was cut short. Another try may do better.</summary>
    Passing,
    Stalled,

    /// <summary>The site refused, or pointed elsewhere.</summary>
    Denied,

    /// <summary>What came was a web page.</summary>
    NotData,
}

internal sealed class SiteException(SiteFault fault, string message) : Exception(message)
{
    public SiteFault Fault => fault;

    /// <summary>How long the site asked to be left alone.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
