using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class FcessUpliftShares : InputKind
{
    public override string Name => "fcess-uplift-shares";

    public override string TableName => "fcess_uplift_share";

    public override string Summary =>
        "The dollars of a facility's FCESS uplift that each service bears, used in place of an even split.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsPublished => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        FrequencyService,
        Amount("uplift_share", "156.25"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "FCESS uplift payments")
        {
            FirstRelease = 2,
            Headings = { ["facility"] = "Facility Code" },
            ServiceHeadings =
            {
                ["regulation_raise"] = "FCESS Uplift Share RR ($)",
                ["regulation_lower"] = "FCESS Uplift Share RL ($)",
                ["contingency_raise"] = "FCESS Uplift Share CR ($)",
                ["contingency_lower"] = "FCESS Uplift Share CL ($)",
                ["rocof"] = "FCESS Uplift Share RCS ($)",
            },
            MayLack = ["FCESS Uplift Share RCS ($)"],
            Derives = ["service", "uplift_share"],
            BlankIsNoRow = "uplift_share",
            Reader = context => new ServiceColumnsReader(context, "uplift_share"),
        },
    ];
}
