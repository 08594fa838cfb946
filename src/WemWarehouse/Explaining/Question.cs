using System.Globalization;
using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Explaining;

/// <summary>A figure to explain: from the month's published run unless <paramref name="Run"/> names another.</summary>
internal sealed partial record Question(string Month, string Participant, string Charge, int? Run = null, (DateOnly Date, int Number)? Interval = null)
{
    public const string Ircr = "ircr";

    /// <summary>Reads "2010-02-03/17", or the time at which an interval starts: "2010-02-03 16:00".</summary>
    public static (DateOnly Date, int Number) ParseInterval(string text)
    {
        if (Dates.Timestamp(text, out var start) is null && text.Contains(':', StringComparison.Ordinal) && start.Minute % 30 == 0)
        {
            var (day, number) = MarketTime.IntervalOf(DateOnly.FromDateTime(start).DayNumber, (2 * start.Hour) + (start.Minute / 30));
            return (DateOnly.FromDayNumber(day), number);
        }

        return DayAndNumber().Match(text) is { Success: true } match && Dates.Day(match.Groups[1].Value, out var date) is null
            && int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) is >= 1 and <= 48 and var interval
            ? (date, interval)
            : throw WarehouseException.BadRequest($"\"{text}\" is not an interval. Give its Trading Day and number, as 2010-02-03/17, or its start, as \"2010-02-03 16:00\".");
    }

    [GeneratedRegex("^(.{8,10})[/:#,@ ]([0-9]{1,2})$")]
    private static partial Regex DayAndNumber();
}
