using System.Xml.Linq;
using Hangfire;
using Hangfire.Dashboard;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Jobs;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web;

/// <summary>The web pages, the Hangfire dashboard and the job server, in one host.</summary>
internal static class Site
{
    public const string Dashboard = "/hangfire";
    public const string Health = "/health";

    public static WebApplication Build(Database database, SiteSettings site, JobSettings jobs)
    {
        var roster = new Roster(database);
        site.Check(hasAccounts: () => !database.IsUnborn && roster.All.Count > 0);
        database.Write(_ => true);
        if (jobs.Inbox is not null)
            Directory.CreateDirectory(jobs.Inbox);

        // An empty builder reads no settings from the environment, so nothing can add an address behind that check.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = site.UploadLimitBytes;
            })
            .UseUrls([.. site.Urls]);
        builder.Services.AddRoutingCore().AddLogging().AddSingleton(roster).AddSingleton<FreshTokens>();
        SignIns.AddTo(builder.Services, site, database.Engine.Name);
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new NoKeyStore());
        builder.Services.Configure<FormOptions>(forms =>
        {
            forms.MultipartBodyLengthLimit = site.UploadLimitBytes;
            forms.ValueCountLimit = SiteSettings.MostFiles + 100;
        });
        builder.Services.AddSingleton(site).AddSingleton<Uploads>().AddSingleton<Chores>().AddSingleton<FetchReports>();
        builder.Services.AddWarehouseJobs(database, jobs);
        builder.Services.AddServiceManagers();

        var app = builder.Build();
        var gatekeeper = new Gatekeeper(site, app.Services.GetRequiredService<SignIns>(), jobs.Log);
        app.Use(gatekeeper.CheckHost);
        app.UseAuthentication();
        app.Use(gatekeeper.Admit);
        app.UseHangfireDashboard(Dashboard, new()
        {
            Authorization = [],
            IsReadOnlyFunc = dashboard => Caller.Of(dashboard.GetHttpContext()).Role < PersonRole.Administrator,
            DisplayStorageConnectionString = false,
            DashboardTitle = "WEM Warehouse jobs",
            TimeZoneResolver = new MarketTimeZone(),
        });
        new Routes(app, database, site).Map();
        return app;
    }

    /// <summary>
    /// The keys of cookies and forms last as long as the process. Without this, ASP.NET would write one to disk.
    /// </summary>
    private sealed class NoKeyStore : IXmlRepository
    {
        private readonly List<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. keys];

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
