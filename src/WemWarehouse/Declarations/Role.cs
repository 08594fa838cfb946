namespace WemWarehouse.Declarations;

/// <summary>
/// A view through which a folder speaks to the rest of the warehouse, such as fees.gap. This is the one list of them.
/// </summary>
/// <param name="Name">The view's name in the folder's schema.</param>
/// <param name="Selects">What its rows are.</param>
/// <param name="Columns">Those that it must have besides run_id, each with its type if the role is united.</param>
internal sealed record Role(string Name, string Selects, params string[] Columns)
{
    private const string Participant = "participant nvarchar(64)";
    private const string Charge = "charge varchar(40)";
    private const string Day = "trading_date date";
    private const string Interval = "interval_number smallint";
    private const string Subject = "subject nvarchar(64)";
    private const string FigureName = "figure nvarchar(64)";
    private const string Dollars = "amount decimal(24, 12)";

    private static readonly string[] GapColumns =
        ["kind", "problem", "subject", "trading_date", "from_interval", "to_interval"];

    public static Role TriggeredRun { get; } =
        new("triggered_run", "The scopes in which it is in use, where a row of some kind is not enough to say");

    public static Role Span { get; } = new("span", "Other days on which it looks back", "span", "from_date", "to_date");

    public static Role Source { get; } = new("source", "The other periods whose results it reads", "source_period");

    public static Role Dependency { get; } = new(
        "dependency",
        "The facts that it reads only in part",
        ["kind", "from_date", "to_date", "interval_number", "subject", "category"]);

    public static Role Gap { get; } =
        new("gap", "What its inputs lack. It cannot read results, because previews have none", GapColumns);

    public static Role ResultGap { get; } = new("result_gap", "What shows as missing only in its results", GapColumns);

    public static Role Offence { get; } =
        new("offence", "The rows that break a declared check", "check_name", "offender");

    public static Role Warning { get; } = new("warning", "What an analyst should know", "warning", "subject");

    public static Role Alarm { get; } = new(
        "alarm",
        "The lines whose money may be wrong. A null participant or charge stands for all",
        ["participant", "charge", "warning", "subject"]);

    public static Role Comparison { get; } =
        new("comparison", "Its figures that carry no money, beside the operator's", "participant", "differs");

    public static Role Amount { get; } = United(
        "amount",
        "Every charge by interval, or by day where it has no intervals, before any rounding",
        [Participant, Charge, Day, Interval, Dollars]);

    public static Role Line { get; } = United(
        "line", "A month's statement lines, after any cap", [Participant, Charge, "amount decimal(18, 2)"]);

    public static Role SourceFigure { get; } = United(
        "source_figure",
        "The figures of a run that a calculation of another period reads",
        ["figure nvarchar(200)", Dollars]);

    public static IReadOnlyList<Role> All { get; } =
    [
        TriggeredRun, Span, Source, Dependency, Gap, ResultGap, Offence, Warning, Alarm, Comparison, Amount,
        Line, SourceFigure,
        United(
            "line_part",
            "What statement lines hold besides their intervals",
            [Participant, Charge, "sort_order int", "part nvarchar(200)", Dollars]),
        United(
            "part",
            "What belongs outright to a facility, to the contracts or to the participant, by day",
            [Participant, Charge, Day, "part_type varchar(20)", "part nvarchar(64)", Dollars]),
        United(
            "spread",
            "What is split by a measure, each part bearing amount x its measure / total. A day's has no interval",
            [Participant, Charge, Day, Interval, "measure varchar(20)", Dollars, "total decimal(24, 15)"]),
        United("figure", "Each participant's results that carry no money", [Participant, "figure decimal(24, 12)"]),
        United(
            "computed_total",
            "The market-wide totals on which each day's charges rest, where they were computed and not supplied",
            [Participant, Charge, Day, "total varchar(40)"]),
        United(
            "unknown",
            "The totals that one participant's data cannot give, with no participant, and any line that it cannot",
            [Participant, Charge, Day, "lacking varchar(40)"]),
        United(
            "assumption",
            "The columns that were never loaded, so that a charge takes their defaults",
            [Charge, "kind varchar(40)", "problem varchar(200)"]),
        United("imbalance", "The days on which the market's charges need not net to 0", [Day]),
        United(
            "interval_figure",
            "The inputs and shares against which the operator's interval figures are held",
            [Day, Interval, Subject, FigureName, "value decimal(27, 15)"]),
        United(
            "sensitivity",
            "How many dollars each charge moves by for each unit of such a figure",
            [Day, Interval, Participant, Charge, Subject, FigureName, "dollars_a_unit decimal(24, 12)"]),
    ];

    /// <summary>Whether a view of this name under the schema calculations has every folder's rows together.</summary>
    public bool IsUnited { get; private init; }

    public IEnumerable<string> ColumnNames => Columns.Select(column => column.Split(' ')[0]);

    private static Role United(string name, string selects, string[] columns) =>
        new(name, selects, columns) { IsUnited = true };
}
