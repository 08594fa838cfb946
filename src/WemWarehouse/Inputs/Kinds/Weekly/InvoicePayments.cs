using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class InvoicePayments : InputKind
{
    public override string Name => "invoice-payments";

    public override string TableName => "invoice_payment";

    public override string Summary =>
        "When a week's invoice, or that of one of its adjustments, was paid. amount_paid is all that has been "
        + "paid on it so far, as a positive number, and blank is the whole. With neither, it is still unpaid.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.Week;

    public override bool CanMakeStale => false;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingWeek,
        Participant,
        InvoiceNumbering,
        Date("paid_date", "2024-02-07").Optional() with { IsTelltale = true },
        Cents("amount_paid", "").NotNegative().Optional(),
    ];
}
