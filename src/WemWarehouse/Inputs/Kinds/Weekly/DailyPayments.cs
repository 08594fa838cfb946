using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds;

internal sealed class DailyPayments : InputKind
{
    public override string Name => "daily-payments";

    public override string TableName => "daily_payment";

    public override string Summary =>
        "Supplementary capacity payments and Intermittent Load Refunds, both positive; no row means none.";

    public override int FirstRelease => 2;

    public override Timing Timing => Timing.TradingDay;

    public override Need Need => new() { Otherwise = "there are no such payments" };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        TradingDate.Like("2024-01-08"),
        Participant,
        Choice("payment_type", "supplementary_capacity", "intermittent_load_refund").Key(),
        Amount("payment", "2400").NotNegative(),
    ];
}
