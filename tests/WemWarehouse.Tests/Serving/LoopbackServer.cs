using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace WemWarehouse.Tests.Serving;

/// <summary>Stands in for somebody else's service, on a free loopback port.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly WebApplication app;

    public LoopbackServer(RequestDelegate answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(answer);
        app.Start();
    }

    public Uri Address => new(app.Urls.Single());

    public static async Task<string> BodyOf(HttpContext context)
    {
        using var body = new StreamReader(context.Request.Body);
        return await body.ReadToEndAsync();
    }

    public void Dispose() => ((IDisposable)app).Dispose();
}
