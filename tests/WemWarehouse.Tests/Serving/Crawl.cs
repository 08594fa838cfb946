using System.Net;
using System.Text.RegularExpressions;

namespace WemWarehouse.Tests.Serving;

/// <summary>Follows every link from home. Of links that differ only in what they name, one stands for all.</summary>
internal sealed partial class Crawl(Served served)
{
    public HashSet<string> Shapes { get; } = [];

    /// <summary>The first page that was found of each route.</summary>
    public Dictionary<string, string> Pages { get; } = [];

    public async Task Run(params string[] more)
    {
        var waiting = new Queue<string>(["/", .. more]);
        while (waiting.TryDequeue(out var address))
        {
            using var response = await served.Http.GetAsync(address);
            var body = await response.Content.ReadAsStringAsync();
            Assert.True(
                response.IsSuccessStatusCode,
                $"{address} gave {response.StatusCode}: {string.Join('\n', served.Log)}{body}");
            var isPage = response.Content.Headers.ContentType?.MediaType == "text/html";
            if (!isPage || address.StartsWith("/hangfire", StringComparison.Ordinal))
                continue;

            Pages.TryAdd(RouteOf(address), address);
            Assert.Equal(Regex.Count(body, "<table[ >]"), Regex.Count(body, ">CSV</a>"));
            var links = Link().Matches(body).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value));
            foreach (var link in links.Where(link => link is not ("data:," or ['#', ..])))
            {
                Assert.StartsWith("/", link, StringComparison.Ordinal);
                if (Shapes.Add(ShapeOf(link)))
                    waiting.Enqueue(link.Split('#')[0]);
            }
        }
    }

    private static string RouteOf(string link) => Particular().Replace(link.Split('?', '#')[0], "");

    // Every table is sorted and downloaded by the same code, so that is tried once for each part of the site.
    private static string ShapeOf(string link) => Arranged().Match(link) is { Success: true } key
        ? $"{RouteOf(link).Split('/')[1]} {key.Value}"
        : $"{RouteOf(link)}?{string.Join('&', Key().Matches(link))}{ChargeAlone().Match(link).Groups[1]}";

    [GeneratedRegex("(?:href|src)=\"([^\"]+)\"")]
    private static partial Regex Link();

    [GeneratedRegex("[0-9A-Z]|(?<=/views/)[a-z_]+|(?<=/edit/)[a-z-]+")]
    private static partial Regex Particular();

    [GeneratedRegex("(?<=[?&])(csv|sort|page)=")]
    private static partial Regex Arranged();

    // Each charge has a page of its own making.
    [GeneratedRegex(@"/charge\?participant=\w+&charge(=\w+)(&run=\d+)?$")]
    private static partial Regex ChargeAlone();

    [GeneratedRegex("(?<=[?&])[a-z_]+(?==)")]
    private static partial Regex Key();
}
