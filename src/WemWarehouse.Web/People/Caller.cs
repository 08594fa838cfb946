using Microsoft.AspNetCore.Http;

namespace WemWarehouse.Web.People;

/// <summary>Who made a request, and what they may do.</summary>
internal sealed record Caller(string Name, PersonRole Role)
{
    public static Caller Nobody { get; } = new("nobody", PersonRole.Nobody);

    /// <summary>Someone on this machine, or behind an unseen proxy, who may read a site that has no sign-ins.</summary>
    public static Caller Visitor { get; } = new("a visitor", PersonRole.Reader);

    /// <summary>Whether it is a personal account, and not a shared password or the start-up link.</summary>
    public bool HasAccount { get; init; }

    /// <summary>Whether a cookie vouches for it, so that it can sign out.</summary>
    public bool HasCookie { get; init; }

    /// <summary>A token reads tables as CSV, and nothing else.</summary>
    public bool IsToken { get; init; }

    public static Caller Of(HttpContext context) => context.Features.Get<Caller>() ?? Nobody;
}
