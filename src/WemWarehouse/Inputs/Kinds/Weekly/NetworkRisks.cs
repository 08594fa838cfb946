using System.IO.Hashing;
using System.Text;
using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class NetworkRisks : InputKind
{
    public override string Name => "network-risks";

    public override string TableName => "network_risk";

    public override string Summary =>
        "Each network contingency's Network Risk, in a row for each facility that causes it.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.DispatchInterval;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new(NeededFor.Plant) { Otherwise = "no network contingency counts" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        DispatchInterval,
        DerivedIntervalNumber,
        Code("contingency", "NORTH_LINE").Key(),
        Facility,
        Quantity("network_risk_mw", "300"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "trading report")
        {
            FirstRelease = 3,
            Json = new("networkRiskCalculations", "networkRisks", "associatedFacilityCodes"),
            Stamp = "dispatchInterval",
            Headings =
            {
                ["contingency"] = "networkContingency",
                ["facility"] = "associatedFacilityCodes",
                ["network_risk_mw"] = "networkRiskValue",
            },
            Rules =
            {
                ["contingency"] = new() { Translate = Shortened },

                // The greatest contingency keeps lesser ones out even if it has no causer.
                ["facility"] = new() { Translate = code => code.Length == 0 ? "NONE" : code },
            },
            Merge = KeepGreatest,
        },
    ];

    // The operator's names run past the length of a code, and may differ only at the end.
    private static string Shortened(string name) => name.Length <= 64
        ? name
        : $"{name[..55]}~{Crc32.HashToUInt32(Encoding.UTF8.GetBytes(name)):X8}";

    private static string? KeepGreatest(RowValues kept, RowValues next)
    {
        kept["network_risk_mw"] = Math.Max(kept["network_risk_mw"], next["network_risk_mw"]);
        return null;
    }
}
