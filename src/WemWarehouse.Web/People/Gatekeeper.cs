using System.Net;
using Microsoft.AspNetCore.Http;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web.People;

/// <summary>A route's metadata. Without it, a GET needs a reader, and anything else an administrator.</summary>
/// <param name="Role">The least that may use it.</param>
/// <param name="KnowsCaller">It is open to anyone, but still wants to know who asks.</param>
internal sealed record Permit(PersonRole Role, bool KnowsCaller = false);

/// <summary>Marks a route whose tables a token may read.</summary>
internal sealed record HasTables;

/// <summary>Stands before every page and the dashboard: checks the Host header, who asks, and their role.</summary>
internal sealed class Gatekeeper(SiteSettings settings, SignIns signIns, Action<string> log)
{
    private const string PagePolicy =
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; "
        + "form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP"];

    public Task CheckHost(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers["Referrer-Policy"] = "same-origin";
        if (!context.Request.Path.StartsWithSegments(Site.Dashboard))
            headers.ContentSecurityPolicy = PagePolicy;

        // Another site's name that resolves to this machine must not let its scripts read these pages.
        return IsOurs(context.Request.Host.Host)
            ? next(context)
            : Refuse(context, HttpStatusCode.BadRequest, "This host name is not allowed. Add it with --allow-host.");
    }

    public async Task Admit(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var permit = PermitOf(context);
        if (permit.Role == PersonRole.Nobody && !permit.KnowsCaller)
        {
            await next(context);
            return;
        }

        Func<Task>? refusal = null;
        await Responder.Guarded(context, async () =>
        {
            var caller = await signIns.Identify(context) ?? (IsOpenToVisitors ? Caller.Visitor : Caller.Nobody);
            context.Features.Set(settings.IsReadOnly && caller.Role > PersonRole.Reader
                ? caller with { Role = PersonRole.Reader }
                : caller);
            refusal = Objection(context, permit);
        });
        if (context.Response.HasStarted)
            return;
        if (refusal is null && permit.Role > PersonRole.Reader && request.Path.StartsWithSegments(Site.Dashboard))
            log($"{Caller.Of(context).Name} used the dashboard: {request.Path}");
        await (refusal?.Invoke() ?? next(context));
    }

    private bool IsOpenToVisitors => signIns.IsUnguarded && !settings.RequiresSignIn;

    private static Permit PermitOf(HttpContext context)
    {
        var request = context.Request;
        if (context.GetEndpoint()?.Metadata.GetMetadata<Permit>() is { } stated)
            return stated;

        // The dashboard asks for its counts by a post.
        var isReading = HttpMethods.IsGet(request.Method) || request.Path == $"{Site.Dashboard}/stats";
        return new(isReading ? PersonRole.Reader : PersonRole.Administrator);
    }

    private static Task Refuse(HttpContext context, HttpStatusCode status, string reason) =>
        Results.Text(reason, statusCode: (int)status).ExecuteAsync(context);

    private static bool IsTable(HttpRequest request) =>
        HttpMethods.IsGet(request.Method)
        && !string.IsNullOrWhiteSpace(request.Query["csv"].FirstOrDefault())
        && request.HttpContext.GetEndpoint()?.Metadata.GetMetadata<HasTables>() is not null;

    /// <summary>Null if the caller may go on.</summary>
    private Func<Task>? Objection(HttpContext context, Permit permit)
    {
        var (caller, request) = (Caller.Of(context), context.Request);
        Func<Task> Forbidden(string reason) => () => Refuse(context, HttpStatusCode.Forbidden, reason);

        if (signIns.IsUnguarded && ProxyHeaders.Any(request.Headers.ContainsKey))
            return Forbidden("Through a proxy this site needs sign-ins. Add an account with \"wem user\".");
        if (caller.IsToken && !IsTable(request))
            return Forbidden("A token reads only a table's CSV link.");
        if (caller.Role >= permit.Role)
            return null;
        if (caller == Caller.Nobody)
            return () => Challenge(context);
        if (settings.IsReadOnly)
            return Forbidden("You can read this warehouse, but not change it.");
        return Forbidden(caller == Caller.Visitor
            ? "To change anything, first open the link that \"wem serve\" printed when it started."
            : $"That is for an {permit.Role.Word()}, and your role is {caller.Role.Word()}.");
    }

    private Task Challenge(HttpContext context)
    {
        var request = context.Request;
        var takesPages = request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
        if (takesPages && !IsTable(request) && (signIns.IsPersonal || settings.Credentials is null))
        {
            var back = HttpMethods.IsGet(request.Method) ? $"{request.Path}{request.QueryString}" : null;
            return Results.LocalRedirect(Links.With(SignIns.Page, ("next", back))).ExecuteAsync(context);
        }

        context.Response.Headers.WWWAuthenticate = "Basic realm=\"WEM Warehouse\", charset=\"UTF-8\"";
        return Refuse(context, HttpStatusCode.Unauthorized, "Sign in to use WEM Warehouse.");
    }

    private bool IsOurs(string host)
    {
        if (SiteSettings.IsLoopback(host))
            return true;
        if (settings.IsLoopbackOnly)
            return false;
        if (IPAddress.TryParse(host, out _))
            return true;

        var names = settings.OtherNames.Concat(settings.ListeningHosts).Append(Dns.GetHostName());
        return names.Contains(host, StringComparer.OrdinalIgnoreCase);
    }
}
