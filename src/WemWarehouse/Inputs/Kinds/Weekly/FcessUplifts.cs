using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class FcessUplifts : InputKind
{
    public override string Name => "fcess-uplifts";

    public override string TableName => "fcess_uplift";

    public override string Summary => "The operator's FCESS Uplift Payments, used in place of computed ones.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "only a formula that is at hand pays an uplift" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        Amount("fcess_uplift", "312.5"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "FCESS uplift payments")
        {
            Headings =
            {
                ["facility"] = "Facility Code",
                ["fcess_uplift"] = "FCESS Uplift Payment ($)",
            },
        },
    ];
}
