using Microsoft.Playwright;
using WemWarehouse.Tests.Feeds;
using static WemWarehouse.Tests.Feeds.TestSite;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed class SetupTests
{
    private const string Week = "2024-05-05";

    [SkippableFact]
    public async Task An_empty_warehouse_reaches_a_bill_with_no_terminal_and_no_row_typed_for_an_interval()
    {
        var chromium = Browser.Find();
        using var box = new Sandbox();
        using var site = SiteOfWeek();
        using var served =
            new Served(box.Location, new() { Clock = new StoppedClock(new(2024, 5, 8)), Site = site.Options });
        await using var browser = await Browser.Open(chromium, served);
        var page = browser.Page;
        ILocator Form(string heading) => page.Locator("section, details", new() { HasText = heading }).Last;
        async Task Save(string heading, params (string Field, string Value)[] values)
        {
            foreach (var (field, value) in values)
                await Form(heading).Locator($"[name={field}]").FillAsync(value);
            await Form(heading).GetByRole(AriaRole.Button).ClickAsync();
        }

        await page.GotoAsync("/");
        await browser.Press("Fetch the register");
        await browser.Follow("Go on with the set-up");
        await Save("Choose from the operator's register");
        await browser.Shows("It is the bill of SHOPS.");
        await Save("The operator's public files", ("period", Week));
        await browser.Follow("Go on with the set-up");

        // The meter uses 1 MWh in each half hour, at a Loss Factor of 1.1.
        var days = Enumerable.Range(5, 8)
            .Select(day => $"300,202405{day:00},{string.Concat(Enumerable.Repeat("1000,", 48))}A,,,,");
        var nem12 =
            $"100,NEM12,202405140000,MDP,SHOPS\n200,8001000001,E1,1,E1,N1,1,kWh,30,\n{string.Join('\n', days)}\n900";
        var list = "NMI,Account,Start Date,TLF,DLF,Load Type\n8001000001,Quarry,01/10/2023,1.1,1,Weather";
        await page.Locator("input[type=file]")
            .SetInputFilesAsync([box.Write("a.csv", nem12), box.Write("sites.csv", list)]);
        await browser.Press("See what they would change");
        await browser.Follow("Say how to read sites.csv");
        await browser.Shows("\"Weather\" is not known");
        await page.GetByLabel("\"Weather\" means").SelectOptionAsync("tdl");
        await browser.Press("Preview");
        await browser.Press("Save the mapping as previewed");
        await browser.Press("Load 2 files");
        await browser.Follow("Go on with the set-up");

        await Save("Add a contract", ("contract", "C\"1, =A"), ("from_date", "2024-01-01"), ("mw", "2"));
        await browser.Shows("4. Contracts: done");
        await Save("Fee rates", ("from_date", "2023-10-01"), ("market_fee", "1"), ("regulator_fee", "0"),
            ("coordinator_fee", "0"));
        await browser.Shows("Fee rates: done");
        await browser.Follow($"See the week of {Week}");
        await browser.Press("Settle and publish");
        await browser.Shows("Run 1");

        // It buys 1 MWh of the 1.1, and pays $50 for the rest: 336 x 5. The fee is on 336 x 1.1.
        Assert.Equal(
            ["energy_trading,-1680", "market_fee,-369.6"],
            box.Rows("SELECT charge, amount FROM report.weekly_statement_line WHERE amount <> 0 ORDER BY 1"));
        Assert.Equal(["C\"1, =A"], box.Rows("SELECT contract FROM market.bilateral_contract"));
        Assert.Equal(0, box.Count("ops.file_load WHERE loaded_by NOT LIKE '%(web page)'"));
        box.Wem("load", box.Write("next.csv", list.Replace("8001000001", "8001000002", StringComparison.Ordinal)))
            .Exits(0).Says("the mapping SITES");
        Assert.Empty(browser.Trouble);
    }

    [Fact]
    public void The_daily_job_fetches_the_weeks_that_can_still_be_adjusted_and_tells_of_a_failure()
    {
        using var box = new Sandbox();
        using var site = SiteOfWeek();
        site.Put(PathOf("stem", Week), "<html>");
        var log = new List<string>();
        void RunOn(DateOnly today)
        {
            var options = site.Options with { Names = "reference-prices,stem" };
            var settings = new Jobs.JobSettings
            {
                Site = options,
                FetchesDaily = true,
                Clock = new StoppedClock(today),
                Log = log.Add
            };
            using var alerts = new Jobs.Alerts(settings);
            new Jobs.FetchJob(box.Database, settings, alerts).Run(default);
        }

        RunOn(new(2025, 9, 1));
        Assert.Equal(0, box.Count("market.reference_price"));
        RunOn(new(2025, 3, 1));
        Assert.Equal(336, box.Count("market.reference_price"));
        Assert.Contains(log, line => line.Contains("were not loaded", StringComparison.Ordinal));
    }

    private static TestSite SiteOfWeek()
    {
        var site = new TestSite();
        var prices =
            from day in Period.Parse(Week).Days
            from interval in Enumerable.Range(1, 48)
            select FormattableString.Invariant($"{MarketTime.StartOf(day, interval):s},50");
        site.Put(
            PathOf("reference-prices", Week), $"Trading Interval,Reference Trading Price\n{string.Join('\n', prices)}");
        var register = "Participant Code,Facility Code,Facility Class\nSHOPS,DSP,Demand Side Programme";
        site.Put(PathOf("facilities", Week), register);
        return site;
    }
}
