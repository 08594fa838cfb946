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

    /// <summary>A few words for a table's cell.</summary>
    public static string Marks(Doubts doubts) =>
        string.Join(", ", doubts.Types.Except(Doubts.Standing).Select(Word).Distinct());

    /// <summary>The same, for a row that has has_serious_warnings and is_incomplete.</summary>
    public static string Marks(Row total)
    {
        (string Column, string Words)[] marks =
            [("has_serious_warnings", Word(Doubts.Serious)), ("is_incomplete", "without unknown lines")];
        return string.Join(", ", marks.Where(mark => total.Flag(mark.Column)).Select(mark => mark.Words));
    }

    private static string Word(string type) => type switch
    {
        Doubts.Serious => "serious warning",
        Doubts.Unknown => "not known on some days",
        "warning" or "absent" => "note",
        _ => type,
    };
}
