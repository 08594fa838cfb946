using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Fetching;

/// <summary>Finds which of a wanted file's names the site has.</summary>
internal sealed partial class FileSearch(OperatorSite site)
{
    private readonly Dictionary<string, List<string>> listings = [];

    /// <summary>None if it is not there, and several where a day is not zipped yet.</summary>
    public List<SiteFile> Find(Feed feed, WantedFile wanted) =>
        wanted.Paths.Select(path => PathsOf(feed, path, wanted).Select(site.Describe).OfType<SiteFile>().ToList())
            .FirstOrDefault(found => found.Count > 0) ?? [];

    private static DateOnly? TradingDayOf(string name) => DateTime.TryParseExact(
        Stamp().Match(name).Value, "yyyyMMddHHmm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
        ? MarketTime.IntervalAt(time, MarketTime.IntervalMinutes).TradingDate
        : null;

    [GeneratedRegex("20[0-9]{10}")]
    private static partial Regex Stamp();

    private IEnumerable<string> PathsOf(Feed feed, string path, WantedFile wanted)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        var pattern = path[folder.Length..];
        if (!pattern.Contains('*'))
            return [path];

        if (!listings.TryGetValue(folder, out var listing))
            listings[folder] = listing = site.List(folder);
        var names = listing.Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))
            .Order(StringComparer.OrdinalIgnoreCase);
        var chosen = path == feed.Current
            ? names.Where(name => TradingDayOf(name) == wanted.Days[0]).OrderBy(JsonDocuments.IsCorrection)
            : names.TakeLast(1);
        return chosen.Select(name => folder + name);
    }
}
