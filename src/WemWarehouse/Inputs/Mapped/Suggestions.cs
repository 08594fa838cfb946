using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Mapped;

/// <summary>Guesses what a file's headings and words stand for. A person checks each guess.</summary>
internal static partial class Suggestions
{
    /// <summary>What participants' own systems call some columns.</summary>
    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["trading_date"] = "day date",
        ["interval_number"] = "interval period ti",
        ["interval_start"] = "timestamp datetime time",
        ["from_date"] = "start from commencement",
        ["to_date"] = "end to until expiry",
        ["meter"] = "nmi",
        ["customer"] = "account client site",
        ["load_class"] = "type",
        ["transmission_loss_factor"] = "tlf",
        ["distribution_loss_factor"] = "dlf",
        ["charge"] = "item component description segment line",
        ["operator_amount"] = "payable receivable total",
        ["consumed_mwh"] = "kwh consumption usage import",
        ["generated_mwh"] = "export generation",
        ["contract"] = "deal trade",
        ["side"] = "direction buy",
        ["profile"] = "shape",
        ["mw"] = "quantity volume",
        ["facility"] = "unit plant",
    };

    /// <summary>The kinds that a participant is likeliest to hold in a layout of its own, which win a tie.</summary>
    private static readonly string[] Usual = ["weekly-statement", "meters", "bilateral-contracts", "meter-readings"];

    public static InputKind KindOf(string[] header) => InputKinds.All.MaxBy(kind =>
    {
        var matched = ColumnsOf(kind, header).Values.ToList();
        var across = AcrossOf(kind, header).Count;
        var unmet = kind.Columns.Count(column =>
            column.IsNeededInHeader && column.Name != "participant" && !matched.Contains(column.Name));
        return (2 * (matched.Count + across - unmet)) + (Usual.Contains(kind.Name) ? 1 : 0);
    })!;

    /// <summary>A column for each heading that is like one, and no column twice.</summary>
    public static Dictionary<string, string> ColumnsOf(InputKind kind, string[] header)
    {
        var pairs =
            from heading in header.Distinct().Except(AcrossOf(kind, header))
            from column in Mapping.ColumnsOf(kind)
            let likeness = Likeness(heading, $"{column.Heading} {Aliases.GetValueOrDefault(column.Name)}")
            where likeness > 0
            orderby Words.Bare(heading) != Words.Bare(column.Heading), -likeness, !column.IsNeededInHeader
            select (Heading: heading, Column: column.Name);
        var chosen = new Dictionary<string, string>();
        foreach (var (heading, column) in pairs.Where(pair => !chosen.ContainsValue(pair.Column)))
            chosen.TryAdd(heading, column);
        return chosen;
    }

    /// <summary>The headings of a wide file, each of which names a charge or an interval.</summary>
    public static List<string> AcrossOf(InputKind kind, string[] header)
    {
        const int FewestAcross = 3;
        var charge = kind.Columns.FirstOrDefault(column => column.Name == "charge");
        bool IsAcross(string heading) => charge is not null
            ? WordFor(charge, heading) is not null
            : kind.IntervalColumn is not null && heading is [>= '0' and <= '9', ..];
        return header.Where(IsAcross).ToList() is { Count: >= FewestAcross } across ? across : [];
    }

    /// <summary>The words that a column takes.</summary>
    public static List<string> WordsOf(Column column) =>
        column.Kind == ValueKind.Flag ? ["true", "false"] : [.. column.Choices, .. column.UsualWords];

    public static bool IsKnown(Column column, string word) => column.Kind == ValueKind.Flag
        ? Words.Flag(word) is not null
        : WordsOf(column).Contains(Words.Standard(word)) || column.Synonyms?.ContainsKey(Words.Bare(word)) == true;

    /// <summary>Null where none of the column's words is at all like it.</summary>
    public static string? WordFor(Column column, string word) => WordsOf(column)
        .Where(ours => Likeness(word, ours) > 0)
        .OrderByDescending(ours => Likeness(word, ours))
        .ThenBy(ours => Parts(ours).Count)
        .FirstOrDefault();

    private static int Likeness(string one, string other) => Parts(one).Intersect(Parts(other)).Count();

    private static List<string> Parts(string text) =>
        [.. Part().Matches(text).Select(part => part.Value.ToLowerInvariant())];

    [GeneratedRegex("[kM]Wh|RoCoF|[A-Z]+(?![a-z])|[A-Za-z][a-z]*")]
    private static partial Regex Part();
}
