using System.Globalization;

namespace WemWarehouse.Fetching;

/// <summary>A file to look for.</summary>
/// <param name="Paths">Its possible names, of which the first that is there is taken.</param>
/// <param name="Days">The days that are wanted of it.</param>
/// <param name="IsExpected">False for one that is tried only in case a day at its edge runs into it.</param>
internal sealed record WantedFile(IReadOnlyList<string> Paths, IReadOnlyList<DateOnly> Days, bool IsExpected = true);

/// <summary>One series of the operator's files.</summary>
/// <param name="Name">What --feeds calls it.</param>
/// <param name="Address">
/// Its path on the site. That may hold {year}, {month}, {day}, {capacity-year}, {sunday} or {latest}, or a * in the
/// file's name, for the last such name in its folder's listing.
/// </param>
internal sealed record Feed(string Name, string Address)
{
    private const int LatestNames = 48;

    /// <summary>
    /// Where a day lies before it is zipped. With a *, it is every document whose name has a time of it.
    /// </summary>
    public string? Current { get; init; }

    public bool IsDefault { get; init; } = true;

    /// <summary>How many days before a period its calculations read.</summary>
    public int DaysBack { get; init; }

    /// <summary>Whether a month's IRCR looks back on it, for the Hot Season before and for month n-3.</summary>
    public bool FindsPeaks { get; init; }

    /// <summary>The environment variable that gives another address.</summary>
    public string Variable => $"WEM_FEED_{Name.ToUpperInvariant().Replace('-', '_')}";

    /// <summary>Whether a file holds other periods' days too, so that it is worth keeping.</summary>
    public bool IsKept => Has("{year}") || Has("{month}") || Has("{capacity-year}");

    /// <summary>Whether it is one file that is loaded whole, whatever the period.</summary>
    public bool IsUndated => !IsKept && !Has("{day}") && !Has("{sunday}");

    public IEnumerable<WantedFile> Files(IReadOnlyList<Period> periods, DateTimeOffset now)
    {
        var days = periods.SelectMany(DaysRead).Distinct().Order().ToList();
        if (Has("{latest}"))
            return [new([.. Enumerable.Range(0, LatestNames).Select(back => Latest(now, back))], days)];

        int[] shifts = Has("{year}") || Has("{month}") ? [0, 1, -1] : [0];
        return
            from day in days
            from shift in shifts
            let path = Filled(Address, day.AddDays(shift))
            where shift == 0 || path != Filled(Address, day)
            group (Day: day, Shift: shift) by path into file
            orderby file.Key
            select new WantedFile(
                PathsOf(file.Key, file.First().Day),
                [.. file.Select(each => each.Day).Distinct()],
                IsExpected: file.Any(each => each.Shift == 0));
    }

    public static string Filled(string address, DateOnly day, string sunday = "dd_MMM_yyyy") => address
        .Replace("{year}", Written(day, "yyyy"), StringComparison.Ordinal)
        .Replace("{month}", Written(day, "yyyy-MM"), StringComparison.Ordinal)
        .Replace("{day}", Written(day, "yyyyMMdd"), StringComparison.Ordinal)
        .Replace("{capacity-year}", Written(day.AddMonths(-9), "yyyy"), StringComparison.Ordinal)
        .Replace("{sunday}", Written(Period.WeekOf(day).First, sunday), StringComparison.Ordinal);

    private static string Written(DateOnly day, string format) => day.ToString(format, CultureInfo.InvariantCulture);

    private static IEnumerable<DateOnly> PeakDays(DateOnly day)
    {
        var capacityYear = day.AddMonths(-9).Year;
        var hotSeason = new DayRange(new(capacityYear - 1, 12, 1), new(capacityYear, 3, 31));
        return hotSeason.Days.Concat(Period.MonthOf(day.AddMonths(-3)).Days);
    }

    private bool Has(string placeholder) => Address.Contains(placeholder, StringComparison.Ordinal);

    // It is not known whether the operator pads a day below 10.
    private string[] PathsOf(string path, DateOnly day)
    {
        string[] unpadded = Has("{sunday}") ? [Filled(Address, day, "d_MMM_yyyy")] : [];
        string[] current = Current is null ? [] : [Filled(Current, day)];
        return [.. unpadded.Prepend(path).Concat(current).Distinct()];
    }

    private IEnumerable<DateOnly> DaysRead(Period period)
    {
        var days = new DayRange(period.First.AddDays(-DaysBack), period.Last).Days
            .Where(day => day >= Period.WeeklyMarketStart);
        return FindsPeaks ? days.Concat(PeakDays(period.First)).Concat(PeakDays(period.Last)) : days;
    }

    // The folder has tens of thousands of these, one for each half hour, and is too long to list.
    private string Latest(DateTimeOffset now, int halfHoursBack)
    {
        var time = now.ToOffset(MarketTime.Offset).DateTime;
        time = time.AddMinutes(-(time.Minute % 30) - (30 * halfHoursBack));
        var stamp = time.ToString("yyyyMMddHHmm", CultureInfo.InvariantCulture);
        return Address.Replace("{latest}", stamp, StringComparison.Ordinal);
    }
}
