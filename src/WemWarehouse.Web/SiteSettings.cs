using System.Net;
using Microsoft.AspNetCore.Http;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web;

/// <summary>Where the site listens, and who may use it.</summary>
internal sealed record SiteSettings
{
    public const string DefaultUrl = "http://localhost:5080";
    public const int DefaultUploadLimitMb = 500;
    public const int MostFiles = 10_000;

    public IReadOnlyList<string> Urls { get; init; } = [DefaultUrl];

    /// <summary>Names that a browser may use for the site, beyond the machine's own.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    public (string User, string Password)? Credentials { get; init; }

    /// <summary>A second sign-in, which can read everything and change nothing.</summary>
    public (string User, string Password)? Reader { get; init; }

    /// <summary>Nobody can change anything through the site. The jobs still run.</summary>
    public bool IsReadOnly { get; init; }

    public Provider? Provider { get; init; }

    /// <summary>The address at which browsers reach the site through a proxy.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>Even with no sign-ins, reading needs the start-up link.</summary>
    public bool RequiresSignIn { get; init; }

    public CookieSecurePolicy CookieSecurity =>
        PublicUrl?.Scheme == Uri.UriSchemeHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;

    public IEnumerable<string> OtherNames => PublicUrl is null ? AllowedHosts : [.. AllowedHosts, PublicUrl.Host];

    public int UploadLimitMb { get; init; } = DefaultUploadLimitMb;

    public long UploadLimitBytes => UploadLimitMb * 1_000_000L;

    public IEnumerable<string> ListeningHosts => Urls.Select(url => BindingAddress.Parse(url).Host);

    public bool IsLoopbackOnly => ListeningHosts.Concat(OtherNames).All(IsLoopback);

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public void Check(Func<bool> hasAccounts)
    {
        foreach (var url in Urls.DefaultIfEmpty(""))
        {
            var asHost = url
                .Replace("://*", "://any", StringComparison.Ordinal)
                .Replace("://+", "://any", StringComparison.Ordinal);
            var isPlainHttp = Uri.TryCreate(asHost, UriKind.Absolute, out var parsed)
                && parsed is { Scheme: "http", AbsolutePath: "/", UserInfo: "", Query: "" };
            if (!isPlainHttp)
            {
                throw WarehouseException.BadRequest(
                    $"--urls takes addresses such as {DefaultUrl}. For HTTPS, put a reverse proxy in front.");
            }
        }

        if (PublicUrl is not (null or { AbsolutePath: "/", UserInfo: "", Query: "" }))
            throw WarehouseException.BadRequest("--public-url takes a site's root, such as https://wem.example.com.");
        if (UploadLimitMb < 1)
            throw WarehouseException.BadRequest("--upload-limit takes a number of megabytes, from 1.");
        if (Reader is not null && Credentials is null)
            throw WarehouseException.BadRequest("A reader's sign-in also needs WEM_WEB_USER and WEM_WEB_PASSWORD.");
        if (!IsLoopbackOnly && Credentials is null && Provider is null && !hasAccounts())
        {
            throw WarehouseException.BadRequest(
                "Other machines could reach this address, so it needs credentials. "
                + "Add an account with \"wem user\", set WEM_WEB_USER and WEM_WEB_PASSWORD, or listen on localhost.");
        }
    }
}
