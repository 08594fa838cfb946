using WemWarehouse.Engines;

namespace WemWarehouse.Fetching;

/// <summary>ops.fetched_file: the days that have been loaded from each version of the site's files.</summary>
internal sealed class FetchLedger(Session? session)
{
    private readonly ILookup<string, Row> entries =
        (session?.Rows("SELECT * FROM facts.standing_fetch") ?? []).ToLookup(entry => entry.Text("address"));

    public static void Record(Session session, Feed feed, SiteFile file, DayRange days) => session.Call(
        "facts.note_fetch",
        new
        {
            address = file.Address.AbsoluteUri,
            feed = feed.Name,
            site_version = file.Version,
            first_date = days.First,
            last_date = days.Last,
        });

    public bool Knows(Uri address) => entries.Contains(address.AbsoluteUri);

    /// <summary>The runs of wanted days that have not been loaded from this version.</summary>
    public List<DayRange> Unloaded(Feed feed, SiteFile file, IReadOnlyList<DateOnly> days)
    {
        var loaded = entries[file.Address.AbsoluteUri].Where(entry => entry.Text("site_version") == file.Version)
            .Select(entry => new DayRange(entry.Date("first_date"), entry.Date("last_date")))
            .ToList();
        if (feed.IsUndated)
            return loaded.Count > 0 ? [] : [new(days[0], days[^1])];
        return
        [
            .. from day in days.Where(day => !loaded.Exists(range => range.Holds(day))).Index()
               group day.Item by day.Item.DayNumber - day.Index into run
               select new DayRange(run.First(), run.Last()),
        ];
    }
}
