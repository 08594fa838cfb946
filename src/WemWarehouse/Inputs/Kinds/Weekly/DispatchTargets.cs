using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class DispatchTargets : InputKind
{
    public override string Name => "dispatch-targets";

    public override string TableName => "dispatch_target";

    public override string Summary =>
        "What each facility cleared for energy, and the figures that say whether it was mispriced.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { IsSparse = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        Quantity("cleared_mw", "210"),
        WeeklyPrice("marginal_offer_price", "120").Optional(),
        Amount("congestion_rental", "0").Optional("0"),
        Flag("held", "false").Optional("false"),
        Quantity("risk_mw", "").Optional(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "market schedule")
        {
            Stamp = "Dispatch Interval",
            Headings =
            {
                ["facility"] = "Facility Code",
                ["cleared_mw"] = "Energy Schedule",
            },
            BlankIsNoRow = "cleared_mw",
        },
    ];
}
