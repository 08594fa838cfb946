using WemWarehouse.Inputs.Reading;
using WemWarehouse.Inputs.Reading.Operators;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class DispatchObligations : InputKind
{
    public override string Name => "dispatch-obligations";

    public override string TableName => "dispatch_obligation";

    public override string Summary =>
        "Five-minute RCOQs, and the part of each that is for storage. The mean of all six stands in for a missing"
        + " obligations row.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsLarge => true;

    public override bool IsBackground => true;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new() { IsStandIn = true };

    public override string NotesWiderChange => "facts.note_storage_credits";

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Facility,
        Quantity("rcoq_mw", "200").NotNegative(),
        Quantity("storage_rcoq_mw", "").NotNegative().Optional(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "obligation quantities")
        {
            Stamp = "Trading Interval",
            Headings = { ["facility"] = "Facility Code" },
            AlsoNeeds = [ObligationReader.Component, .. ObligationReader.Figures],
            Derives = ["rcoq_mw", "storage_rcoq_mw"],
            Reader = context => new ObligationReader(context),
            Merge = ObligationReader.AddComponent,
        },
    ];
}
