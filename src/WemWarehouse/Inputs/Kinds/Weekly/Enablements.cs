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
        Factor("performance_factor", "1").Optional("1") with { IsDefaultedByCheck = true },
        Quantity("enablement_minimum_mw", "0").Optional("0"),
        WeeklyPrice("minimum_offer_price", "").Optional(),
        Amount("sessm_payment", "0").Optional("0"),
        Amount("sessm_refund", "0").Optional("0"),
        Flag("is_factor_stated", "") with { IsInternal = true, IsUnknownInOldRows = true },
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

                // These two are very likely swapped at source. A run decides which is which.
                ["scheduled_raise"] = "Contingency Raise Schedule",
                ["scheduled_lower"] = "Contingency Lower Schedule",
                ["rocof"] = "RoCoF Schedule",
            },
            Derives = ["service", "enablement"],
            BlankIsNoRow = "enablement",
            Reader = context => new ServiceColumnsReader(context, "enablement"),
        },
    ];

    public override RowFault? Check(RowValues row)
    {
        const long One = 1_000_000;
        var isStated = row["performance_factor"] != RowBatch.Null;
        row["is_factor_stated"] = isStated ? 1 : 0;
        if (!isStated)
            row["performance_factor"] = One;
        return null;
    }
}
