using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using WemWarehouse.Fetching;
using WemWarehouse.Reports;

namespace WemWarehouse.Tests.Feeds;

/// <summary>A site like the operator's on loopback, which can be made to misbehave.</summary>
internal sealed class TestSite : IDisposable
{
    private readonly WebApplication app;
    private readonly ConcurrentDictionary<string, (byte[] Content, DateTimeOffset Written)> files = [];
    private readonly ConcurrentDictionary<string, ConcurrentQueue<RequestDelegate>> mishaps = [];
    private int writes;

    public TestSite()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(Answer);
        app.Start();
    }

    public string Address => app.Urls.Single();

    /// <summary>The name of each file that was asked for whole.</summary>
    public ConcurrentQueue<string> Downloads { get; } = [];

    public ConcurrentBag<string> Agents { get; } = [];

    public FetchOptions Options => new() { Source = new(Address), BackOff = TimeSpan.FromMilliseconds(1) };

    public static string PathOf(string feed, string day) =>
        Feed.Filled(Fetching.Feeds.Named(feed)[0].Address, Formats.ParseDay(day));

    public void Put(string path, string text) => Put(path, Inputs.Forms.Utf8(text));

    public void Put(string path, byte[] content) =>
        files[path] = (content, DateTimeOffset.UnixEpoch.AddDays(++writes));

    /// <summary>The next so many downloads of a path are answered in another way.</summary>
    public void Misbehave(string path, int times, RequestDelegate answer) =>
        mishaps[path] = new(Enumerable.Repeat(answer, times));

    public void Dispose()
    {
        Task.Run(() => app.StopAsync()).GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
    }

    private async Task Answer(HttpContext context)
    {
        var (path, response) = (context.Request.Path.Value!, context.Response);
        var isGet = HttpMethods.IsGet(context.Request.Method);
        Agents.Add(context.Request.Headers.UserAgent.ToString());
        if (isGet && mishaps.GetValueOrDefault(path)?.TryDequeue(out var mishap) == true)
        {
            await mishap(context);
        }
        else if (files.TryGetValue(path, out var file))
        {
            response.ContentLength = file.Content.Length;
            response.GetTypedHeaders().LastModified = file.Written;
            if (isGet)
                Downloads.Enqueue(Path.GetFileName(path));
            await response.Body.WriteAsync(isGet ? file.Content : []);
        }
        else
        {
            await List(response, path);
        }
    }

    private Task List(HttpResponse response, string folder)
    {
        var names = files.Keys.Where(path => folder.EndsWith('/') && path.StartsWith(folder, StringComparison.Ordinal))
            .ToList();
        response.StatusCode = names.Count == 0 ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        var links =
            names.Select(path => $" 1/5/2024 11:40 PM  424 <A HREF=\"{path}\">{Path.GetFileName(path)}</A><br>");
        return response.WriteAsync($"<html><pre>{string.Concat(links)}</pre></html>");
    }
}
