using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Fetching;
using WemWarehouse.Jobs;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>
/// What each fetch from the pages came to, and where it leads on to. They are kept until the site stops.
/// </summary>
internal sealed class FetchReports : ConcurrentDictionary<Guid, (List<FetchResult> Results, Link Next)>;

/// <summary>The button that fetches the operator's public files, and the page that says what came.</summary>
internal static class FetchPages
{
    public const string Address = "/fetch";

    public static Link Button(Period period) =>
        new("Fetch the public files", Links.With(Address, ("period", period.Name)), IsPost: true);

    public static Form Ask(Visit visit, Period? period, params Field[] more)
    {
        var lastWeek = Period.WeekOf(MarketTime.TradingDayAt(Settings(visit).Clock.GetUtcNow()).AddDays(-7));
        Field[] fields =
        [
            new("period", "Any day of the week", (period ?? lastWeek).Name) { Type = FieldType.Date },
            new("all", "Dispatch solutions too, of about 2 GB: they make two more lines known or exact")
            {
                Type = FieldType.Checkbox,
            },
            .. more,
        ];
        return new("The operator's public files", Address, "Fetch", fields)
        {
            IsPost = true,
            Note = $"From {Settings(visit).Site?.Source}. What has not changed is not downloaded again.",
        };
    }

    public static Deed Fetch(Visit visit)
    {
        var site =
            Settings(visit).Site ?? throw WarehouseException.BadRequest("This server has no site to fetch from.");
        var periods = Period.ParseRange(visit.Required("period"));
        var names = visit["feeds"] ?? (visit["all"] is null ? site.Names : "all");
        var options = site with { Names = names, LoadedBy = visit.Author, Clock = Settings(visit).Clock };
        var (database, reports) = (visit.Database, visit.Services.GetRequiredService<FetchReports>());
        var isOfSetup = visit["setup"] is not null;
        return new("Fetching the public files", progress =>
        {
            var results = new Fetcher(database, options) { Progress = progress }.Fetch(periods);
            var hasData = database.Read(Runs.Status.Periods.OfPeriod(periods[0]).Any);
            var id = Guid.NewGuid();
            reports[id] = (results, isOfSetup ? SetupPage.Onward : hasData ? Links.To(periods[0]) : Links.Home);
            return $"{Address}/{id}";
        });
    }

    public static Screen Report(Visit visit)
    {
        if (!visit.Services.GetRequiredService<FetchReports>().TryGetValue(visit.Id, out var report))
            throw WarehouseException.NotFound("That fetch is no longer known. Loads shows what came of it.");

        var (results, next) = report;
        List<string> problems = [.. results.SelectMany(result => result.Problems)];
        var loads = results.SelectMany(result => result.Loads).ToList();
        var hasAny = results.Exists(result => result.Outcome is FetchOutcome.Loaded or FetchOutcome.Unchanged);
        return new("What was fetched", "Upload")
        {
            Status = problems.Count > 0 ? "failed" : hasAny ? "loaded" : null,
            Lead = problems.Count > 0 ? "Nothing of a file that failed was loaded. Fetch again to go on from here."
                : hasAny ? "A file that is not there yet is no error. The week's page says what is still needed."
                : "The site has none of these files. Check the week.",
            Actions = [next],
            Blocks =
            [
                new Prose("Not loaded", problems, IsNotice: true),
                new Prose("Warnings", [.. loads.SelectMany(load => load.Warnings)], IsNotice: true),
                new Grid("Feeds", FetchResult.Summary(results)),
            ],
        };
    }

    private static JobSettings Settings(Visit visit) => visit.Services.GetRequiredService<JobSettings>();
}
