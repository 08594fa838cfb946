using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using WemWarehouse.Jobs;

namespace WemWarehouse.Tests.Serving;

public sealed class AlertTests
{
    private const string Marked = "<!channel> & [a link](https://example.com)";

    private static readonly Alert Long =
        new("file_refused", Marked, [.. Enumerable.Repeat(new string('\u00E9', 900), 99)]);

    [Fact]
    public void A_post_that_fails_is_tried_again_in_order_and_one_that_is_refused_is_not()
    {
        var posts = new ConcurrentQueue<string>();
        var statuses = new Queue<int>([503, 429, 200, 400, 200]);
        using var hook = new LoopbackServer(async post =>
        {
            posts.Enqueue($"{JsonNode.Parse(await LoopbackServer.BodyOf(post))!["text"]}");
            post.Response.StatusCode = statuses.Dequeue();
        });
        var log = new ConcurrentQueue<string>();
        using var alerts = new Alerts(new() { Webhook = hook.Address, WebhookBackOff = default, Log = log.Enqueue });
        Array.ForEach(["one", "two", "three"], text => alerts.Raise("job_failed", text, []));

        Wait.Until(() => posts.Count == 5);
        Assert.Equal(["one", "one", "one", "two", "three"], posts);
        Assert.Contains("The webhook answered 400, and job_failed was not posted.", log);
    }

    [Fact]
    public void Teams_gets_an_adaptive_card_of_plain_text_within_its_limit()
    {
        var body = AlertBodies.Of(Long, WebhookFormat.Teams);
        Assert.InRange(body.Length, 1, 28_000);

        var attachment = JsonNode.Parse(body)!["attachments"]![0]!;
        Assert.Equal("application/vnd.microsoft.card.adaptive", $"{attachment["contentType"]}");
        var runs = attachment["content"]!["body"]!.AsArray().Select(block => block!["inlines"]![0]!).ToList();
        Assert.Equal(("TextRun", Marked), ($"{runs[0]["type"]}", $"{runs[0]["text"]}"));
        Assert.Equal("And 96 more, which are in the server's log.", $"{runs[^1]["text"]}");
    }

    [Fact]
    public void Slack_gets_the_details_too_and_no_markup()
    {
        var message = JsonNode.Parse(AlertBodies.Of(Long, WebhookFormat.Slack))!;
        Assert.StartsWith("&lt;!channel&gt; &amp; ", $"{message["text"]}", StringComparison.Ordinal);

        var texts = message["blocks"]!.AsArray().Select(block => block!["text"]!).ToList();
        Assert.Equal(["plain_text", "plain_text"], texts.Select(text => $"{text["type"]}"));
        Assert.InRange($"{texts[1]["text"]}".Length, 2_700, 3_000);
    }
}
