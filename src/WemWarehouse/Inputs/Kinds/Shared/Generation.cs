using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class Generation : InputKind
{
    public override string Name => "generation";

    public override string TableName => "generation";

    public override string Summary => "Each generator's sent-out energy.";

    public override int FirstRelease => 1;

    public override Timing Timing => Timing.Interval;

    public override Cause Cause => Cause.Generation;

    public override bool IsLarge => true;

    public override bool IsPublished => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate,
        IntervalNumber,
        Facility,
        Quantity("sent_out_mwh", "104.5"),
        Flag("synchronised", "true").Optional("true"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "facility SCADA")
        {
            Headings =
            {
                ["facility"] = "Facility Code",
                ["sent_out_mwh"] = "Energy Generated (MWh)",
            },
        },
    ];
}
