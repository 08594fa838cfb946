using System.Net;
using System.Text.RegularExpressions;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Serving;

/// <summary>Who may change the warehouse through the pages, and what an upload may be.</summary>
[Collection(Served.Collection)]
public sealed partial class WritingTests
{
    private const string OnePrice = $"{Prices}\n2010-02-01,1,40\n";

    [Fact]
    public async Task A_reader_sees_no_form_and_changes_nothing_and_a_writer_is_named()
    {
        using var box = new Sandbox();
        using var served = new Served(
            box.Location, site: new() { Credentials = ("analyst", "one"), Reader = ("auditor", "two") });
        served.SignIn("analyst", "one");
        var token = await TokenOf(served);
        using var tried = await Upload(served, token, "../../prices.csv", OnePrice);
        var confirm = $"{tried.RequestMessage!.RequestUri!.AbsolutePath}/confirm";

        served.SignIn("auditor", "two");
        Assert.DoesNotContain("method=\"post\"", await served.Http.GetStringAsync("/upload"), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Forbidden, await Post(served, confirm, token));
        Assert.Equal(0, box.Count("ops.file_load"));

        // A second press of the button loads nothing more.
        served.SignIn("analyst", "one");
        Assert.Equal(HttpStatusCode.OK, await Post(served, confirm, token));
        Assert.Equal(HttpStatusCode.OK, await Post(served, confirm, token));
        Assert.Equal(HttpStatusCode.OK, await Post(served, "/loads/1/withdraw", token));
        Assert.Equal(
            ["prices.csv,analyst (web page)", "withdrawal of load 1,analyst (web page)"],
            box.Rows("SELECT source_file, loaded_by FROM report.file_load ORDER BY load_id"));
        Assert.Equal(0, box.Count("report.price"));
        var withdrawn = await served.Http.GetStringAsync("/loads/1");
        Assert.Contains("Withdrawn by load 2", withdrawn, StringComparison.Ordinal);
        Assert.DoesNotContain("/withdraw", withdrawn, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_upload_that_was_overtaken_is_previewed_again_and_one_that_loaded_cannot_be_discarded()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        var token = await TokenOf(served);
        using var tried = await Upload(served, token, "prices.csv", OnePrice);
        var page = tried.RequestMessage!.RequestUri!.AbsolutePath;
        box.Load($"{Prices}\n2010-02-01,1,99");

        await Post(served, $"{page}/confirm", token);
        Assert.Contains("Check it again", await served.Http.GetStringAsync(page), StringComparison.Ordinal);
        Assert.Equal(1, box.Count("ops.file_load"));

        await Post(served, $"{page}/confirm", token);
        await Post(served, $"{page}/discard", token);
        Assert.Contains("too late to discard", await served.Http.GetStringAsync(page), StringComparison.Ordinal);
        Assert.Equal(["40"], box.Rows("SELECT mcap FROM report.price"));
    }

    [Fact]
    public async Task A_read_only_site_refuses_every_change()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location, site: new() { IsReadOnly = true });
        Assert.Equal(HttpStatusCode.Forbidden, await Post(served, "/month-end", ""));
        Assert.Equal(HttpStatusCode.Forbidden, await Post(served, "/hangfire/recurring/remove", ""));
    }

    [Fact]
    public async Task An_upload_that_is_too_large_or_unreadable_says_why_and_stores_nothing()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location, site: new() { UploadLimitMb = 1 });
        served.Http.DefaultRequestHeaders.ExpectContinue = true;
        var token = await TokenOf(served);

        using var large = await Upload(served, token, "large.csv", new string('1', 1_100_000));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, large.StatusCode);
        Assert.Contains("at most 1 MB", await large.Content.ReadAsStringAsync(), StringComparison.Ordinal);

        using var bad = await Upload(served, token, "bad.csv", $"{Prices}\n2010-02-01,1,dear\n");
        var review = await bad.Content.ReadAsStringAsync();
        Assert.Contains("<p>bad.csv, line 2", review, StringComparison.Ordinal);
        Assert.DoesNotContain("/confirm", review, StringComparison.Ordinal);
        Assert.Equal(0, box.Count("ops.file_load"));
    }

    [Fact]
    public async Task A_template_has_the_periods_intervals_and_loads_once_it_is_filled_in()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        var blank = await served.Http.GetStringAsync("/template?kind=scada&period=2024-01-09&code=wind");
        var lines = blank.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((1 + (7 * 288), "2024-01-13,288,WIND,"), (lines.Length, lines[^1]));

        box.Load(blank.Replace(",\n", ",2\n", StringComparison.Ordinal));
        Assert.Equal(7 * 288, box.Count("market.scada WHERE scada_mwh = 2"));
    }

    private static async Task<string> TokenOf(Served served) =>
        Token().Match(await served.Http.GetStringAsync("/upload")).Groups[1].Value;

    private static async Task<HttpStatusCode> Post(Served served, string address, string token)
    {
        using var form = new FormUrlEncodedContent([new("__RequestVerificationToken", token)]);
        using var response = await served.Http.PostAsync(address, form);
        return response.StatusCode;
    }

    private static async Task<HttpResponseMessage> Upload(Served served, string token, string name, string text)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(token), "__RequestVerificationToken" },
            { new StringContent(text), "files", name },
        };
        return await served.Http.PostAsync("/upload", form);
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
