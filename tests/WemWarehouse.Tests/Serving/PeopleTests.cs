using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Web.People;
using static System.Net.HttpStatusCode;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed partial class PeopleTests
{
    private const string Password = "a few plain words";

    private static readonly string[] Roles = ["nobody", "reader", "analyst", "approver", "administrator"];

    [Fact]
    public async Task Every_route_lets_in_the_roles_that_it_should_and_no_other()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        foreach (var role in Roles[1..])
            served.Roster.Add(role, PersonRoles.Parse(role), Password, "test");
        var routes =
            from route in served.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            from method in route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? []
            select $"{method} {route.RoutePattern.RawText}";
        string[] all = [.. routes, "GET /hangfire", "POST /hangfire/stats", "POST /hangfire/recurring/trigger"];

        foreach (var (rank, role) in Roles.Index())
        {
            using var guest = new Guest(served);
            if (rank > 0)
                (await guest.SignIn(role, Password)).Shows("recorded under this name");
            var dashboard = await guest.Get("/hangfire/recurring");
            Assert.Equal(role == "administrator", dashboard.Has("Trigger now"));

            // No post has its token, so one that is let in changes nothing.
            var letIn = new List<string>();
            foreach (var route in all)
            {
                var path = Parameter().Replace(route.Split(' ')[1], Example);
                var answer = await (route[0] == 'G' ? guest.Get(path) : guest.Send(new(path, [])));
                if (answer.Status != Unauthorized && !answer.Has("your role is"))
                    letIn.Add(route);
            }

            Assert.Equal(all.Where(route => Roles.IndexOf(LeastRole(route)) <= rank), letIn);
        }
    }

    [SkippableTheory]
    [BothEngines]
    public async Task An_account_locks_after_five_wrong_tries_and_a_sign_out_ends_every_copy_of_its_cookie(On engine)
    {
        using var box = new Sandbox(engine);
        using var served = new Served(box.Location);
        served.Roster.Add("Clerk", PersonRole.Analyst, Password, "test");
        using Guest guest = new(served), elsewhere = new(served);
        for (var tries = 0; tries < 5; tries++)
            (await guest.SignIn("clerk", "a wrong guess")).Is(Forbidden, "were not accepted");
        (await guest.SignIn("clerk", Password)).Is(Forbidden);
        box.Wem("user").Says("locked");

        box.Wem("user", "clerk", "--enable").Exits(0);
        var home = (await guest.SignIn("CLERK", Password)).Shows("analyst");
        (await elsewhere.SignIn("clerk", Password)).Shows();
        await guest.Send(home.Form("/sign-out"));
        (await guest.Get("/runs")).Is(Unauthorized);
        (await elsewhere.Get("/runs")).Is(Unauthorized);
        Assert.DoesNotContain(Password, box.Wem("sql", "SELECT * FROM people.person").Output, StringComparison.Ordinal);
        Assert.Equal(
            ["added as analyst,test", $"enabled,{Environment.UserName}"],
            box.Rows("SELECT what_changed, author FROM people.account_change ORDER BY change_id"));
    }

    [Fact]
    public async Task With_no_sign_ins_anyone_local_reads_and_only_the_link_writes_until_there_is_an_administrator()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        using Guest visitor = new(served), owner = await Guest.WithLink(served);
        Assert.False((await visitor.Get("/upload")).Shows("You are only reading").Has("method=\"post\""));
        (await visitor.Send(new("/month-end", []))).Is(Forbidden, "open the link");
        (await visitor.Get("/sign-in?key=guess")).Is(Forbidden);

        var link = served.StartUpLink!;
        var form = (await owner.Get("/people")).Form("/people").With("name", "boss").With("role", "administrator");
        (await owner.Send(form.With("password", "short"))).Is(BadRequest, "from 12");
        (await owner.Send(form.With("password", Password))).Is(Unauthorized);
        (await visitor.Get(link)).Is(Forbidden);
        (await visitor.Get("/runs")).Is(Unauthorized);

        visitor.Http.DefaultRequestHeaders.Accept.ParseAdd("text/html");
        Assert.Equal("/sign-in?next=%2Fruns", (await visitor.Get("/runs")).Address);
        var away = (await visitor.Get("/sign-in")).Form("/sign-in").With("next", "//example.com");
        Assert.Equal("/", (await visitor.Send(away.With("name", "boss").With("password", Password))).Address);
    }

    [Fact]
    public async Task Reading_can_be_made_to_need_the_link_too()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location, site: new() { RequiresSignIn = true });
        using Guest visitor = new(served), owner = await Guest.WithLink(served);
        (await visitor.Get("/views/price?csv=price")).Is(Unauthorized);
        (await visitor.Get("/health")).Shows("ready");
        (await owner.Get("/views/price?csv=price")).Shows("mcap");
    }

    [Fact]
    public async Task A_token_is_shown_once_and_reads_only_tables_for_as_long_as_its_person_may()
    {
        using var box = new Sandbox();
        using var served = new Served(box.Location);
        served.Roster.Add("boss", PersonRole.Administrator, Password, "test");
        using Guest boss = new(served), excel = new(served);
        var made = await boss.Send((await boss.SignIn("boss", Password)).Form("/account/token"));
        var token = Token().Match(made.Text).Value;
        Assert.False((await boss.Get("/account")).Has(token));

        var basic = Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{token}"));
        excel.Http.DefaultRequestHeaders.Authorization = new("Basic", basic);
        (await excel.Get("/views/price?csv=price")).Shows("mcap");
        foreach (var other in (string[])["/runs", "/runs?csv=", "/people?csv=accounts", "/hangfire?csv=x"])
            (await excel.Get(other)).Is(Forbidden);
        (await excel.Send(new("/month-end?csv=x", []))).Is(Forbidden);

        served.Roster.SetEnabled("boss", isEnabled: false, "test");
        (await excel.Get("/views/price?csv=price")).Is(Unauthorized);
        (await boss.Get("/runs")).Is(Unauthorized);
    }

    [Fact]
    public async Task The_provider_says_who_it_is_and_gives_the_role_and_their_writes_bear_their_name()
    {
        using var box = new Sandbox();
        using var provider = new TestProvider();
        using var served = new Served(box.Location, site: new() { Provider = provider.Settings });
        served.Roster.Add("taken@example.com", PersonRole.Reader, Password, "test");
        using var guest = new Guest(served);
        Task<Answer> SignIn(string subject, string name, params string[] roles)
        {
            provider.Person = (subject, name, roles);
            return guest.Get("/sign-in/provider?next=/edit/accounts");
        }

        (await SignIn("1", "clerk@example.com", "Payroll")).Is(Forbidden, "no role here");
        (await SignIn("2", "taken@example.com", "analyst")).Is(Forbidden, "belongs to another account");
        provider.Audience = "another application";
        (await SignIn("1", "clerk@example.com", "analyst")).Is(Forbidden, "did not sign you in");
        (await guest.Get("/runs")).Is(Unauthorized);

        provider.Audience = provider.Settings.ClientId;
        var page = (await SignIn("1", "Clerk@example.com", "Reader", "Analyst")).Shows();
        (await guest.Send(page.Form("/edit").With("item", "gst").With("account", "2300"))).Shows("2300");
        Assert.Equal(["clerk@example.com (web page)"], box.Rows("SELECT loaded_by FROM report.file_load"));
        Assert.False((await SignIn("1", "renamed@example.com", "reader")).Shows("clerk@").Has("method=\"post\""));
    }

    private static string LeastRole(string route) => route switch
    {
        "GET /health" or "GET /site.css" or "GET /site.js" => "nobody",
        "GET /sign-in" or "POST /sign-in" or "GET /sign-in/provider" => "nobody",
        "GET /people" or "POST /people" or "POST /people/change" => "administrator",
        "POST /hangfire/recurring/trigger" => "administrator",
        "POST /closes/{month}/approve" => "approver",
        "POST /sign-out" or "POST /account/password" or "POST /account/token" or "POST /hangfire/stats" => "reader",
        ['G', ..] => "reader",
        _ => "analyst",
    };

    private static string Example(Match parameter) => parameter.Value switch
    {
        "{week}" => "2024-01-07",
        "{month}" => "2024-01",
        "{id:guid}" => $"{Guid.Empty}",
        _ => "1",
    };

    [GeneratedRegex("{[^}]+}")]
    private static partial Regex Parameter();

    [GeneratedRegex("wem_[0-9a-f]{48}")]
    private static partial Regex Token();
}
