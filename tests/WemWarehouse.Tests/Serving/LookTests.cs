using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using WemWarehouse.Tests.Books;
using WemWarehouse.Tests.Disputes;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed class LookTests
{
    private const string Overflow = "document.documentElement.scrollWidth - document.documentElement.clientWidth";

    // A table's later rows, and a chart's later marks, are like its first, and axe takes its time over each.
    private const string Abridge = """
        document.querySelectorAll('tbody tr:nth-child(n+4), svg > :nth-child(n+30), option:nth-child(n+3)')
            .forEach(node => node.remove())
        """;

    private const string SeriousFaults = """
        async runOnly => (await axe.run({ resultTypes: ['violations'], ...runOnly && { runOnly } })).violations
            .filter(fault => ['serious', 'critical'].includes(fault.impact))
            .map(fault => `${fault.id} at ${fault.nodes[0].html}`)
        """;

    private static readonly string[] ColourRules = ["color-contrast", "link-in-text-block"];
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    [SkippableFact]
    public async Task Every_page_fits_a_phone_and_has_no_serious_fault_by_axe_in_light_or_dark()
    {
        var chromium = Browser.Find();
        using var box = ClosedWeek.Published(On.Embedded);
        box.Load(
            SmallMarket.Files["compensation"],
            SmallMarket.Files["dispatch"],
            SmallMarket.Files["loss-factors"],
            $"{SmallMarket.Facilities}\nBIG,ALPHA,scheduled_generator,2008-01-01,2010-12-31",
            $"{SmallMarket.Prices}\n2010-02-03,5,40",
            $"{SmallMarket.Statement}\n2010-02,ALPHA,commitment_outage_compensation,1",
            $"{SmallMarket.Meters},to_date\nMILL,RETAIL,tdl,2010-01-01,2010-12-31",
            $"{SmallMarket.Readings}\n2010-02-01..2010-02-28,1..48,MILL,1,A",
            "setting,value\nparticipants,\"GENCO,RETAIL\"",
            $"{DisputedWeek.Statement}\n2024-02-05,GENCO,energy_trading,9000");
        box.Settle("2010-02");
        box.Settle(SmallWeek.Week);
        box.Wem("dispute", SmallWeek.Week, "GENCO", "energy_trading", "--note", "Too low").Exits(0);
        box.Close("2024-02").Exits(0);
        string[] days = ["--from", "2024-02-05", "--to", "2024-02-05"];
        box.Wem(["scenario", "DEAR", "--scale", "reference-prices=2", .. days]).Exits(0);
        box.Settle(SmallWeek.Week, new() { Scenario = "DEAR" });

        using var served = new Served(box.Location, new() { Clock = new StoppedClock(new DateOnly(2010, 2, 2)) });
        var crawl = new Crawl(served);
        await crawl.Run("/parts?participant=RETAIL");
        string[] expected = ["/months/-", "/parts/meter", "/scenarios/", "/closes/-", "/disagreements//notice"];
        Assert.Contains("/months/-/charge?participant&charge&run&day&interval", crawl.Shapes);
        Assert.Contains("/weeks/--/charge?participant&charge&run&day&interval", crawl.Shapes);
        Assert.Contains(crawl.Shapes, shape => shape.EndsWith("=market_fee", StringComparison.Ordinal));
        Assert.Empty(expected.Except(crawl.Pages.Keys));

        await using var browser = await Browser.Open(chromium, served);
        await browser.Page.SetViewportSizeAsync(390, 800);
        var faults = new List<string>();
        foreach (var address in crawl.Pages.Values)
            faults.AddRange((await Faults(browser.Page, address)).Select(fault => $"{address}: {fault}"));

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Empty(browser.Trouble);
    }

    private static async Task<List<string>> Faults(IPage page, string address)
    {
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        await page.GotoAsync(address);
        var overflow = await page.EvaluateAsync<int>(Overflow);
        await page.EvaluateAsync(Abridge);
        await page.EvaluateAsync(Axe);
        var light = await page.EvaluateAsync<string[]>(SeriousFaults);

        // Only the colours change in the dark.
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        var dark = await page.EvaluateAsync<string[]>(SeriousFaults, ColourRules);
        return [.. light, .. dark, .. overflow > 0 ? [$"it scrolls sideways by {overflow} px"] : Array.Empty<string>()];
    }
}
