using System.Net.Http.Headers;
using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace WemWarehouse.Web.People;

/// <summary>Every way of saying who one is: a cookie, a shared password, a token, or the start-up link.</summary>
internal sealed class SignIns(SiteSettings settings, Roster roster)
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;
    public const string Page = "/sign-in";

    private const string StampClaim = "stamp";
    private const string LinkClaim = "link";

    private readonly string key = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Whether people sign in as themselves.</summary>
    public bool IsPersonal => settings.Provider is not null || roster.All.Count > 0;

    /// <summary>Whether nobody has any way to sign in, so that only this machine is served.</summary>
    public bool IsUnguarded => settings.Credentials is null && !IsPersonal;

    /// <summary>It lets in whoever can see this process's output, until there is another way to administer.</summary>
    public string? StartUpLink => settings is { Credentials: null, Provider: null, IsLoopbackOnly: true }
        && !roster.All.Any(person => person is { Role: PersonRole.Administrator, IsDisabled: false })
        ? $"{Page}?key={key}"
        : null;

    public static void AddTo(IServiceCollection services, SiteSettings site, string warehouse)
    {
        // A browser shares a host's cookies among its ports, where other warehouses may be served.
        var suffix = Convert.ToHexStringLower(Hash(warehouse))[..8];
        services.AddSingleton<SignIns>();
        services.AddAntiforgery(forms => forms.Cookie.Name = $"wem-forms-{suffix}");
        var schemes = services.AddAuthentication(Scheme).AddCookie(cookie =>
        {
            cookie.Cookie.Name = $"wem-{suffix}";
            cookie.Cookie.SecurePolicy = site.CookieSecurity;
            cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
        });
        site.Provider?.AddTo(schemes, site);
        Passwords.AddTo(services);
    }

    public static ClaimsPrincipal PrincipalOf(Person person) => Principal(person.Name, new(StampClaim, person.Stamp));

    public static ClaimsPrincipal PrincipalOf(Caller shared) =>
        Principal(shared.Name, new(ClaimTypes.Role, shared.Role.Word()));

    public ClaimsPrincipal? ByLink(string given) =>
        AreSame(given, key) && StartUpLink is not null ? Principal(Environment.UserName, new(LinkClaim, "")) : null;

    public Caller? BySharedPassword(string user, string password)
    {
        bool Is((string User, string Password)? pair) =>
            pair is var (name, secret) && AreSame($"{user}:{password}", $"{name}:{secret}");

        return Is(settings.Credentials) ? new(settings.Credentials!.Value.User, PersonRole.Administrator)
            : Is(settings.Reader) ? new(settings.Reader!.Value.User, PersonRole.Reader)
            : null;
    }

    public async Task<Caller?> Identify(HttpContext context)
    {
        var cookie = await context.AuthenticateAsync(Scheme);
        if (cookie.Principal is { } principal && ByCookie(principal) is { } caller)
            return caller with { HasCookie = true };

        // A form's token is tied to its user, and one whose cookie has lapsed is nobody.
        context.User = new(new ClaimsIdentity());
        return AuthenticationHeaderValue.TryParse(context.Request.Headers.Authorization, out var header)
            ? ByHeader(header.Scheme.ToUpperInvariant(), header.Parameter ?? "")
            : null;
    }

    private static ClaimsPrincipal Principal(string name, Claim proof) =>
        new(new ClaimsIdentity([new(ClaimTypes.Name, name), new(ClaimTypes.NameIdentifier, name), proof], Scheme));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private static bool AreSame(string a, string b) => CryptographicOperations.FixedTimeEquals(Hash(a), Hash(b));

    // The role is looked up each time, so a change to it holds at once.
    private Caller? ByCookie(ClaimsPrincipal principal)
    {
        var name = principal.Identity!.Name!;
        if (principal.FindFirst(LinkClaim) is not null)
            return StartUpLink is null ? null : new(name, PersonRole.Administrator);
        if (principal.FindFirst(ClaimTypes.Role) is { } shared)
            return new(name, PersonRoles.Parse(shared.Value));
        return roster.Find(name) is { IsDisabled: false } person && principal.HasClaim(StampClaim, person.Stamp)
            ? new(name, person.Role) { HasAccount = true }
            : null;
    }

    private Caller? ByHeader(string scheme, string value)
    {
        if (scheme == "BEARER")
            return ByToken(value);

        var bytes = new byte[value.Length];
        return scheme == "BASIC"
            && Convert.TryFromBase64String(value, bytes, out var length)
            && Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2) is [var user, var password]
            ? BySharedPassword(user, password) ?? ByToken(password)
            : null;
    }

    private Caller? ByToken(string token) =>
        roster.HolderOf(token) is { } person ? new(person.Name, PersonRole.Reader) { IsToken = true } : null;
}
