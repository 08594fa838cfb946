using System.Text.Json;

namespace WemWarehouse.Jobs;

internal enum WebhookFormat
{
    Json,
    Teams,
    Slack,
}

internal sealed record Alert(string Event, string Text, IReadOnlyList<string> Details);

/// <summary>An alert as each receiver wants it. Its words stay plain text, since some come from users' files.</summary>
internal static class AlertBodies
{
    /// <summary>Slack's limit for a section. With the lead, however escaped, it is within Teams' 28 KB.</summary>
    private const int LongestPart = 3000;

    private const int LongestLead = 1000;

    public static WebhookFormat FormatNamed(string? name) => name?.ToUpperInvariant() switch
    {
        null or "JSON" => WebhookFormat.Json,
        "TEAMS" => WebhookFormat.Teams,
        "SLACK" => WebhookFormat.Slack,
        _ => throw WarehouseException.BadRequest($"\"{name}\" is not a webhook format. Use json, teams or slack."),
    };

    public static string Of(Alert alert, WebhookFormat format) => JsonSerializer.Serialize(format switch
    {
        WebhookFormat.Teams => ForTeams(alert),
        WebhookFormat.Slack => ForSlack(alert),
        _ => new { @event = alert.Event, text = alert.Text, details = alert.Details },
    });

    // A TextBlock would read Markdown, and a TextRun does not.
    private static object ForTeams(Alert alert)
    {
        static object Paragraph(string text, int place) => new
        {
            type = "RichTextBlock",
            inlines = new[] { new { type = "TextRun", text, weight = place == 0 ? "bolder" : "default" } },
        };

        var card = new Dictionary<string, object>
        {
            ["$schema"] = "http://adaptivecards.io/schemas/adaptive-card.json",
            ["type"] = "AdaptiveCard",
            ["version"] = "1.2",
            ["body"] = Fitting(alert.Details).Prepend(Cut(alert.Text, LongestLead)).Select(Paragraph),
        };
        var attachment =
            new { contentType = "application/vnd.microsoft.card.adaptive", contentUrl = (string?)null, content = card };
        return new { type = "message", attachments = new[] { attachment } };
    }

    // With blocks, text is only the notification. Slack reads markup in it, such as <!channel>.
    private static object ForSlack(Alert alert)
    {
        var lead = Cut(alert.Text, LongestLead);
        string[] parts = [lead, string.Join('\n', Fitting(alert.Details))];
        return new
        {
            text = lead.Replace("&", "&amp;", StringComparison.Ordinal)
                .Replace("<", "&lt;", StringComparison.Ordinal)
                .Replace(">", "&gt;", StringComparison.Ordinal),
            blocks = from text in parts
                     where text.Length > 0
                     select new { type = "section", text = new { type = "plain_text", text, emoji = false } },
        };
    }

    private static IEnumerable<string> Fitting(IReadOnlyList<string> details)
    {
        const int MostLines = 20;
        var room = LongestPart - 100;
        foreach (var (shown, detail) in details.Select(each => Cut(each, LongestLead)).Index())
        {
            room -= detail.Length + 1;
            if (room < 0 || shown == MostLines)
            {
                yield return $"And {details.Count - shown} more, which are in the server's log.";
                yield break;
            }

            yield return detail;
        }
    }

    private static string Cut(string text, int longest) =>
        text.Length <= longest ? text : $"{text[..(longest - 3)]}...";
}
