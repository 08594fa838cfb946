using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Jobs;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web.People;

/// <summary>The requests that give or take a cookie.</summary>
internal sealed class SignInDesk(Database database, SiteSettings settings)
{
    public const string ToProvider = $"{SignIns.Page}/provider";
    public const string Out = "/sign-out";

    public static async Task SignOut(HttpContext context)
    {
        if (Caller.Of(context) is { HasAccount: true } caller)
            Service<Roster>(context).SignOut(caller.Name);
        await context.SignOutAsync(SignIns.Scheme);
        await Go(context, SignIns.Page);
    }

    public async Task Show(HttpContext context)
    {
        if (VisitOf(context)["key"] is not { } key)
        {
            await Responder.Render(context, Page(context, problem: null));
        }
        else if (Service<SignIns>(context).ByLink(key) is { } principal)
        {
            await context.SignInAsync(SignIns.Scheme, principal);
            await Go(context, Next(context));
        }
        else
        {
            await Refuse(context, "That link is no longer good. Each start of \"wem serve\" makes a new one.");
        }
    }

    public async Task SignIn(HttpContext context)
    {
        var visit = VisitOf(context);
        var (name, password) = (visit["name"] ?? "", visit.Password("password"));
        var principal = Service<SignIns>(context).BySharedPassword(name, password) is { } shared
            ? SignIns.PrincipalOf(shared)
            : null;
        if (principal is null && await Service<Passwords>(context).Check(name, password) is { } person)
            principal = SignIns.PrincipalOf(person);
        if (principal is null)
        {
            await Refuse(context, "That name and password were not accepted. "
                + $"{Passwords.MostFailures} wrong tries lock an account for {Passwords.LockOutMinutes} minutes.");
            return;
        }

        await context.SignInAsync(SignIns.Scheme, principal);
        await Go(context, Next(context));
    }

    public async Task AskProvider(HttpContext context)
    {
        if (settings.Provider is null)
            throw WarehouseException.NotFound("This site has no provider to sign in with.");
        try
        {
            await context.ChallengeAsync(Provider.Scheme, new() { RedirectUri = Next(context) });
        }
        catch (InvalidOperationException e)
        {
            Service<JobSettings>(context).Log($"The provider could not be asked: {e.Message}");
            throw WarehouseException.Unreachable("The provider could not be reached. The server's log has the detail.");
        }
    }

    public async Task ChangePassword(HttpContext context)
    {
        var (visit, roster) = (VisitOf(context), Service<Roster>(context));
        var name = AccountPages.OwnName(visit);
        if (visit.Password("new") != visit.Password("again"))
            throw WarehouseException.BadRequest("The new password was not typed the same twice.");
        if (await Service<Passwords>(context).Check(name, visit.Password("password")) is null)
            throw WarehouseException.BadRequest("Your present password was not accepted.");

        roster.SetPassword(name, visit.Password("new"), visit.Author);
        await context.SignInAsync(SignIns.Scheme, SignIns.PrincipalOf(roster.Find(name)!));
        await Go(context, Links.With(AccountPages.Own, ("changed", "password")));
    }

    private static T Service<T>(HttpContext context)
        where T : notnull => context.RequestServices.GetRequiredService<T>();

    private static Task Go(HttpContext context, string address) => Results.LocalRedirect(address).ExecuteAsync(context);

    private Visit VisitOf(HttpContext context) => new(context.Request, database);

    // Never another site.
    private string Next(HttpContext context) =>
        VisitOf(context)["next"] is ['/', not ('/' or '\\'), ..] path && path.All(c => c is > ' ' and <= '~')
            ? path
            : Links.Home.Address;

    private Task Refuse(HttpContext context, string problem)
    {
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Responder.Render(context, Page(context, problem));
    }

    private Screen Page(HttpContext context, string? problem)
    {
        List<Block> blocks = [new Prose("", problem is null ? [] : [problem], IsNotice: true)];
        if (settings.Provider is not null)
        {
            var link = new Link("Sign in with your organisation", Links.With(ToProvider, ("next", Next(context))));
            blocks.Add(new LinkList("Your work account", [link]));
        }

        if (settings.Credentials is not null || Service<Roster>(context).All.Any(person => person.Subject is null))
        {
            Field[] fields =
            [
                Field.Hidden("next", Next(context)),
                new("name", "Name", VisitOf(context)["name"]) { Completion = "username" },
                new("password", "Password") { Type = FieldType.Password, Completion = "current-password" },
            ];
            blocks.Add(new Form("", SignIns.Page, "Sign in", fields) { IsPost = true, Needs = PersonRole.Nobody });
        }

        if (Service<SignIns>(context).IsUnguarded)
            blocks.Add(new Prose("", ["Open the link that \"wem serve\" printed when it started."]));
        return new("Sign in", "") { Blocks = blocks };
    }
}
