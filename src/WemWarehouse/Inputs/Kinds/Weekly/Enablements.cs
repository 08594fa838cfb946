using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Enablements : InputKind
{
    public override string Name => "enablements";

    public override string TableName => "enablement";

    public override string Summary =>
        "Each facility's enablement for a frequency service, in MW, or MWs for RoCoF; no row means not enabled.";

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
        FrequencyService,
        ServiceQuantity("enablement", "25"),
        Factor("performance_factor", "1").Optional("1"),
        Quantity("enablement_minimum_mw", "0").Optional("0"),
        WeeklyPrice("minimum_offer_price", "").Optional(),
        Amount("sessm_payment", "0").Optional("0"),
        Amount("sessm_refund", "0").Optional("0"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "market schedule")
        {
            Stamp = "Dispatch Interval",
            Headings = { ["facility"] = "Facility Code" },
            ServiceHeadings =
            {
                ["regulation_raise"] = "Regulation Raise Schedule",
                ["regulation_lower"] = "Regulation Lower Schedule",
                ["contingency_raise"] = "Contingency Raise Schedule",
                ["contingency_lower"] = "Contingency Lower Schedule",
                ["rocof"] = "RoCoF Schedule",
            },
            Derives = ["service", "enablement"],
            BlankIsNoRow = "enablement",
            Caution = "one user of this file reports that its two contingency columns are swapped at source. "
                + "They were loaded as headed: check them against a facility whose enablement you know.",
            Reader = context => new ServiceColumnsReader(context, "enablement"),
        },
    ];
}
