using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Engines;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web;

/// <summary>Every address that the site answers.</summary>
internal sealed class Routes(WebApplication app, Database database, SiteSettings settings)
{
    /// <summary>In bytes. Somebody who may not upload cannot make the server hold a large form.</summary>
    private const int LongestSignIn = 16_384;

    /// <summary>Work that ends within this leads straight to its result, with no page of progress.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(1);

    public void Map()
    {
        Page("/", HomePage.Build);
        MapPeriod("/months/{month}");
        MapPeriod("/weeks/{week}");
        Action("/weeks/{week}/invoice", Actions.Invoice);
        Page("/participant", ParticipantPage.Build);
        Page("/reconciliation", ReconciliationPages.List);
        Page("/runs", RunPages.List);
        Page("/runs/{run:int}", RunPages.Run);
        Page("/diff", RunPages.Diff);
        Page("/registers", DataPages.Registers);
        Page("/views", DataPages.Views);
        Page("/views/{view}", DataPages.View);
        Page("/glossary", _ => GlossaryPage.Build());
        MapLoading();
        MapDisagreements();
        MapBooks();
        MapBusiness();
        MapPeople();
        Action("/month-end", Actions.SettleWhatIsDue);
        Action("/estimate", Actions.Estimate);

        app.MapGet("/work/{id:guid}", context => Responder.Guarded(context, () => Watch(context)));
        Asset("site.css", "text/css");
        Asset("site.js", "text/javascript");
        app.MapGet(Site.Health, Health).WithMetadata(new Permit(PersonRole.Nobody));
        app.MapFallback(
            "{*path}", context => Responder.Problem(context, StatusCodes.Status404NotFound, "There is no such page."));
    }

    private static Task Redirect(HttpContext context, string address) =>
        Results.LocalRedirect(address).ExecuteAsync(context);

    private void MapPeriod(string root)
    {
        Page(root, PeriodPage.Build);
        Page($"{root}/statement", StatementPage.Build);
        Page($"{root}/charge", ChargePage.Build);
        Page($"{root}/reconciliation", ReconciliationPages.OfPeriod);
        Page($"{root}/difference", DifferencePage.Build);
        Page($"{root}/notice", DisagreementPage.Draft);
        File($"{root}/evidence.xlsx", Downloads.Evidence);
        File($"{root}/notice.txt", Downloads.Notice);
        Action($"{root}/settle", Actions.Settle);
        Action($"{root}/acknowledge", Actions.Acknowledge);
        Action($"{root}/retire", Actions.Retire);
        Action($"{root}/dispute", Actions.Dispute);
    }

    private void MapLoading()
    {
        Page("/upload", UploadPages.Choose);
        Page("/upload/{id:guid}", UploadPages.Review);
        Page("/loads", LoadPages.List);
        Page("/loads/{load:int}", LoadPages.One);
        Page("/upload/{id:guid}/mapping", MappingPage.Build);
        Page("/setup", SetupPage.Build);
        Page("/edit/{kind}", EditPage.Build);
        Page("/fetch/{id:guid}", FetchPages.Report);
        File("/template", Downloads.Template);
        Action("/upload", Actions.TryUpload);
        Action("/upload/{id:guid}/confirm", Actions.ConfirmUpload);
        Action("/upload/{id:guid}/discard", Actions.DiscardUpload);
        Action("/upload/{id:guid}/mapping", MappingPage.Save);
        Action("/edit/{kind}", EditPage.Save);
        Action("/fetch", FetchPages.Fetch);
        Action("/loads/{load:int}/withdraw", Actions.Withdraw);
    }

    private void MapDisagreements()
    {
        const string Root = "/disagreements/{disagreement:int}";
        Page(Root, DisagreementPage.Build);
        Page($"{Root}/notice", DisagreementPage.Draft);
        File($"{Root}/notice.txt", Downloads.Notice);
        File($"{Root}/evidence.xlsx", Downloads.EvidenceOfClaim);
        Action($"{Root}/note", Actions.Dispute);
    }

    private void MapBooks()
    {
        Page("/invoices", InvoicePages.List);
        Page("/invoices/{week}", InvoicePages.One);
        Page("/closes", ClosePages.List);
        Page("/closes/{month}", ClosePages.One);
        File("/closes/{month}/journal.csv", Downloads.Journal);
        File("/closes/{month}/working.xlsx", Downloads.CloseWorking);
        Action("/closes", CloseActions.Draft);
        Action("/closes/{month}/discard", CloseActions.Discard);
        Action("/closes/{month}/approve", CloseActions.Approve, PersonRole.Approver);
    }

    private void MapBusiness()
    {
        Page("/parts", PartPages.All);
        Page("/parts/{holding}", PartPages.One);
        Page("/outlook", OutlookPage.Build);
        Page("/scenarios", ScenarioPages.List);
        Page("/scenarios/{scenario}", ScenarioPages.One);
        Action("/scenarios", ScenarioActions.Change);
        Action("/scenarios/{scenario}/settle", ScenarioActions.Settle);
        Action("/scenarios/{scenario}/drop", ScenarioActions.Drop);
    }

    private void MapPeople()
    {
        var anyone = new Permit(PersonRole.Nobody, KnowsCaller: true);
        var desk = new SignInDesk(database, settings);
        app.MapGet(SignIns.Page, context => Responder.Guarded(context, () => desk.Show(context))).WithMetadata(anyone);
        app.MapGet(SignInDesk.ToProvider, context => Responder.Guarded(context, () => desk.AskProvider(context)))
            .WithMetadata(anyone);
        Post(SignIns.Page, anyone, desk.SignIn);
        Post(SignInDesk.Out, new(PersonRole.Reader), SignInDesk.SignOut);
        Post($"{AccountPages.Own}/password", new(PersonRole.Reader), desk.ChangePassword);
        Action($"{AccountPages.Own}/token", AccountPages.ChangeToken, PersonRole.Reader);
        Page(AccountPages.Own, AccountPages.OfCaller, PersonRole.Reader);
        Page(AccountPages.Everyone, AccountPages.List, PersonRole.Administrator);
        Action(AccountPages.Everyone, AccountPages.Add, PersonRole.Administrator);
        Action($"{AccountPages.Everyone}/change", AccountPages.Change, PersonRole.Administrator);
    }

    private void Page(string route, Func<Visit, Screen> build, PersonRole role = PersonRole.Reader) =>
        app.MapGet(route, context => Responder.Show(context, database, build))
            .WithMetadata(new Permit(role), new HasTables());

    private void File(string route, Func<Visit, Download> make) => app.MapGet(route, context =>
        Responder.Guarded(context, () => Responder.Send(context, make(new(context.Request, database)))));

    private void Asset(string name, string type) => app
        .MapGet($"/{name}", context =>
            Results.Stream(typeof(Routes).Assembly.GetManifestResourceStream(name)!, type).ExecuteAsync(context))
        .WithMetadata(new Permit(PersonRole.Nobody));

    private void Action(string route, Func<Visit, Deed> prepare, PersonRole role = PersonRole.Analyst) =>
        Post(route, new(role), context => Do(context, prepare(new(context.Request, database))));

    private void Post(string route, Permit permit, RequestDelegate act) => app
        .MapPost(route, context => Responder.Guarded(context, async () =>
        {
            if (await Objection(context, permit) is var (status, reason))
                await Responder.Problem(context, status, reason);
            else
                await act(context);
        }))
        .WithMetadata(permit);

    private async Task<(int Status, string Reason)?> Objection(HttpContext context, Permit permit)
    {
        if (permit.Role < PersonRole.Analyst && context.Request.ContentLength is not <= LongestSignIn)
            return (StatusCodes.Status413PayloadTooLarge, "That form is too long.");

        var tooLarge = (
            StatusCodes.Status413PayloadTooLarge,
            $"An upload takes at most {settings.UploadLimitMb} MB and {SiteSettings.MostFiles} files. "
                + "Zip the files, or send fewer at once.");
        if (context.Request.ContentLength > settings.UploadLimitBytes)
            return tooLarge;
        try
        {
            if (context.Request.HasFormContentType)
                await context.Request.ReadFormAsync(context.RequestAborted);
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            var isTooLarge = e is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }
                || e.Message.Contains("limit", StringComparison.Ordinal);
            return isTooLarge ? tooLarge : (StatusCodes.Status400BadRequest, "That form did not arrive whole.");
        }

        return await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context)
            ? null
            : (StatusCodes.Status400BadRequest, "That form has expired. Go back, reload the page and try again.");
    }

    // The pages' own forms ask to be shown progress. Any other caller waits for the result.
    private async Task Do(HttpContext context, Deed deed)
    {
        var chore = context.RequestServices.GetRequiredService<Chores>().Start(Submission.Of(context.Request), deed);
        var outcome = chore.Outcome;
        var isWatched = new Visit(context.Request, database)["watch"] is not null;
        var isSlow = isWatched && await Task.WhenAny(outcome, Task.Delay(Moment)) != outcome;
        await Redirect(context, isSlow ? $"/work/{chore.Id}" : await outcome);
    }

    private async Task Watch(HttpContext context)
    {
        var chore = context.RequestServices.GetRequiredService<Chores>().Find(new Visit(context.Request, database).Id);
        if (chore.Outcome.IsCompleted)
        {
            await Redirect(context, await chore.Outcome);
            return;
        }

        var waiting = new Screen(chore.Title, "") { Status = "running", Lead = chore.Progress, IsWaiting = true };
        await Responder.Show(context, database, _ => waiting);
    }

    private Task Health(HttpContext context)
    {
        var answer = IsReady()
            ? Results.Text("ready")
            : Results.Text("not ready", statusCode: StatusCodes.Status503ServiceUnavailable);
        return answer.ExecuteAsync(context);
    }

    private bool IsReady()
    {
        try
        {
            return database.Read(new Selection("report.dim_charge").Any);
        }
        catch (WarehouseException)
        {
            return false;
        }
    }
}
