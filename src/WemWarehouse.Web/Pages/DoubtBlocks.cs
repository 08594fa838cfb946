using WemWarehouse.Engines;
using WemWarehouse.Runs;

namespace WemWarehouse.Web.Pages;

internal static class DoubtBlocks
{
    public static Cautions Of(Doubts doubts, params IEnumerable<string> others) => new(
        [.. others.Where(line => line.Length > 0), .. doubts.Only(Doubts.Pressing).Lines(except: Doubts.Serious)],
        [.. doubts.Only(Doubts.Standing).Lines()])
    {
        Serious = [.. doubts.Only(Doubts.Serious).Lines()],
        Notes = [.. doubts.Lines([.. Doubts.Pressing, .. Doubts.Standing])],
    };

    /// <summary>What several runs' cautions say, each thing once. Only the last run's standing notes are kept.</summary>
    public static Cautions Together(List<Doubts> runs, params IEnumerable<string> others)
    {
        var blocks = runs.ConvertAll(doubts => Of(doubts));
        string[] Gathered(Func<Cautions, IEnumerable<string>> part) => [.. blocks.SelectMany(part).Distinct()];
        return (blocks.LastOrDefault() ?? new([], [])) with
        {
            Serious = Gathered(cautions => cautions.Serious),
            Lines = [.. others, .. Gathered(cautions => cautions.Lines)],
            Notes = Gathered(cautions => cautions.Notes),
        };
    }

    /// <summary>A few words for a table's cell.</summary>
    /// <remarks>A note is on most lines, and says nothing until it is read, so it has no mark.</remarks>
    public static string Marks(params IEnumerable<Doubts> doubts)
    {
        var types = doubts.SelectMany(each => each.Types).Except([.. Doubts.Standing, "warning", "absent"]);
        return string.Join(", ", types.Select(Word));
    }

    /// <summary>The same, for a row that has any of these columns.</summary>
    public static string Marks(Row total)
    {
        (string Column, string Words)[] marks =
        [
            ("has_serious_warnings", Word(Doubts.Serious)), ("is_incomplete", "some lines left out"),
            ("is_estimate", "estimate"), ("is_stale", "stale"),
        ];
        var borne = marks.Where(mark => total.HasColumn(mark.Column) && total.Flag(mark.Column));
        return string.Join(", ", borne.Select(mark => mark.Words));
    }

    /// <summary>With its marks as words in one column, if any row has some.</summary>
    public static Table Marked(Table totals) => totals.With("doubts", Marks)
        .Without("has_serious_warnings", "is_incomplete", "is_estimate", "is_stale")
        .WithoutBlank("doubts");

    /// <summary>With the mark of the rows that rest on a stale run. A row that rests on no run has no period.</summary>
    public static Table WithStaleness(Session session, Table rows, Func<Row, string?> periodOf)
    {
        var stale = Status.StalePeriods(session);
        return rows.With("is_stale", row => $"{periodOf(row) is { } period && stale.Contains(period)}");
    }

    public static string? MarksOrNone(Row total) => Marks(total) is { Length: > 0 } marks ? marks : null;

    private static string Word(string type) => type switch
    {
        Doubts.Serious => "serious warning",
        Doubts.Unknown => "not known on some days",
        "amendment" => "rule amended",
        _ => type,
    };
}
