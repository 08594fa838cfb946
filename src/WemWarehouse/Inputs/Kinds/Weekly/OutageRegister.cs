using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class OutageRegister : InputKind
{
    public override string Name => "outage-register";

    public override string TableName => "outage_register";

    public override string Summary =>
        "The operator's register of outages, which gives remaining capacity. Forced Outages are derived from it, "
        + "where outages has none.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.Span;

    public override Cause Cause => Cause.Outages;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new() { IsStandIn = true };

    public override string Version => "outage_version";

    public override Column? MainFigure => null;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Code("outage_number", "1001").Key(),
        Whole("outage_version", "1", lowest: 0).Optional("1"),
        Facility.Required(),
        Word("outage_type", "forced"),
        Word("status", "accepted"),
        Timestamp("first_start", "2024-01-08 16:10") with { IsMarketTime = true },
        Timestamp("last_start", "2024-01-09 11:15").Optional(),
        Timestamp("submitted_at", "2024-01-08 16:25").Optional(),
        Quantity("remaining_mw", "96.5"),
        FromDate.Required() with { IsInternal = true },
        Interval("from_dispatch_interval", "") with { IsInternal = true },
        ToDate with { IsInternal = true },
        Interval("to_dispatch_interval", "").Optional() with { IsInternal = true },
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "generator outages")
        {
            Headings =
            {
                ["outage_number"] = "OutageNumber",
                ["outage_version"] = "OutageVersion",
                ["outage_type"] = "OutageType",
                ["first_start"] = "CommencementInterval",
                ["last_start"] = "EndInterval",
                ["submitted_at"] = "FirstSubmissionDate",
                ["remaining_mw"] = "FacilityRAC",
            },
            AlsoNeeds = ["EndInterval", "FirstSubmissionDate"],
            Merge = KeepLatest,
        },
    ];

    public override RowFault? Check(RowValues row)
    {
        if (row.IsLess("last_start", "first_start") && row.Text("status") is "approved" or "accepted")
            return new("last_start", "is before the outage starts. It is the start of its last five minutes.");

        (row["from_date"], row["from_dispatch_interval"]) = Place(row["first_start"]);
        (row["to_date"], row["to_dispatch_interval"]) = row["last_start"] == RowBatch.Null
            ? (RowBatch.Null, RowBatch.Null)
            : Place(Math.Max(row["last_start"], row["first_start"]));
        return null;
    }

    private static (long Day, long Interval) Place(long ticks)
    {
        var (day, interval) = MarketTime.IntervalAt(new(ticks), MarketTime.DispatchIntervalMinutes);
        return (day.DayNumber, interval);
    }

    private static string? KeepLatest(RowValues kept, RowValues next)
    {
        if (next["outage_version"] >= kept["outage_version"])
            next.Values.CopyTo(kept.Values, 0);
        return null;
    }
}
