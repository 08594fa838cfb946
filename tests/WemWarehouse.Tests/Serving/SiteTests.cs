using System.Net;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed class SiteTests
{
    [SkippableTheory]
    [BothEngines]
    public async Task Every_sort_of_link_leads_to_a_page_and_every_table_downloads(On engine)
    {
        using var box = Loaded(engine);
        box.Load($"{Statement}\n2010-02,BETA,spinning_reserve_cost,-1");
        box.Wem("settle", "2010-02..2010-03").Exits(0);
        box.Settle("2010-02");
        using var served = new Served(box.Location, new() { RepublishesStale = false });

        // LookTests crawls an embedded warehouse.
        if (engine == On.Server)
            await new Crawl(served).Run();

        var amounts = await served.Http.GetStringAsync("/months/2010-02?csv=amounts-by-participant");
        Assert.Contains("ALPHA,-431006.90,0.00,600.00,1000.00,-429406.90", amounts, StringComparison.Ordinal);
        var prices = await served.Http.GetStringAsync("/views/price?csv=price");
        Assert.Equal(1 + (59 * 48), prices.Count(c => c == '\n'));
    }

    [Fact]
    public void The_routes_are_as_approved()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        var lines =
            from route in served.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            from method in route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? []
            select $"{method} {route.RoutePattern.RawText}\n";
        Repository.Approve("tests/approved/routes.txt", string.Concat(lines));
    }

    [Fact]
    public async Task Without_credentials_it_answers_only_this_machine_by_its_own_name()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        Assert.Equal("ready", await served.Http.GetStringAsync("/health"));
        Assert.Equal(HttpStatusCode.OK, await Status(served, "/", ("Host", "localhost:5080")));
        Assert.Equal(HttpStatusCode.BadRequest, await Status(served, "/", ("Host", "rebound.example")));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(served, "/hangfire", ("X-Forwarded-For", "203.0.113.9")));
        foreach (var absent in (string[])["/months/2010-02", "/runs/9", "/views/prices", "/runs?csv=other"])
            Assert.Equal(HttpStatusCode.NotFound, await Status(served, absent));
        Assert.Equal(HttpStatusCode.BadRequest, await Status(served, "/months/soon"));

        box.LetGo();
        File.Move(box.Location, box.At("moved"));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await Status(served, "/health"));
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/hangfire")]
    [InlineData("/views/price?csv=price")]
    public async Task Credentials_guard_every_page_and_the_dashboard(string address)
    {
        using var box = new Sandbox();
        using var served = new Served(
            box.Location,
            site: new() { Credentials = ("analyst", "correct horse"), AllowedHosts = ["wem.example"] });
        static (string, string) Basic(string pair) =>
            ("Authorization", $"Basic {Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(pair))}");
        Assert.Equal(HttpStatusCode.Unauthorized, await Status(served, address));
        Assert.Equal(HttpStatusCode.Unauthorized, await Status(served, address, Basic("analyst:wrong")));

        var analyst = Basic("analyst:correct horse");
        Assert.Equal(HttpStatusCode.OK, await Status(served, address, analyst, ("Host", "wem.example")));
        Assert.Equal(HttpStatusCode.BadRequest, await Status(served, address, analyst, ("Host", "other.example")));
    }

    [Fact]
    public async Task Nothing_changes_without_an_anti_forgery_token()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        foreach (var address in (string[])["/months/2010-02/settle", "/month-end", "/hangfire/recurring/remove"])
        {
            using var form = new FormUrlEncodedContent([new("jobs[]", "month-end")]);
            using var response = await served.Http.PostAsync(address, form);
            Assert.Contains(
                response.StatusCode,
                (HttpStatusCode[])[HttpStatusCode.BadRequest, HttpStatusCode.Forbidden]);
        }

        Assert.Equal(0, box.Count("ops.run"));
    }

    private static async Task<HttpStatusCode> Status(
        Served served, string address, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using var response = await served.Http.SendAsync(request);
        return response.StatusCode;
    }
}
