using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>Passes over the rows of other days than those that were fetched, since a file may hold a year.</summary>
internal sealed class DayWindow(int cell, bool isStamp, DayRange days)
{
    private string lastText = "";
    private bool wasExcluded;

    /// <summary>Null where every row is wanted.</summary>
    public static DayWindow? For(ReadContext context)
    {
        var (kind, layout) = (context.Kind, context.Layout);
        if (context.Source.Days is not { } days || !(kind.IsByDay || kind.Timing == Timing.Onwards))
            return null;
        var cell = context.Find(layout.Stamp ?? layout.HeadingOf(kind.ColumnNamed(kind.TimeColumn!)));
        return cell == Field.NoCell ? null : new(cell, layout.Stamp is not null, days);
    }

    /// <summary>A row whose day cannot be read is kept, to be refused.</summary>
    public bool Excludes(Sheet sheet)
    {
        if (sheet[cell].SequenceEqual(lastText))
            return wasExcluded;
        lastText = sheet[cell].ToString();
        return wasExcluded = DayOf(lastText) is { } day && !days.Holds(day);
    }

    private DateOnly? DayOf(string text)
    {
        if (!isStamp)
            return Dates.Day(text, out var day) is null ? day : null;
        return Dates.Timestamp(text, out var time) is null && time.Year > 1
            ? MarketTime.IntervalAt(time, MarketTime.IntervalMinutes).TradingDate
            : null;
    }
}
