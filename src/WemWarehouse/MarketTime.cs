namespace WemWarehouse;

/// <summary>Market time is UTC+8 all year: Perth's own zone had daylight saving from 2006 to 2009.</summary>
internal static class MarketTime
{
    private const int HalfHoursBeforeEight = 16;

    public static TimeSpan Offset { get; } = TimeSpan.FromHours(8);

    public static DateTime StartOf(DateOnly tradingDate, int interval) => tradingDate.ToDateTime(new(8, 0)).AddMinutes(30 * (interval - 1));

    /// <summary>The Trading Day and interval of a calendar day's half hour, counted from 0 at midnight. Days are day numbers.</summary>
    public static (int TradingDay, int Interval) IntervalOf(int calendarDay, int halfHour) =>
        halfHour < HalfHoursBeforeEight ? (calendarDay - 1, halfHour + 49 - HalfHoursBeforeEight) : (calendarDay, halfHour + 1 - HalfHoursBeforeEight);

    public static DateOnly TradingDayAt(DateTimeOffset instant) => DateOnly.FromDateTime(instant.ToOffset(Offset).AddHours(-8).DateTime);
}
