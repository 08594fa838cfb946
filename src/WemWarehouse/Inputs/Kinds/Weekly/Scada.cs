using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Scada : InputKind
{
    public override string Name => "scada";

    public override string TableName => "scada";

    public override string Summary => "Each facility's energy in five minutes, by SCADA: positive when sent out.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override Cause Cause => Cause.Generation;

    public override bool IsLarge => true;

    public override bool IsPublished => true;

    public override Need Need => new(NeededFor.Plant) { Instead = "generation" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        SignedEnergy("scada_mwh", "17.425"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "five-minute facility SCADA")
        {
            Stamp = "Dispatch Interval",
            Headings =
            {
                ["facility"] = "Facility Code",
                ["scada_mwh"] = "Average MWh",
            },
        },
        new(this, "five-minute facility SCADA, JSON")
        {
            Json = new("facilityScadaDispatchIntervals"),
            Stamp = "dispatchInterval",
            Headings =
            {
                ["facility"] = "code",
                ["scada_mwh"] = "quantity",
            },
        },
    ];
}
