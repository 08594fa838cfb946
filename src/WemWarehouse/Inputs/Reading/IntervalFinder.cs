using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Reading;

/// <summary>
/// Works out a row's Trading Day and interval where the file gives a timestamp for them, and the Trading Interval that
/// holds a Dispatch Interval.
/// </summary>
internal sealed class IntervalFinder
{
    private readonly ReadContext context;
    private readonly Sheet sheet;
    private readonly long[] values;
    private readonly bool isDispatch;
    private readonly int minutes;
    private readonly int dayIndex;
    private readonly int intervalIndex;
    private readonly int halfHourIndex;
    private readonly Field stamp;
    private readonly Field number;

    /// <summary>A Trading Day that a stamped file gives as well.</summary>
    private readonly Field statedDay;

    // The stamps read so far, in intervals counted from 0 at the start of day 0.
    private long earliest = long.MaxValue;
    private long latest = long.MinValue;
    private long previous = -1;
    private bool hasComeRound;

    private IntervalFinder(ReadContext context, RowValues row)
    {
        var kind = context.Kind;
        this.context = context;
        sheet = context.Sheet;
        values = row.Values;
        isDispatch = kind.Timing == Timing.DispatchInterval;
        minutes = isDispatch ? MarketTime.DispatchIntervalMinutes : MarketTime.IntervalMinutes;
        dayIndex = kind.IndexOf("trading_date");
        intervalIndex = kind.IndexOf(kind.IntervalColumn!);
        halfHourIndex = kind.IndexOf("interval_number");

        // The operator heads both numbers and timestamps "Dispatch Interval", so that column may hold either.
        var interval = kind.Columns[intervalIndex];
        var isStamped = context.Layout.Stamp is not null;
        var cell = context.Find(context.Layout.Stamp ?? context.Layout.HeadingOf(interval));
        stamp = context.Bind(Columns.Timestamp(Layout.StampColumn, "") with { IsMarketTime = true }, cell);
        number = context.Bind(interval, isStamped ? Field.NoCell : cell);
        statedDay = context.Bind(Columns.TradingDate.Optional(), isStamped ? DayHeading(context.Layout) : null);
    }

    private int IntervalsPerDay => isDispatch ? MarketTime.DispatchIntervalsPerDay : MarketTime.IntervalsPerDay;

    /// <summary>Null where there is nothing to work out.</summary>
    public static IntervalFinder? For(ReadContext context, RowValues row) =>
        context.Layout.Stamp is not null
        || (context.Kind.Timing == Timing.DispatchInterval && context.Layout.Gives(Columns.DispatchInterval))
            ? new(context, row)
            : null;

    /// <summary>Follows the reading of the row's other columns.</summary>
    public void Fill()
    {
        if (number.IsPresent && !LooksLikeStamp(sheet[number.Cell]))
            values[intervalIndex] = number.Read(sheet);
        else
            FillFromStamp();

        if (isDispatch)
            values[halfHourIndex] = MarketTime.IntervalHolding((int)values[intervalIndex]);
    }

    public void WarnOfStamps()
    {
        if (!number.IsPresent)
            stamp.Parser.WarnIfMonthFirst();

        var isOneLate = latest > earliest && earliest % IntervalsPerDay == 1 && latest % IntervalsPerDay == 0;

        // The operator stamps starts, and does not sort its rows.
        if (isOneLate || (hasComeRound && context.Layout.IsOwn))
        {
            context.Findings.Warn(
                $"its times run from 08:{minutes:00} round to 08:00, so they look like the intervals' ends. They were "
                + $"read as starts. If they are ends, withdraw it, take {minutes} minutes off each and load it again.");
        }
    }

    private static string? DayHeading(Layout layout) =>
        layout.Mapping is null ? "trading_date" : layout.Headings.GetValueOrDefault("trading_date");

    private static bool LooksLikeStamp(ReadOnlySpan<char> text) => text.Length > 3
        && (text.Contains(':') || (text.Length > 5 && text.ContainsAny('/', '-')) || SerialDates.IsLike(text));

    /// <summary>A time before 08:00 falls on the next morning.</summary>
    private static long TimeInTradingDay(DateOnly day, TimeSpan time)
    {
        var dayStart = MarketTime.StartOf(day, 1, MarketTime.IntervalMinutes);
        var sameDate = dayStart.Date + time;
        return (sameDate < dayStart ? sameDate.AddDays(1) : sameDate).Ticks;
    }

    private void FillFromStamp()
    {
        var givenDay = number.IsPresent ? values[dayIndex] : statedDay.Read(sheet);
        var ticks = givenDay != RowBatch.Null && Dates.TimeOfDay(sheet[stamp.Cell]) is { } time
            ? TimeInTradingDay(DateOnly.FromDayNumber((int)givenDay), time)
            : stamp.Read(sheet);
        if (ticks == RowBatch.Null)
            return;
        if (ticks % (minutes * TimeSpan.TicksPerMinute) != 0)
        {
            var name = isDispatch ? "Dispatch Interval" : "Trading Interval";
            context.Refuse(stamp.Cell, $"is not the start of a {name}. They start every {minutes} minutes from 08:00.");
            return;
        }

        var (tradingDate, interval) = MarketTime.IntervalAt(new(ticks), minutes);
        if (givenDay != RowBatch.Null && givenDay != tradingDate.DayNumber)
            RefuseDay(tradingDate, DateOnly.FromDayNumber((int)givenDay));
        values[dayIndex] = tradingDate.DayNumber;
        values[intervalIndex] = interval;
        Note(((long)IntervalsPerDay * tradingDate.DayNumber) + interval - 1);
    }

    // Beside a Trading Day, an end of 08:00 falls back to that day's start.
    private void Note(long stamped)
    {
        var isBackAtStart = stamped % IntervalsPerDay == 0 && previous - stamped == IntervalsPerDay - 1;
        hasComeRound |= isBackAtStart && earliest == stamped + 1;
        earliest = Math.Min(earliest, stamped);
        latest = Math.Max(latest, stamped);
        previous = stamped;
    }

    private void RefuseDay(DateOnly stamped, DateOnly given) => context.Refuse(
        stamp.Cell,
        $"is in Trading Day {Formats.Plain(stamped)}, but the row gives {Formats.Plain(given)}. "
            + "A Trading Day starts at 08:00, and an interval is stamped with its start. Correct whichever is wrong.");
}
