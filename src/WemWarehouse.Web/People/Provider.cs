using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Jobs;

namespace WemWarehouse.Web.People;

/// <summary>An OpenID Connect provider, such as Entra ID, which says who someone is and gives their role.</summary>
internal sealed record Provider(Uri Authority, string ClientId, string ClientSecret)
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;

    private static readonly string[] NameClaims = ["preferred_username", "email", "sub"];

    public string RoleClaim { get; init; } = "roles";

    public static Provider? From(Func<string, string?> variable)
    {
        string?[] given =
            [variable("WEM_OIDC_AUTHORITY"), variable("WEM_OIDC_CLIENT_ID"), variable("WEM_OIDC_CLIENT_SECRET")];
        if (Array.TrueForAll(given, value => value is null))
            return null;
        if (given is not [{ } address, { } id, { } secret])
        {
            throw WarehouseException.BadRequest(
                "Set all of WEM_OIDC_AUTHORITY, WEM_OIDC_CLIENT_ID and WEM_OIDC_CLIENT_SECRET, or none.");
        }

        var isSafe = Uri.TryCreate(address, UriKind.Absolute, out var authority)
            && (authority.Scheme == "https" || authority is { Scheme: "http", IsLoopback: true });
        return isSafe
            ? new(authority!, id, secret) { RoleClaim = variable("WEM_OIDC_ROLE_CLAIM") ?? "roles" }
            : throw WarehouseException.BadRequest("WEM_OIDC_AUTHORITY must be an https address.");
    }

    public void AddTo(AuthenticationBuilder schemes, SiteSettings site) => schemes.AddOpenIdConnect(oidc =>
    {
        oidc.Authority = Authority.AbsoluteUri;
        oidc.RequireHttpsMetadata = !Authority.IsLoopback;
        oidc.ClientId = ClientId;
        oidc.ClientSecret = ClientSecret;
        oidc.SignInScheme = SignIns.Scheme;
        oidc.MapInboundClaims = false;

        // The answer comes as a link and not as a post from another site, so its cookies can be Lax.
        oidc.ResponseType = "code";
        oidc.ResponseMode = "query";
        foreach (var cookie in (CookieBuilder[])[oidc.CorrelationCookie, oidc.NonceCookie])
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, site.CookieSecurity);

        oidc.Events.OnRedirectToIdentityProvider = asking =>
        {
            // Behind a proxy, the request does not show the address that the browser used.
            if (site.PublicUrl is { } address)
                asking.ProtocolMessage.RedirectUri = new Uri(address, oidc.CallbackPath.Value).AbsoluteUri;
            return Task.CompletedTask;
        };
        oidc.Events.OnTicketReceived = Welcome;
        oidc.Events.OnRemoteFailure = failure =>
        {
            var log = failure.HttpContext.RequestServices.GetRequiredService<JobSettings>().Log;
            log($"A sign-in through the provider failed: {failure.Failure?.Message}");
            return Refuse(failure, "The provider did not sign you in. Try again. The server's log has the detail.");
        };
    });

    private static Task Refuse(HandleRequestContext<RemoteAuthenticationOptions> answer, string reason)
    {
        answer.HandleResponse();
        return Responder.Problem(answer.HttpContext, StatusCodes.Status403Forbidden, reason);
    }

    private Task Welcome(TicketReceivedContext ticket)
    {
        var told = ticket.Principal!;
        var role = told.FindAll(RoleClaim).Select(claim => PersonRoles.Find(claim.Value)).DefaultIfEmpty().Max();
        if (role == PersonRole.Nobody)
            return Refuse(ticket, "The provider gives you no role here. Ask an administrator to assign you one.");

        var subject = told.FindFirst("sub")!;
        var name = NameClaims.Select(claim => told.FindFirst(claim)?.Value).First(value => value is not null)!;
        var roster = ticket.HttpContext.RequestServices.GetRequiredService<Roster>();
        try
        {
            var person = roster.Welcome($"{subject.Issuer} {subject.Value}", name, role);
            ticket.Principal = SignIns.PrincipalOf(person);

            // It is not renewed by use, so the provider is asked again each day.
            ticket.Properties!.AllowRefresh = false;
            return person.IsDisabled ? Refuse(ticket, "Your account here is disabled.") : Task.CompletedTask;
        }
        catch (WarehouseException e)
        {
            return Refuse(ticket, Secrets.Redact(e.Message));
        }
    }
}
