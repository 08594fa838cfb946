using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using WemWarehouse.Fetching;
using WemWarehouse.Jobs;
using WemWarehouse.Web;
using WemWarehouse.Web.People;

namespace WemWarehouse.Cli.Commands;

internal sealed class ServeCommand : Subcommand
{
    private readonly Option<string?> urls;
    private readonly Option<string?> inbox;
    private readonly Option<string?> schedule;
    private readonly Option<bool> noRepublish;
    private readonly Option<string?> webhook;
    private readonly Option<string[]> hosts;
    private readonly Option<bool> readOnly;
    private readonly Option<int?> uploadLimit;
    private readonly Option<bool> fetch;
    private readonly Option<string?> source;
    private readonly Option<string?> webhookFormat;
    private readonly Option<string?> publicUrl;
    private readonly Option<bool> requireSignIn;
    private readonly Option<int?> keepTrials;

    public ServeCommand()
        : base(
            "serve",
            "Runs the inbox, settlement and reconcile jobs, and serves the pages and the Hangfire dashboard.",
            "--inbox inbox",
            "--urls http://localhost:8080 --no-republish")
    {
        urls = Option<string?>(
            "--urls",
            "Where to listen. Beyond this machine it needs sign-ins: see \"wem user\". "
                + $"Default: {SiteSettings.DefaultUrl}.",
            "URL[;URL]");
        inbox = Option<string?>("--inbox", "Load the files that arrive in this folder.", "DIR");
        schedule = Option<string?>(
            "--schedule",
            $"When to settle besides after loads, in market time. Default: \"{JobSettings.DefaultSchedule}\".",
            "CRON");
        noRepublish = Option<bool>("--no-republish", "Leave stale periods for a person to settle.");
        webhook = Option<string?>(
            "--webhook",
            "Post failures and differences here, as JSON. Default: WEM_WEBHOOK, or else nowhere.",
            "URL");
        hosts = Option<string[]>(
            "--allow-host",
            "Another name by which browsers reach the site. May be repeated.",
            "NAME");
        readOnly = Option<bool>(
            "--read-only",
            "Let nobody change anything through the pages. "
                + "WEM_WEB_READER and WEM_WEB_READER_PASSWORD make one such sign-in beside the usual one.");
        uploadLimit = Option<int?>(
            "--upload-limit", $"The most that one upload takes. Default: {SiteSettings.DefaultUploadLimitMb}.", "MB");
        fetch = Option<bool>("--fetch", "Each day, fetch the public files of the weeks that can still be adjusted.");
        source = Option<string?>("--source", FetchCommand.SourceHelp, "URL");
        webhookFormat = Option<string?>(
            "--webhook-format", "What it is sent. Default: WEM_WEBHOOK_FORMAT, or else json.", "json|teams|slack");
        publicUrl = Option<string?>("--public-url", "The address at which browsers reach it through a proxy.", "URL");
        requireSignIn = Option<bool>("--require-sign-in", "With no sign-ins, even reading needs the start-up link.");
        keepTrials = Option<int?>(
            "--keep-trials",
            $"How long to keep spent estimates and held runs. Default: {JobSettings.DefaultSpentTrialDays}.",
            "DAYS");
    }

    public override int Run(Invocation call)
    {
        var site = new SiteSettings
        {
            Urls = (call.Get(urls) ?? SiteSettings.DefaultUrl)
                .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            AllowedHosts = call.Get(hosts) ?? [],
            Credentials = SignIn("WEM_WEB_USER", "WEM_WEB_PASSWORD"),
            Reader = SignIn("WEM_WEB_READER", "WEM_WEB_READER_PASSWORD"),
            Provider = Provider.From(Invocation.Variable),
            PublicUrl = WebAddress(call.Get(publicUrl), "--public-url"),
            RequiresSignIn = call.Get(requireSignIn),
            IsReadOnly = call.Get(readOnly),
            UploadLimitMb = call.Get(uploadLimit) ?? SiteSettings.DefaultUploadLimitMb,
        };
        var jobs = new JobSettings
        {
            Inbox = call.Get(inbox) is { } folder ? Path.GetFullPath(folder) : null,
            Schedule = call.Get(schedule) ?? JobSettings.DefaultSchedule,
            RepublishesStale = !call.Get(noRepublish),
            Webhook = WebAddress(call.Get(webhook) ?? Invocation.Variable("WEM_WEBHOOK"), "The webhook"),
            WebhookFormat =
                AlertBodies.FormatNamed(call.Get(webhookFormat) ?? Invocation.Variable("WEM_WEBHOOK_FORMAT")),
            Site = FetchOptions.From(call.Get(source), Invocation.Variable("WEM_FEEDS"), Invocation.Variable),
            FetchesDaily = call.Get(fetch),
            SpentTrialDays = KeptDays(call.Get(keepTrials) ?? JobSettings.DefaultSpentTrialDays),
            Log = ServiceHosting.EventLog() ?? call.Terminal.Tell,
        };

        using var app = Site.Build(call.Database, site, jobs);
        try
        {
            app.Start();
        }
        catch (Exception e) when (e is IOException or InvalidOperationException or System.Net.Sockets.SocketException)
        {
            throw WarehouseException.BadRequest($"{e.Message} Choose another address with --urls.");
        }

        var addresses = string.Join(" and ", app.Urls);
        var watching = jobs.Inbox is null ? "" : $", and watching {jobs.Inbox}";
        call.Terminal.Print($"Serving {call.Database.Engine.Name} at {addresses}{watching}. Ctrl+C stops it.");
        var link = app.Services.GetRequiredService<SignIns>().StartUpLink;
        if (link is not null && (!site.IsReadOnly || site.RequiresSignIn))
            call.Terminal.Print($"Open this link, which signs you in: {app.Urls.First()}{link}");
        app.Lifetime.ApplicationStopping.Register(() => jobs.Log("Stopping, once any run or load in hand has ended."));
        app.WaitForShutdown();
        return ExitCode.Done;
    }

    private static int KeptDays(int days) => days is >= 0 and <= 36_500
        ? days
        : throw WarehouseException.BadRequest("--keep-trials takes 0 to 36500 days.");

    private static (string User, string Password)? SignIn(string userVariable, string passwordVariable) =>
        (Invocation.Variable(userVariable), Invocation.Variable(passwordVariable)) switch
        {
            (null, null) => null,
            ({ } user, { } password) => (user, password),
            _ => throw WarehouseException.BadRequest($"Set both {userVariable} and {passwordVariable}, or neither."),
        };

    private static Uri? WebAddress(string? address, string what)
    {
        if (address is null)
            return null;
        if (!Uri.TryCreate(address, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
            throw WarehouseException.BadRequest($"{what} must be an http or https address.");
        return uri;
    }
}
