using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;

namespace WemWarehouse.Scenarios;

/// <summary>
/// Gives each of some days the interval data of its weekday. Each Trading Week takes the next of some weeks.
/// </summary>
internal sealed class Repetition : ScenarioChange
{
    private const int DaysInWeek = 7;

    private readonly List<Period> weeks;
    private readonly List<(DateOnly Day, DateOnly Source)> days;

    /// <param name="range">Any date of a week, or FIRST..LAST.</param>
    /// <param name="first">The first Trading Day to fill.</param>
    /// <param name="last">The last.</param>
    public Repetition(string range, DateOnly first, DateOnly last)
        : base(first, last)
    {
        weeks = Period.ParseRange(range);
        if (weeks[0].Type != PeriodType.Week)
            throw WarehouseException.BadRequest("--repeat takes weeks, by any of their days: 2024-01-07..2024-01-28.");

        var sunday = Period.WeekOf(first).First.DayNumber;
        days =
        [
            .. from number in Enumerable.Range(first.DayNumber, last.DayNumber - first.DayNumber + 1)
            let place = Math.DivRem(number - sunday, DaysInWeek)
            select (DateOnly.FromDayNumber(number), weeks[place.Quotient % weeks.Count].First.AddDays(place.Remainder)),
        ];
    }

    private static IEnumerable<InputKind> Daily =>
        InputKinds.All.Where(kind => kind.IsByDay && Rulebook.BuiltIn.Reads(kind.Name));

    private string InSourceDays =>
        $" AND fact.trading_date BETWEEN {Date(days.Min(day => day.Source))} AND {Date(days.Max(day => day.Source))}";

    protected internal override IEnumerable<StoredSheet> Store(Session session, Scenario scenario, Func<int> nextLoadId)
    {
        var loadedDays = Daily.ToDictionary(kind => kind, kind => DaysWithRows(session, scenario, kind));
        var kinds = Daily.Where(kind => loadedDays[kind].Count > 0).ToLookup(kind => kind.IntervalColumn is not null);
        var loaded = kinds[true].SelectMany(kind => loadedDays[kind]).ToHashSet();
        if (days.Select(day => day.Source).Except(loaded).Order().ToList() is [_, ..] empty)
        {
            var lacking = empty.Select(day => Formats.Plain(day));
            throw WarehouseException.BadRequest(
                Runs.Doubts.Sentence(
                    "Nothing was stored, because these days have no interval data to repeat", lacking));
        }

        var name = $"the weeks of {weeks[0].Name} to {weeks[^1].Name} repeated, {Days}";
        List<string> notes = kinds[false].Any()
            ? [Runs.Doubts.Sentence(
                "These go by the day, and were not repeated, so load them or the bill will differ",
                kinds[false].Select(kind => kind.Name))]
            : [];
        foreach (var kind in kinds[true])
        {
            var stored = new ScenarioMerge(session, scenario, kind, nextLoadId()).Store(name, Rows(scenario, kind));
            yield return stored with { Warnings = kind == kinds[true].Last() ? notes : [] };
        }
    }

    private static string Date(DateOnly day) => $"CAST('{Formats.Plain(day)}' AS date)";

    private HashSet<DateOnly> DaysWithRows(Session session, Scenario scenario, InputKind kind)
    {
        var rows =
            session.Rows($"SELECT DISTINCT trading_date FROM ({scenario.Standing(kind, InSourceDays)}) AS known");
        return [.. rows.Select(row => row.Date("trading_date")).Intersect(days.Select(day => day.Source))];
    }

    private string Rows(Scenario scenario, InputKind kind)
    {
        var columns = kind.Columns.Select(column =>
            column.Name == kind.TimeColumn ? "paired.trading_date" : $"known.{column.Name}");
        return $"""
            SELECT {string.Join(", ", columns)}, known.source_line
            FROM (VALUES {string.Join(", ", days.Select(day => $"({Date(day.Day)}, {Date(day.Source)})"))})
                AS paired (trading_date, source_date)
            JOIN ({scenario.Standing(kind, InSourceDays)}) AS known ON known.trading_date = paired.source_date
            """;
    }
}
