using System.Globalization;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class ContractPayments : InputKind
{
    public override string Name => "contract-payments";

    public override string TableName => "contract_payment";

    public override string Summary => "Payments for System Restart, NCESS and outage compensation; no row means none.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Interval;

    public override bool IsOwn => true;

    public override Need Need => new() { Otherwise = "nobody is paid under a contract" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        IntervalNumber,
        Participant,
        Choice("service", "system_restart", "ncess", "outage_compensation").Key(),
        Amount("payment", "185.25"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "NCESS contracts")
        {
            FirstRelease = 3,
            Json = new("ncessContractDetails"),
            Stamp = "dispatchInterval",
            Headings =
            {
                ["participant"] = "participantCode",
                ["payment"] = "amountPayable",
            },
            Derives = ["service"],
            Rules =
            {
                ["service"] = new() { Constant = "ncess" },
                [Layout.StampColumn] = new() { Translate = StartOfHalfHour },
            },
            BlankIsNoRow = "payment",
            Merge = Add,
        },
    ];

    private static string StartOfHalfHour(string stamp) => Dates.Timestamp(stamp, out var time) is null
        ? time.AddMinutes(-(time.Minute % MarketTime.IntervalMinutes)).ToString("s", CultureInfo.InvariantCulture)
        : stamp;

    private static string? Add(RowValues kept, RowValues next)
    {
        kept["payment"] += next["payment"];
        return null;
    }
}
