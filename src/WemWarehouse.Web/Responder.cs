using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using WemWarehouse.Reports;
using WemWarehouse.Web.Components;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web;

/// <summary>Turns a screen into HTML, or with ?csv=NAME, one of its tables into CSV.</summary>
internal static partial class Responder
{
    private static readonly string[] Paragraphs = ["note", "reason"];

    public static Task Show(HttpContext context, Database database, Func<Visit, Screen> build) => Guarded(context, () =>
    {
        var visit = new Visit(context.Request, database);
        var screen = build(visit);
        if (visit["csv"] is not { } name)
        {
            Block Arranged(Block block) =>
                block is Grid { Leaf: null } whole ? Arrangement.Of(visit, whole.Heading).Cut(whole) : block;
            return Render(context, screen with { Blocks = [.. screen.Blocks.Select(Arranged)] });
        }
        var grid = screen.Blocks.OfType<Grid>().FirstOrDefault(g => g.Name == name)
            ?? throw WarehouseException.NotFound("This page has no such table.");
        var rows = Arrangement.Of(visit, grid.Heading).Sorted(grid.Table);
        var write = grid.WriteAll ?? (file => TableWriter.Write(rows, OutputFormat.Csv, file));
        return Send(context, new($"{grid.Name}.csv", write));
    });

    public static async Task Guarded(HttpContext context, Func<Task> respond)
    {
        try
        {
            await respond();
        }
        catch (OutdatedFormException e)
        {
            await Problem(context, StatusCodes.Status409Conflict, e.Message);
        }
        catch (WarehouseException e)
        {
            var status = e.Failure switch
            {
                Failure.BadRequest when !e.IsNotFound => StatusCodes.Status400BadRequest,
                Failure.BadRequest or Failure.RunNotMade => StatusCodes.Status404NotFound,
                _ => StatusCodes.Status503ServiceUnavailable,
            };
            await Problem(context, status, Secrets.Redact(e.Message));
        }
        catch (Exception e) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var log = context.RequestServices.GetRequiredService<Jobs.JobSettings>().Log;
            log($"{context.Request.Path} failed. {e.GetType().Name}: {e.Message}");
            await Problem(
                context,
                StatusCodes.Status500InternalServerError,
                "This is a fault in wem. The server's log has the detail.");
        }
    }

    public static Task Problem(HttpContext context, int status, string message)
    {
        context.Response.StatusCode = status;
        var title = HttpMethods.IsGet(context.Request.Method) ? "That cannot be shown" : "That was not done";

        // Going back loads the page afresh, and a browser may not keep what was typed.
        var form = context.Features.Get<IFormFeature>()?.Form;
        string[] typed = [.. Paragraphs.Select(name => form?[name].FirstOrDefault()).OfType<string>()];
        Block[] blocks =
            [new Prose("", [message], IsNotice: true), new Prose("What you wrote", typed, IsFormula: true)];
        return Render(context, new(title, "") { Blocks = blocks });
    }

    // Through a scratch file, so that a slow download never holds the database.
    public static async Task Send(HttpContext context, Download download)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.Open,
            Access = FileAccess.ReadWrite,
            Options = FileOptions.DeleteOnClose,
        };
        await using var file = new FileStream(Path.GetTempFileName(), options);
        download.Write(file);

        // Excel takes a CSV for the machine's own code page unless it is marked. One that is ASCII needs no mark.
        var isCsv = download.Name.EndsWith(".csv", StringComparison.Ordinal);
        var mark = isCsv && !IsAscii(file) ? Encoding.UTF8.GetPreamble() : [];
        context.Response.ContentLength = mark.Length + file.Length;
        file.Position = 0;
        async Task Copy(Stream body)
        {
            await body.WriteAsync(mark);
            await file.CopyToAsync(body);
        }

        await Results.Stream(Copy, download.Type, download.Name).ExecuteAsync(context);
    }

    public static string Slug(string heading) => NotWord().Replace(heading.ToLowerInvariant(), "-").Trim('-');

    public static async Task Render(HttpContext context, Screen screen)
    {
        var caller = Caller.Of(context);
        var isWithheld = caller == Caller.Visitor && screen.CanPost;
        screen = PageWords.Of(screen.For(caller.Role));
        if (isWithheld && !context.RequestServices.GetRequiredService<SiteSettings>().IsReadOnly)
            screen = screen with { Blocks = [AccountPages.OnlyReading, .. screen.Blocks] };
        var token = screen.CanPost
            ? context.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(context).RequestToken
            : null;
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(Layout.Screen)] = screen,
            [nameof(Layout.Posting)] = new Posting(token, screen.Shown),
            [nameof(Layout.Who)] = caller == Caller.Nobody ? null : caller.Name,
            [nameof(Layout.Address)] = $"{context.Request.Path}{context.Request.QueryString}",
        });
        await using var renderer = new HtmlRenderer(context.RequestServices, NullLoggerFactory.Instance);
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var page = await renderer.RenderComponentAsync<Layout>(parameters);
            return page.ToHtmlString();
        });
        await Results.Content(html, "text/html; charset=utf-8").ExecuteAsync(context);
    }

    private static bool IsAscii(Stream file)
    {
        file.Position = 0;
        var buffer = new byte[1 << 16];
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            if (!Ascii.IsValid(buffer.AsSpan(0, count)))
                return false;
        }

        return true;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotWord();
}
