using System.Text.RegularExpressions;

namespace WemWarehouse;

internal static partial class Secrets
{
    /// <summary>Hides the password of any connection string in text that is about to be shown or stored.</summary>
    public static string Redact(string text) => Password().Replace(text, "$1=***");

    [GeneratedRegex("""(password|pwd)\s*=\s*("[^"]*"|'[^']*'|[^;\n]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex Password();
}
