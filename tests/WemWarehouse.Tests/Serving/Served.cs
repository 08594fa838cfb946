using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WemWarehouse.Jobs;
using WemWarehouse.Web;
using WemWarehouse.Web.People;

namespace WemWarehouse.Tests.Serving;

/// <summary>The real host, with its Hangfire server, on a free loopback port.</summary>
internal sealed class Served : IDisposable
{
    /// <summary>Hangfire keeps some settings in statics, so the tests that host it take turns.</summary>
    public const string Collection = "Serving";

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly WebApplication app;
    private readonly System.Net.CredentialCache signIns = [];

    public Served(string database, JobSettings? jobs = null, SiteSettings? site = null)
    {
        app = Site.Build(
            new(database),
            (site ?? new()) with { Urls = ["http://127.0.0.1:0"] },
            (jobs ?? new()) with { Quiet = Second, LedgerPoll = Second, Log = Log.Enqueue });
        app.Start();
        Http = new(new HttpClientHandler { UseProxy = false, Credentials = signIns }) { BaseAddress = Address };
        if (StartUpLink is { } link)
            Task.Run(() => Http.GetAsync($"{link}&next=/health")).GetAwaiter().GetResult().Dispose();
    }

    /// <summary>It has opened the start-up link, if there is one.</summary>
    public HttpClient Http { get; }

    public string? StartUpLink => Services.GetRequiredService<SignIns>().StartUpLink;

    public Roster Roster => Services.GetRequiredService<Roster>();

    public System.Collections.Concurrent.ConcurrentQueue<string> Log { get; } = new();

    public IServiceProvider Services => app.Services;

    public Uri Address => new(app.Urls.Single());

    /// <summary>As in a browser, and unlike a header, the sign-in outlasts a redirection.</summary>
    public void SignIn(string user, string password)
    {
        signIns.Remove(Address, "Basic");
        signIns.Add(Address, "Basic", new(user, password));
    }

    public void Dispose()
    {
        Http.Dispose();
        Task.Run(() => app.StopAsync()).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
    }
}
