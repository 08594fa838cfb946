using WemWarehouse.Demo.Weekly;
using WemWarehouse.Engines.Embedded;
using WemWarehouse.Fetching;
using WemWarehouse.Reports;

namespace WemWarehouse.Demo.Story;

/// <summary>
/// One retailer's week, in a warehouse of its own: a bill from the public files and its own, then the operator's
/// statement, and then the difference between them.
/// </summary>
internal sealed class DemoStory(Warehouse market, Revision runs)
{
    private const string Code = WeeklyMarket.OverAllocated;
    private const string Site = $"{DemoRun.Folder}/site";
    private const string Own = $"{DemoRun.Folder}/retailer";
    private const string Location = $"{Own}/wem.duckdb";

    private readonly Period week = Period.WeekOf(PlantedDifference.Week);
    private readonly Warehouse own = new(Location) { Progress = market.Progress };

    public Document Tell()
    {
        var (files, statement) = WriteFiles();
        StartAfresh();
        Load(files);
        var options = FetchOptions.From(Site, "all", variable: _ => null);
        var fetched = new Fetcher(own.Database, options) { Progress = market.Progress }.Fetch([week]);
        if (fetched.SelectMany(result => result.Problems).FirstOrDefault() is { } problem)
            throw WarehouseException.BadRequest(problem);

        var before = Bill();
        Load(statement);
        var after = Bill();
        var differences = own.Report("weekly_reconciliation")
            .Where(line => line["difference"] is decimal and (> 0.01m or < -0.01m))
            .Only("trading_date", "charge", "amount", "operator_amount", "difference");
        var grades = after.Rows.CountBy(line => line.Text("grade")).Select(count => $"{count.Value} {count.Key}");
        return new Document($"{Code} is a retailer in a synthetic market. This is its week of {week.Name}.")
            .Add("1. Its bill before the statement, from its own files and the public ones (it pays what is negative)",
                before)
            .Add("2. The statement comes, with the market's totals", $"The lines are now: {string.Join(", ", grades)}.")
            .Add("3. The operator's amount differs on one day", differences)
            .Add(
                "Follow it",
                $"wem reconcile {week.Name} --db {Location}",
                $"wem dispute {week.Name} {Code} {PlantedDifference.Charge} --notice --db {Location}")
            .Add(
                "Or do it all yourself, in an empty warehouse",
                $"wem load {Own}/own",
                $"wem fetch {week.Name} --feeds all --source {Site}",
                $"wem settle {week.Name}",
                $"wem load {Own}/statement");
    }

    private (DemoFolder Own, DemoFolder Statement) WriteFiles()
    {
        market.Progress("Writing the site");
        var published = new SiteFolder(market, week, runs.Revised, Site);
        new SiteTables(published).Write();
        new SiteDocuments(published).Write();

        // The operator billed at the wrong price, and has since published the right one.
        var retailer = new RetailerFiles(published, new(market, week, runs.Original, Site), Code);
        DemoFolder files = new($"{Own}/own", market.Progress), statement = new($"{Own}/statement", market.Progress);
        retailer.WriteOwn(files);
        retailer.WriteStatement(statement);
        return (files, statement);
    }

    private void StartAfresh()
    {
        if (own.Database.IsUnborn)
            return;
        var sources = own.Report("file_load").Rows.Select(load => load.Text("source_file").Replace('\\', '/'));
        if (!sources.All(source => source.Contains($"{DemoRun.Folder}/", StringComparison.Ordinal)))
            throw WarehouseException.BadRequest($"{Location} holds data that is not the demo's. Move it away first.");
        ((EmbeddedEngine)own.Database.Engine).Delete();
    }

    private void Load(DemoFolder folder)
    {
        if (own.Load(folder.Written).FirstOrDefault(result => result.IsRefused) is { } refused)
            throw WarehouseException.BadRequest(refused.Problems[0]);
    }

    private Table Bill()
    {
        var run = own.Settle(week.Name);
        if (!run.Succeeded)
            throw WarehouseException.RunNotMade($"The retailer's week did not settle. {string.Join("; ", run.Gaps)}");

        var given =
            from line in own.Report("weekly_statement_line").Rows
            where line.Decimal("amount") != 0
            orderby line.Flag("is_estimate")
            select new[] { line["charge"], line["amount"], line.Flag("is_estimate") ? "estimated" : "checked" };
        var unknown = own.Report("unknown_line").Rows.Select(line => line["charge"]).Distinct();
        return new(
            [new("charge", typeof(string)), new("amount", typeof(decimal), 2), new("grade", typeof(string))],
            [.. given, .. unknown.Select(charge => new[] { charge, null, "not known" })]);
    }
}
