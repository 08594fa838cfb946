using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using WemWarehouse.Engines;
using WemWarehouse.Fetching;
using WemWarehouse.Reports;

namespace WemWarehouse.Demo.Story;

/// <summary>Reads one week of the demo's whole market, and puts files where the feeds look for them.</summary>
internal sealed class SiteFolder(Warehouse market, Period week, int runId, string root)
{
    public Period Week => week;

    public static string Stamp(Row row, string format = "dd/MM/yyyy HH:mm:ss", bool isHalfHour = false)
    {
        var start = isHalfHour
            ? MarketTime.StartOf(row.Date("trading_date"), row.Int("interval_number"))
            : MarketTime.StartOf(
                row.Date("trading_date"), row.Int("dispatch_interval"), MarketTime.DispatchIntervalMinutes);
        return start.ToString(format, CultureInfo.InvariantCulture);
    }

    public List<Row> Standing(string table) =>
        market.Database.Read(new Selection($"market.{table}").Where("retired_load_id IS NULL").Rows);

    public List<Row> Facts(string table) =>
        InOrder(new Selection($"market.{table}").Where("retired_load_id IS NULL"));

    public List<Row> Results(string table) => InOrder(new Selection($"result.{table}").OfRun(runId));

    public void Csv(string feed, string header, IEnumerable<object?[]> rows) => OutputFile.Write(
        PathOf(feed, week.First),
        file =>
        {
            using var text = new StreamWriter(file, leaveOpen: true) { NewLine = "\r\n" };
            foreach (var line in rows.Select(DemoFolder.Line).Prepend(header))
                text.WriteLine(line);
        });

    public void Json(string feed, object data) =>
        OutputFile.Write(PathOf(feed, week.First), file => JsonSerializer.Serialize(file, new { data }));

    public void Zip(string feed, DateOnly day, IEnumerable<(string Name, object Data)> documents) =>
        OutputFile.Write(PathOf(feed, day), file =>
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (name, data) in documents)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                JsonSerializer.Serialize(entry, new { data });
            }
        });

    private List<Row> InOrder(Selection rows) => market.Database.Read(rows
        .Where("trading_date", ">=", week.First)
        .Where("trading_date", "<=", week.Last)
        .OrderBy("trading_date")
        .Rows);

    private string PathOf(string feed, DateOnly day)
    {
        var address = Feed.Filled(Feeds.Named(feed)[0].Address, day);
        var path = root + address.Replace("*-up", "capacity-credits-since-market-start-up", StringComparison.Ordinal)
            .Replace("*", Formats.Plain(day.AddMonths(-9).Year), StringComparison.Ordinal);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }
}
