using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class OperatorInvoices : InputKind
{
    public override string Name => "operator-invoices";

    public override string TableName => "operator_invoice";

    public override string Summary =>
        "The operator's invoice for a week, or for one of its adjustments. The amount has its interest and no GST, "
        + "and is positive if it is paid to the participant. The GST has the same sign.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.Week;

    public override bool CanMakeStale => false;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingWeek,
        Participant,
        InvoiceNumbering,
        Date("invoice_date", "2024-02-05") with { IsMarketTime = true },
        Cents("invoice_amount", "-84210.55").Required(),
        Cents("gst", "-8421.06").Optional(),
        Text("invoice_number", "INV-1042").Optional(),
        Date("due_date", "2024-02-07").Optional(),
    ];

    // A wrong date would put the invoice in the wrong month's journal, for good.
    public override RowFault? Check(RowValues row) => row["invoice_date"] < row["trading_week"]
        ? new("invoice_date", "is before its week began. Dates with slashes are read day first.")
        : null;
}
