using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class StorageObligations : InputKind
{
    public override string Name => "storage-obligations";

    public override string TableName => "storage_obligation";

    public override string Summary =>
        "The Trading Intervals of each day in which storage has its obligation, until the next row.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Onwards;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { Only = "for storage credits" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        FromDate.Like("2023-10-01"),
        Interval("first_interval", "18"),
        Interval("last_interval", "25"),
    ];

    public override RowFault? Check(RowValues row) => row.IsLess("last_interval", "first_interval")
        ? new("last_interval", "is before first_interval. Both are included, and lie within one Trading Day.")
        : null;

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "storage obligation intervals")
        {
            FirstRelease = 3,
            Headings =
            {
                ["from_date"] = "Trading Date",
                ["first_interval"] = "ESROI Trading Interval Start",
                ["last_interval"] = "ESROI Trading Interval End",
            },
            Rules =
            {
                ["first_interval"] = new() { Translate = MarketClock.IntervalStartingAt },
                ["last_interval"] = new() { Translate = MarketClock.IntervalStartingAt },
            },
            Merge = KeepFirst,
        },
    ];

    private static string? KeepFirst(RowValues kept, RowValues next) => kept.Values.SequenceEqual(next.Values)
        ? null
        : "this component's intervals differ from those of the day's first, which were kept. "
            + "Load the dispatch-obligations, which give each its own RCOQ.";
}
