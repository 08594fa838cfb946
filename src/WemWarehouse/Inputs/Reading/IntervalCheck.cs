using System.Globalization;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>A column that states a row's interval a second time, by its start or its number, and must agree.</summary>
internal sealed class IntervalCheck
{
    private readonly ReadContext context;
    private readonly Field stated;
    private readonly int dayIndex;
    private readonly int intervalIndex;
    private readonly int minutes;

    private IntervalCheck(ReadContext context, string heading, string column, int minutes)
    {
        this.context = context;
        this.minutes = minutes;
        stated = context.Bind(Columns.Timestamp(heading, "").Optional(), heading);
        dayIndex = context.Kind.IndexOf("trading_date");
        intervalIndex = context.Kind.IndexOf(column);
    }

    /// <summary>A check for each such column that the file has and nothing else reads.</summary>
    public static IntervalCheck[] For(ReadContext context)
    {
        (string Heading, string Column, int Minutes)[] restatements =
        [
            ("Trading Interval", "interval_number", MarketTime.IntervalMinutes),
            ("interval_number", "interval_number", MarketTime.IntervalMinutes),
            ("dispatch_interval", "dispatch_interval", MarketTime.DispatchIntervalMinutes),
            (Layout.IntervalStart, "dispatch_interval", MarketTime.DispatchIntervalMinutes),
        ];
        bool Has(string column) => context.Kind.IndexOf(column) >= 0;
        bool IsRead(string heading) => context.Bound.Exists(bound => context.IsHeaded(bound.Cell, heading));

        // A layout that works a column out from others ignores a heading of that column's name.
        bool IsIgnored(string heading) =>
            context.Layout.Derives.Contains(heading) || context.Layout.Mapping is not null;

        return
        [
            .. restatements
                .Where(other => Has("trading_date") && Has(other.Column))
                .Where(other => !IsRead(other.Heading) && !IsIgnored(other.Heading))
                .Select(other => new IntervalCheck(context, other.Heading, other.Column, other.Minutes))
                .Where(check => check.stated.IsPresent),
        ];
    }

    public void Check(RowValues row)
    {
        var interval = (int)row.Values[intervalIndex];
        var start = MarketTime.StartOf(DateOnly.FromDayNumber((int)row.Values[dayIndex]), interval, minutes);
        var statedTicks = StatedTicks(interval, start);
        if (statedTicks == RowBatch.Null || statedTicks == start.Ticks)
            return;

        var remedy = statedTicks == start.AddMinutes(minutes).Ticks
            ? "It is the interval's end: stamp each interval with its start."
            : "Correct whichever is wrong.";
        var startText = start.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        context.Refuse(stated.Cell, $"disagrees with interval {interval}, which starts at {startText}. {remedy}");
    }

    // Some files give only the time of day, or the interval's number.
    private long StatedTicks(int interval, DateTime start)
    {
        var text = context.Sheet[stated.Cell];
        if (text.Length < 5 && int.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            // A spreadsheet saves midnight as 0.
            var isMidnight = number == 0 && start.TimeOfDay == TimeSpan.Zero;
            return number == interval || isMidnight ? start.Ticks : 0;
        }

        if (Dates.TimeOfDay(text) is { } time)
            return start.Date.Ticks + time.Ticks;
        return stated.Read(context.Sheet);
    }
}
