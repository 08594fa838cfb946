using System.Text.RegularExpressions;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>
/// A header by which a kind is known: the kind's own, or one that the market operator publishes. Where one of the
/// operator's files holds two kinds, each declares a layout of the same <paramref name="Name"/>.
/// </summary>
internal sealed partial record Layout(InputKind Kind, string Name)
{
    /// <summary>The heading that may stand for trading_date and dispatch_interval.</summary>
    public const string IntervalStart = "interval_start";

    /// <summary>What <see cref="Rules"/> calls the column of <see cref="Stamp"/>.</summary>
    public const string StampColumn = "stamp";

    public static IReadOnlyList<Layout> Operators { get; } =
        [.. InputKinds.All.SelectMany(kind => kind.OperatorLayouts)];

    public static IReadOnlyList<Layout> All { get; } = [.. InputKinds.All.SelectMany(OwnLayouts.Of), .. Operators];

    /// <summary>To be set for a layout that is newer than its kind. See <see cref="InputKind.FirstRelease"/>.</summary>
    public int FirstRelease { get; init; } = Kind.FirstRelease;

    /// <summary>Each column's heading, where that is not its name.</summary>
    public Dictionary<string, string> Headings { get; init; } = [];

    /// <summary>What is done to each column's cells, where they are not read as they stand.</summary>
    public Dictionary<string, CellRule> Rules { get; init; } = [];

    /// <summary>Each service's heading, in a file that has a column for each.</summary>
    public Dictionary<string, string> ServiceHeadings { get; } = [];

    /// <summary>The heading of a timestamp that gives both the Trading Day and the interval.</summary>
    public string? Stamp { get; init; }

    /// <summary>Headings that it needs besides those that its kind does.</summary>
    public IReadOnlyList<string> AlsoNeeds { get; init; } = [];

    /// <summary>Columns that the reader works out.</summary>
    public IReadOnlyList<string> Derives { get; init; } = [];

    public bool HasYearColumns { get; init; }

    /// <summary>A column whose blank means that there is no such row, and not that its value is missing.</summary>
    public string? BlankIsNoRow { get; init; }

    /// <summary>A heading under which the operator flags a row. The row loads, with a warning.</summary>
    public string? WarnsOf { get; init; }

    public JsonPath? Json { get; init; }

    /// <summary>Service headings that some years' files do not have.</summary>
    public IReadOnlyList<string> MayLack { get; init; } = [];

    /// <summary>Whether it is one of ours, or a user's mapping, and not the operator's.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The saved mapping that gives it, if one does.</summary>
    public string? Mapping { get; init; }

    /// <summary>The headings of a row's first and last time, where it stands for all between.</summary>
    public SpanHeadings? Span { get; init; }

    /// <summary>The key column whose values head the file's figures, in a wide file.</summary>
    public Column? Across { get; init; }

    /// <summary>
    /// Folds the second row into the first, where the file has several for one key. It returns any warning.
    /// </summary>
    public Func<RowValues, RowValues, string?>? Merge { get; init; }

    public Func<ReadContext, RowReader> Reader { get; init; } = context => new RowReader(context);

    public IEnumerable<string> Needed
    {
        get
        {
            string[] stamp = Stamp is null ? [] : [Stamp];
            var headings = Kind.Columns.Where(column => column.IsNeededInHeader && Gives(column)).Select(HeadingOf);
            string[] span = Span is null ? [] : [Span.First, Span.Last];
            return stamp.Concat([.. span, .. headings, .. ServiceHeadings.Values.Except(MayLack), .. AlsoNeeds])
                .Distinct();
        }
    }

    /// <summary>The Capacity Year that a heading such as 2014-15 names.</summary>
    public static int? YearOf(string heading)
    {
        if (LoneNumber().IsMatch(heading) || Dates.CapacityYear(heading, out var year) is not null)
            return null;
        return Dates.OutsideCalendar(year) is null ? year : null;
    }

    /// <summary>Whether a column is read from a cell of its own.</summary>
    public bool Gives(Column column)
    {
        var isStamped = Stamp is not null && (column.Name == Kind.TimeColumn || column.Name == Kind.IntervalColumn);
        return !isStamped && !column.IsInternal && !Derives.Contains(column.Name);
    }

    public string HeadingOf(Column column) => Headings.GetValueOrDefault(column.Name, column.Heading);

    /// <summary>What a header would need in order to fit.</summary>
    public List<string> Lacking(string[] header)
    {
        var present = header.Select(Words.Bare).ToHashSet();
        var lacking = Needed.Concat(Telltales(present)).Where(needed => !present.Contains(Words.Bare(needed))).ToList();
        if (HasYearColumns && header.All(heading => YearOf(heading) is null))
            lacking.Add("a column for each Capacity Year, such as 2014-15");
        if (Across is not null && !WideReader.Fits(this, header))
            lacking.Add($"a column for each {Across.Name}");
        if (IsOwn && Mapping is null && Kind.TakesNoOtherColumn && !present.Except([""]).All(BareHeadings().Contains))
            lacking.Add("no other column");
        return lacking;
    }

    /// <summary>Whether it reads every heading that <paramref name="other"/> needs.</summary>
    public bool Covers(Layout other)
    {
        var read = BareHeadings();
        return other.Needed.All(heading => read.Contains(Words.Bare(heading)));
    }

    [GeneratedRegex("^[0-9.,]*$")]
    private static partial Regex LoneNumber();

    private HashSet<string> BareHeadings() =>
        [.. Kind.Columns.Where(Gives).Select(HeadingOf).Concat(Needed).Select(Words.Bare)];

    private List<string> Telltales(HashSet<string> present)
    {
        var telltales = Kind.Columns.Where(column => column.IsTelltale).Select(HeadingOf).ToList();
        var hasOnlyOwnHeadings = telltales.Count > 0 && present.Except([""]).All(BareHeadings().Contains);
        return hasOnlyOwnHeadings ? [] : telltales;
    }
}
