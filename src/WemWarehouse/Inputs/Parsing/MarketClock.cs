using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Parsing;

/// <summary>Times of day, as the intervals of a Trading Day.</summary>
internal static class MarketClock
{
    private static readonly DateOnly AnyDay = Period.WeeklyMarketStart;

    /// <summary>Null unless the text is a time of day at which an interval of that length starts.</summary>
    public static int? IntervalAt(string text, int minutes) =>
        Dates.TimeOfDay(text) is { } time && time.Ticks % (minutes * TimeSpan.TicksPerMinute) == 0
            ? MarketTime.IntervalAt(AnyDay.ToDateTime(default) + time, minutes).Interval
            : null;

    /// <summary>Any other text is left for its column to refuse.</summary>
    public static string IntervalStartingAt(string text) =>
        IntervalAt(text, MarketTime.IntervalMinutes) is { } interval ? Formats.Plain(interval) : text;
}
