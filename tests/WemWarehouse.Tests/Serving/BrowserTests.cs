using Microsoft.Playwright;
using WemWarehouse.Demo;
using WemWarehouse.Demo.Weekly;
using WemWarehouse.Tests.Books;
using WemWarehouse.Web.People;
using static Microsoft.Playwright.Assertions;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed class BrowserTests
{
    private const string Hostile = "<SCRIPT>ALERT(1)</SCRIPT>";

    [SkippableFact]
    public async Task An_analyst_uploads_a_week_finds_its_difference_disputes_it_and_sees_it_closed()
    {
        var chromium = Browser.Find();
        using var box = new Sandbox();

        // The job settles only weeks that have ended, so with this clock it leaves the work to the analyst.
        using var served = new Served(box.Location, new() { Clock = new StoppedClock(PlantedDifference.Day) });
        await using var browser = await Browser.Open(chromium, served);
        var page = browser.Page;
        async Task Upload(string stage)
        {
            var before = box.Count("ops.file_load");
            var files = Directory.GetFiles(RunDemo.At(stage));
            await page.GotoAsync("/upload");
            await page.Locator("input[type=file]").SetInputFilesAsync(files);
            await browser.Press("See what they would change");
            await browser.Shows("Nothing has been stored yet");
            Assert.Equal(before, box.Count("ops.file_load"));
            await browser.Press($"Load {files.Length} files");
            await browser.Shows($"Loaded {files.Length} files");
            await browser.Follow("See the periods");
        }

        await Upload(DemoStages.WeeklyInputs);
        await browser.Follow("2024-01-07");
        await browser.Press("Settle and publish");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Run 1 of Week of 7 January 2024");

        await Upload(DemoStages.OperatorStatement);
        await browser.Follow("Energy trading");
        await browser.Shows("In interval 21 of Trading Day 2024-01-09");
        await browser.Shows("reference_price of MARKET is 738 and ours is 283.4");
        await Expect(page.Locator("tr", new() { HasText = "dispatch_interval 121" }))
            .ToContainTextAsync("dispatch-prices.csv");

        await page.GetByLabel("Reason").FillAsync($"The published price was 283.40. {Hostile}");
        await browser.Press("Record it");
        await browser.Follow("Draft the notice");
        await browser.Shows($"The published price was 283.40. {Hostile}");
        await browser.Shows($"is owed to {PlantedDifference.Participant}");

        await Upload(DemoStages.AdjustedStatement);
        await page.GotoAsync("/reconciliation");
        await Expect(page.Locator("tr", new() { HasText = "Energy trading" })).ToContainTextAsync("closed");
        Assert.Equal(1, box.Count("report.disagreement WHERE recovered_amount = difference AND difference > 0"));
        Assert.Equal([$"{Environment.UserName} (web page)"], box.Rows("SELECT DISTINCT loaded_by FROM ops.file_load"));

        await page.SetViewportSizeAsync(390, 800);
        await page.GotoAsync($"/participant?code={PlantedDifference.Participant}");
        await browser.Shows("Trading Margin");
        const string Overflows = "[document.documentElement, ...document.querySelectorAll('.scroll')]"
            + ".filter(box => box.scrollWidth > box.clientWidth + 1).length";
        Assert.Equal(0, await page.EvaluateAsync<int>(Overflows));
        Assert.Empty(browser.Trouble);
    }

    [SkippableFact]
    public async Task An_analyst_settles_a_stale_month_and_drills_from_it_to_a_source_line()
    {
        var chromium = Browser.Find();
        using var box = SmallMarket.Loaded(On.Embedded);
        box.Wem("settle", "2010-02..2010-03").Exits(0);
        box.Load($"{SmallMarket.Facilities}\nSMALL,{Hostile},scheduled_generator,2008-01-01,");
        using var served = new Served(box.Location, new() { RepublishesStale = false });
        await using var browser = await Browser.Open(chromium, served);
        var page = browser.Page;

        await page.GotoAsync("/");
        await Expect(page.Locator(".month").First.Locator("i.full")).ToHaveCountAsync(28 * 3);
        await browser.Follow("2010-02");
        await Expect(page.Locator(".notice")).ToContainTextAsync("changed facilities");
        await Expect(page.Locator("svg[aria-label^='Availability'] rect")).ToHaveCountAsync(28);

        // By size, and not as text: ALPHA pays 429,406.90, BETA 112,593.10 and RETAIL 1,000.
        var participants = page.Locator("table").First.Locator("tbody td:first-child");
        await browser.Follow("Net amount, $");
        await Expect(participants).ToHaveTextAsync(["ALPHA", "BETA", "RETAIL"]);
        await page.Locator("th[aria-sort=ascending] a").ClickAsync();
        await Expect(participants).ToHaveTextAsync(["RETAIL", "BETA", "ALPHA"]);

        await browser.Press("Settle and publish");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Run 3 of February 2010");
        await browser.Follow(Hostile);
        await Expect(page.Locator("h1")).ToHaveTextAsync(Hostile);
        await browser.Follow("Capacity cost refund");
        await browser.Follow("2010-02-02");
        await browser.Follow("2");
        await Expect(page.Locator("pre").First).ToHaveTextAsync("SMALL, forced_outage: 6 x Y x 50 MW = 3,000");
        await Expect(page.Locator("tr", new() { HasText = "outage_mw 50" })).ToContainTextAsync("outages.csv");

        var download = await page.RunAndWaitForDownloadAsync(() => page.Locator("a.download").First.ClickAsync());
        var csv = await File.ReadAllTextAsync(await download.PathAsync());
        Assert.StartsWith("kind,trading_date,interval_number,values,source_file,", csv, StringComparison.Ordinal);
        Assert.Empty(browser.Trouble);
    }

    [SkippableFact]
    public async Task One_person_drafts_a_close_and_another_approves_it()
    {
        const string Password = "a few plain words";
        var chromium = Browser.Find();
        using var box = ClosedWeek.Published(On.Embedded);
        box.Load(
            "setting,value\nsecond_person,true", $"{ClosedWeek.Billed}\n2024-02-04,GENCO,0,2024-02-28,87000,8700");
        using var served = new Served(box.Location);
        served.Roster.Add("accountant", PersonRole.Approver, Password, "test");
        served.Roster.Add("controller", PersonRole.Administrator, Password, "test");
        await using var browser = await Browser.Open(chromium, served);
        var page = browser.Page;
        async Task SignIn(string name)
        {
            await page.GotoAsync("/closes");
            await page.GetByLabel("Name").FillAsync(name);
            await page.GetByLabel("Password").FillAsync(Password);
            await browser.Press("Sign in");
        }

        async Task Approve()
        {
            await page.GetByLabel("Why it is approved").FillAsync("The first days came before our data");
            await page.GetByRole(AriaRole.Button, new() { Name = "Approve this close" }).DblClickAsync();
        }

        await SignIn("accountant");
        await page.GetByLabel("Month").FillAsync("2024-02");
        await browser.Press("Draft it");
        await browser.Shows("$323,232.00");
        await Approve();
        await browser.Shows("a second person must approve it");
        await page.GotoAsync("/account");
        await browser.Press("Sign out");
        await browser.Shows("Password");

        await SignIn("controller");
        await browser.Follow("2024-02");
        await Approve();
        await browser.Shows("Approved by controller (web page)");
        var download = await page.RunAndWaitForDownloadAsync(() => browser.Follow("Download the journal"));
        var journal = await File.ReadAllTextAsync(await download.PathAsync());
        Assert.Contains(",1200,settlement,95700.00,0.00,", journal, StringComparison.Ordinal);

        await page.GotoAsync("/invoices/2024-02-04?participant=GENCO");
        await Expect(page.Locator(".tiles .card", new() { HasText = "Difference" })).ToContainTextAsync("$24.00");
    }
}
