using Microsoft.Playwright;

namespace WemWarehouse.Tests.Serving;

/// <summary>A real Chromium on a served site. It notes any script, error or request that should not be.</summary>
internal sealed class Browser(IPlaywright driver, IBrowser chromium, IPage page) : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    public IPage Page => page;

    public List<string> Trouble { get; } = [];

    public static string Find()
    {
        var onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)));
        var found = Environment.GetEnvironmentVariable("WEM_TEST_CHROMIUM") ?? onPath.FirstOrDefault(File.Exists);
        Skip.If(found is null, "There is no Chromium on PATH: install one, or set WEM_TEST_CHROMIUM.");
        return found;
    }

    public static async Task<Browser> Open(string program, Served served)
    {
        const float Patience = 60_000;

        // Chromium has an allocator of its own.
        var environment = Environment.GetEnvironmentVariables().Keys.Cast<string>().Except(["LD_PRELOAD"])
            .ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name)!);
        var driver = await Playwright.CreateAsync();
        var chromium = await driver.Chromium.LaunchAsync(new() { ExecutablePath = program, Env = environment });
        var page = await chromium.NewPageAsync(new() { BaseURL = served.Http.BaseAddress!.ToString() });
        page.SetDefaultTimeout(Patience);
        Assertions.SetDefaultExpectTimeout(Patience);

        var browser = new Browser(driver, chromium, page);
        page.Dialog += (_, dialog) => browser.Trouble.Add($"A script ran: {dialog.Message}");
        page.Console += (_, message) => browser.Trouble.Add(message.Text);
        page.Request += (_, request) => browser.Trouble.AddRange(new Uri(request.Url).IsLoopback ? [] : [request.Url]);
        if (served.StartUpLink is { } link)
            await page.GotoAsync($"{link}&next=/glossary");
        return browser;
    }

    public Task Follow(string name) =>
        page.Locator("main").GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).First.ClickAsync();

    public Task Press(string name) => page.GetByRole(AriaRole.Button, new() { Name = name }).ClickAsync();

    public Task Shows(string text) => Assertions.Expect(page.Locator("main")).ToContainTextAsync(text);

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        driver.Dispose();
    }
}
