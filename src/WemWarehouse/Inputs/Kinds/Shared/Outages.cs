using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Outages : InputKind
{
    public override string Name => "outages";

    public override string TableName => "outage";

    public override string Summary => "Outages; no row means no outage. The monthly market refunds only forced ones.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Interval;

    public override Cause Cause => Cause.Outages;

    public override bool IsPublished => true;

    public override string SettledRows =>
        "outage_type IN ('forced', 'planned', 'refund_payable_planned', 'stem_planned')";

    public override string Category => "outage_type";

    public override Need Need => new(NeededFor.Plant) { Otherwise = "no plant is out", Instead = "outage-register" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate,
        IntervalNumber,
        Facility,
        Word("outage_type", "forced").Key() with
        {
            UsualWords = ["forced", "planned", "consequential", "refund_payable_planned", "stem_planned"],
        },
        Quantity("outage_mw", "40").NotNegative(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "outages")
        {
            Headings =
            {
                ["facility"] = "Facility Code",
                ["outage_mw"] = "Ex-Post Outage (MW)",
            },
            AlsoNeeds = ["Ex-Ante Outage (MW)"],
            Reader = context => new OperatorOutageReader(context),
        },
    ];
}
