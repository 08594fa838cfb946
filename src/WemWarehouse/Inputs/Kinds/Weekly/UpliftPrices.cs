using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class UpliftPrices : InputKind
{
    public override string Name => "uplift-prices";

    public override string TableName => "uplift_price";

    public override string Summary =>
        "The operator's Energy Uplift Price, net of the Reference Trading Price, and its mispricing trigger. They"
        + " stand where dispatch-targets has no offer.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.DispatchInterval;

    public override Cause Cause => Cause.Prices;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        WeeklyPrice("uplift_price", "35.85") with { Usual = null },
        Flag("mispriced", "true"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "trading report")
        {
            Json = new("energyUpliftPricesAndUpliftPaymentMispricingTriggers", "facilities"),
            Stamp = "dispatchInterval",
            Headings =
            {
                ["facility"] = "facilityCode",
                ["uplift_price"] = "energyUpliftPrice",
                ["mispriced"] = "upliftMispricingTrigger",
            },
        },
    ];
}
