using System.Net;
using System.Text;
using System.Threading.Channels;
using Polly;

namespace WemWarehouse.Jobs;

/// <summary>
/// Posts alerts in order, apart from the jobs, so that a receiver which is down never holds up settlement. Its address
/// often holds a token, so it is never logged.
/// </summary>
internal sealed class Webhook : IDisposable
{
    private const int Retries = 8;
    private const int MostWaiting = 1000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false }) { Timeout = Patience };
    private readonly Channel<Alert> waiting = Channel.CreateBounded<Alert>(MostWaiting);
    private readonly CancellationTokenSource stop = new();
    private readonly JobSettings settings;
    private readonly Task sending;

    public Webhook(JobSettings settings)
    {
        this.settings = settings;
        sending = Task.Run(SendAll);
    }

    public void Post(Alert alert)
    {
        if (!waiting.Writer.TryWrite(alert))
            settings.Log("Too many alerts are waiting for the webhook, so that one was not posted.");
    }

    /// <summary>What is still waiting has a short while to go.</summary>
    public void Dispose()
    {
        waiting.Writer.TryComplete();
        stop.CancelAfter(Patience);
        sending.Wait();
        stop.Dispose();
        http.Dispose();
    }

    private static bool MayPass(Outcome<HttpResponseMessage> outcome) => outcome.Exception is not null
        || outcome.Result!.StatusCode
            is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError;

    private static TimeSpan? WaitAskedBy(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter?.Delta is { TotalMinutes: <= 5 } asked ? asked : null;

    private async Task SendAll()
    {
        var retrying = new ResiliencePipelineBuilder<HttpResponseMessage>()
            .AddRetry(new()
            {
                MaxRetryAttempts = Retries,
                Delay = settings.WebhookBackOff,
                BackoffType = DelayBackoffType.Exponential,
                ShouldHandle = attempt => new(MayPass(attempt.Outcome)),
                DelayGenerator = attempt => new(WaitAskedBy(attempt.Outcome.Result)),
            })
            .Build();
        await foreach (var alert in waiting.Reader.ReadAllAsync())
        {
            try
            {
                using var response = await retrying.ExecuteAsync(token => Send(alert, token), stop.Token);
                if (!response.IsSuccessStatusCode)
                    settings.Log($"The webhook answered {(int)response.StatusCode}, and {alert.Event} was not posted.");
            }
            catch (Exception e) when (e is HttpRequestException or OperationCanceledException)
            {
                settings.Log($"The webhook could not be reached, and {alert.Event} was not posted.");
            }
        }
    }

    private async ValueTask<HttpResponseMessage> Send(Alert alert, CancellationToken token)
    {
        var body = AlertBodies.Of(alert, settings.WebhookFormat);
        using var request = new HttpRequestMessage(HttpMethod.Post, settings.Webhook)
        {
            Content = new StringContent(body, Encoding.UTF8, "application/json"),
        };
        return await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, token);
    }
}
