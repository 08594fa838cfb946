using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class BankBillRates : InputKind
{
    public override string Name => "bank-bill-rates";

    public override string TableName => "bank_bill_rate";

    public override string Summary => "The Bank Bill Rate, as a fraction a year, until the next row.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Onwards;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        FromDate.Like("2023-10-01"),
        Rate("bank_bill_rate", "0.0435"),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "the Reserve Bank's table F1")
        {
            FirstRelease = 3,
            Headings =
            {
                ["from_date"] = "Series ID",
                ["bank_bill_rate"] = "FIRMMBAB30D",
            },
            Rules = { ["bank_bill_rate"] = new() { Factor = 0.01m } },
            BlankIsNoRow = "bank_bill_rate",
        },
    ];
}
