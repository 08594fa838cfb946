using Microsoft.AspNetCore.Http;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web.Forms;

/// <summary>One press of a form's button.</summary>
/// <param name="Content">Who sent what, and where.</param>
/// <param name="Copy">Which showing of the form it came from. A script's post has none.</param>
/// <param name="Shown">The state of its subject, as its page showed it.</param>
internal sealed record Submission(string Content, string? Copy, string? Shown)
{
    public const string Once = "once";
    public const string Seen = "seen";

    private static readonly string[] Unsaid = [Once, Seen, "__RequestVerificationToken"];

    public static Submission Of(HttpRequest request)
    {
        var form = request.HasFormContentType ? request.Form : FormCollection.Empty;
        string? Given(string name) => form[name].FirstOrDefault() is { Length: > 0 } value ? value : null;

        var fields = form.Where(field => !Unsaid.Contains(field.Key)).Select(field => $"{field.Key}={field.Value}");
        string[] where = [Caller.Of(request.HttpContext).Name, request.Path, request.QueryString.ToString()];

        // Files may have changed under the same names, and sending them only previews them.
        return new(Subject.Digest([.. where, .. fields]), form.Files.Count > 0 ? null : Given(Once), Given(Seen));
    }
}
