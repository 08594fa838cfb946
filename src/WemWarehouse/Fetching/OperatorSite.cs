using System.Net;
using System.Text.RegularExpressions;
using Polly;

namespace WemWarehouse.Fetching;

/// <summary>A file as the site describes it.</summary>
/// <param name="Address">Where it is.</param>
/// <param name="Bytes">Its length, if the site says.</param>
/// <param name="Version">Whatever changes when it is rewritten. Null if the site gives no date or tag.</param>
internal sealed record SiteFile(Uri Address, long? Bytes, string? Version);

/// <summary>Asks one site for one thing at a time, with retries, and never goes to another host.</summary>
internal sealed partial class OperatorSite : IDisposable
{
    private const int MostRedirects = 5;
    private const int LongestListing = 16 << 20;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private readonly FetchOptions options;
    private readonly CancellationToken stop;
    private readonly HttpClient http;
    private readonly ResiliencePipeline retries;

    public OperatorSite(FetchOptions options, CancellationToken stop)
    {
        (this.options, this.stop) = (options, stop);
        HttpMessageHandler handler = options.Source.IsFile ? new FolderSite() : new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            MaxConnectionsPerServer = 1,
            MaxResponseDrainSize = 0,
            UseProxy = !options.Source.IsLoopback,
        };
        http = new(handler) { Timeout = Timeout.InfiniteTimeSpan };
        http.DefaultRequestHeaders.UserAgent.Add(new("wem-warehouse", $"{GetType().Assembly.GetName().Version}"));
        retries = new ResiliencePipelineBuilder()
            .AddRetry(new()
            {
                MaxRetryAttempts = 3,
                Delay = options.BackOff,
                BackoffType = DelayBackoffType.Exponential,
                ShouldHandle = attempt => new(IsWorthRetrying(attempt.Outcome.Exception, attempt.AttemptNumber)),
                DelayGenerator = attempt => new((attempt.Outcome.Exception as SiteException)?.RetryAfter),
            })
            .Build();
    }

    public Uri AddressOf(string path) => new(options.Source.AbsoluteUri.TrimEnd('/') + path);

    /// <summary>Null if it is not there.</summary>
    public SiteFile? Describe(string path) => Ask(async silence =>
    {
        var address = AddressOf(path);
        using var response = await Send(HttpMethod.Head, address, silence.Token);
        return response is null ? null : Described(address, response);
    });

    /// <summary>The names of the files in a folder's listing, which are none if it is not there.</summary>
    public List<string> List(string folder) => Ask<List<string>>(async silence =>
    {
        var address = AddressOf(folder);
        using var response = await Send(HttpMethod.Get, address, silence.Token);
        if (response is null)
            return [];

        await response.Content.LoadIntoBufferAsync(LongestListing, silence.Token);
        var links = Link().Matches(await response.Content.ReadAsStringAsync(silence.Token));
        if (links.Count == 0)
            throw new SiteException(SiteFault.NotData, "the site gave a page that is no listing of files.");
        return
        [
            .. from link in links
               let target = Uri.TryCreate(address, WebUtility.HtmlDecode(link.Groups[1].Value), out var to) ? to : null
               where target is not null && IsOnSite(target) && !target.AbsolutePath.EndsWith('/')
               select target.Segments[^1],
        ];
    });

    /// <summary>Writes the whole of a file, or throws. It returns the file as it then was.</summary>
    public SiteFile Download(SiteFile file, string path, Action<long, long?> progress) => Ask(async silence =>
    {
        using var response = await Send(HttpMethod.Get, file.Address, silence.Token)
            ?? throw new SiteException(SiteFault.Passing, "it went while it was being fetched.");
        var sent = Described(file.Address, response);
        var promised = sent.Bytes ?? file.Bytes;
        await using var body = await response.Content.ReadAsStreamAsync(silence.Token);
        await using var saved = File.Create(path);
        var buffer = new byte[1 << 16];
        for (int count; (count = await body.ReadAsync(buffer, silence.Token)) > 0;)
        {
            if (saved.Position == 0 && buffer.AsSpan(0, count).TrimStart("\uFEFF \t\r\n"u8) is [(byte)'<', ..])
                throw new SiteException(SiteFault.NotData, "the site gave a web page, and not the file.");
            saved.Write(buffer, 0, count);
            silence.CancelAfter(options.Patience);
            progress(saved.Position, promised);
        }

        if (saved.Position == 0 || saved.Position < promised)
            throw new SiteException(SiteFault.Passing, $"the download was cut short, at {saved.Position} bytes.");
        return sent.Bytes is null ? file : sent;
    });

    public void Dispose() => http.Dispose();

    // A stall has had its wait already.
    private static bool IsWorthRetrying(Exception? error, int retriesMade) => error
        is SiteException { Fault: SiteFault.Unreachable or SiteFault.Passing }
        || (error is SiteException { Fault: SiteFault.Stalled } && retriesMade == 0);

    private static SiteFile Described(Uri address, HttpResponseMessage response)
    {
        var (headers, tag) = (response.Content.Headers, response.Headers.ETag);
        var version = headers.LastModified is null && tag is null
            ? null
            : FormattableString.Invariant($"{headers.LastModified:o} {headers.ContentLength} {tag}");
        return new(address, headers.ContentLength, version);
    }

    private static SiteException Failed(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        var asked = response.Headers.RetryAfter is { } retry ? retry.Delta ?? retry.Date - DateTimeOffset.UtcNow : null;
        var fault = status is 408 or 429 or >= 500 && !(asked > LongestWait) ? SiteFault.Passing : SiteFault.Denied;
        return new(fault, $"the site answered {status}.") { RetryAfter = asked > TimeSpan.Zero ? asked : null };
    }

    [GeneratedRegex("""<a\s+href="([^"]*)" """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Link();

    private bool IsOnSite(Uri address) => address.Host == options.Source.Host
        && ((address.Scheme, address.Port) == (options.Source.Scheme, options.Source.Port)
            || (address is { Scheme: "https", IsDefaultPort: true } && options.Source.IsDefaultPort));

    private T Ask<T>(Func<CancellationTokenSource, Task<T>> request) =>
        retries.ExecuteAsync(async _ => await Attempt(request), stop).AsTask().GetAwaiter().GetResult();

    private async Task<T> Attempt<T>(Func<CancellationTokenSource, Task<T>> request)
    {
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(stop);
        silence.CancelAfter(options.Patience);
        try
        {
            return await request(silence);
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            throw new SiteException(SiteFault.Stalled, $"nothing came for {options.Patience.TotalSeconds} seconds.");
        }
        catch (HttpRequestException e) when (e.HttpRequestError is HttpRequestError.ConnectionError
            or HttpRequestError.NameResolutionError or HttpRequestError.SecureConnectionError
            or HttpRequestError.ProxyTunnelError)
        {
            throw new SiteException(SiteFault.Unreachable, $"the site could not be reached: {e.Message}");
        }
        catch (Exception e) when (e is HttpRequestException or HttpIOException
            or IOException { InnerException: System.Net.Sockets.SocketException })
        {
            throw new SiteException(SiteFault.Passing, "the download was cut short.");
        }
    }

    /// <summary>Null for 404.</summary>
    private async Task<HttpResponseMessage?> Send(HttpMethod method, Uri address, CancellationToken token)
    {
        for (var redirects = 0; redirects <= MostRedirects; redirects++)
        {
            using var request = new HttpRequestMessage(method, address);
            var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, token);
            if (response.StatusCode == HttpStatusCode.OK)
                return response;

            using var refusal = response;
            if (response.StatusCode == HttpStatusCode.NotFound)
                return null;
            if (method == HttpMethod.Head && (int)response.StatusCode is 405 or 501)
                method = HttpMethod.Get;
            else if ((int)response.StatusCode is >= 300 and < 400 && response.Headers.Location is { } location)
                address = new(address, location);
            else
                throw Failed(response);
            if (!IsOnSite(address))
                throw new SiteException(SiteFault.Denied, $"it points to {address.Authority}, which was not followed.");
        }

        throw new SiteException(SiteFault.Denied, $"it was redirected more than {MostRedirects} times.");
    }
}
