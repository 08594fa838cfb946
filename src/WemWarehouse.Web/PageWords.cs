using System.Text.RegularExpressions;

namespace WemWarehouse.Web;

/// <summary>The library's messages name commands and options. This says them as the pages have them.</summary>
internal static partial class PageWords
{
    private static readonly Dictionary<string, string> Commands = new()
    {
        ["template"] = "the templates under Upload",
        ["load"] = "Upload",
        ["withdraw"] = "the load's own page",
        ["report file_load"] = "Loads",
        ["report"] = "Views",
        ["runs"] = "Runs",
        ["status"] = "the period's page",
        ["settle"] = "the period's Settle button",
        ["retire"] = "the period's Retire form",
        ["acknowledge"] = "the period's Acknowledge form",
        ["reconcile"] = "Reconciliation",
        ["scenario"] = "Scenarios",
    };

    private static readonly Dictionary<string, string> Options = new()
    {
        ["from"] = "the first day",
        ["to"] = "the last day",
        ["replace"] = "the Replace box",
        ["kind"] = "the Kind list",
        ["only"] = "the choice of calculations",
        ["adjustment"] = "the adjustment",
        ["attribute"] = "splitting by cause",
        ["repeat"] = "repeating",
        ["subject"] = "code",
        ["reason"] = "in the box",
        ["allow-gaps"] = "the box that counts missing values as 0",
        ["rules-as-at"] = "the day of the rules",
        ["month"] = "a month",
        ["week"] = "a week",
        ["participant"] = "a participant",
        ["facility"] = "a facility",
        ["meter"] = "a meter",
        ["run"] = "a run",
    };

    public static Screen Of(Screen screen) => screen with { Blocks = [.. screen.Blocks.Select(Of)] };

    public static string Of(string text)
    {
        var said = Command().Replace(text, match => Say(Commands, match, text));
        return Option().Replace(said, match => Say(Options, match, said));
    }

    private static Block Of(Block block) => block switch
    {
        Prose { IsFormula: false } prose => prose with { Lines = Of(prose.Lines) },
        Cautions cautions => cautions with
        {
            Serious = Of(cautions.Serious),
            Lines = Of(cautions.Lines),
            Notes = Of(cautions.Notes),
        },
        _ => block,
    };

    private static string[] Of(IEnumerable<string> lines) => [.. lines.Select(Of)];

    private static string Say(Dictionary<string, string> words, Match match, string text)
    {
        if (!words.TryGetValue(match.Groups["name"].Value, out var word))
            return match.Value;
        var startsSentence = match.Index == 0 || text.AsSpan(0, match.Index).EndsWith(". ");
        return startsSentence ? char.ToUpperInvariant(word[0]) + word[1..] : word;
    }

    [GeneratedRegex("\"wem (?<name>report file_load|[a-z]+)[^\"]*\"")]
    private static partial Regex Command();

    [GeneratedRegex("(?<=^|[ (])--(?<name>kind)( [a-z-]+(?=\\.))?|(?<=^|[ (])--(?<name>[a-z]+(-[a-z]+)*)")]
    private static partial Regex Option();
}
