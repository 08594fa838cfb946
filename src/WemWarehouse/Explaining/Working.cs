namespace WemWarehouse.Explaining;

/// <summary>The stored working behind each charge, for one participant in one run.</summary>
internal static class Working
{
    private const string Own = "w.run_id = @run_id AND w.participant = @participant";

    /// <summary><paramref name="narrowed"/> is any further condition on w.trading_date and w.interval_number.</summary>
    public static (string Name, string Sql)[] Of(string charge, string narrowed = "") => charge switch
    {
        Charges.SpinningReserve =>
        [
            ("Reserve working", $"""
                SELECT w.participant, w.trading_date, w.interval_number, i.mcap, i.settled_mcap, i.margin, i.capacity_r_mw, i.provider_reserve_mw, i.lfr_mw,
                    i.reserve_cost, w.is_supplied, w.weight, w.total_weight, w.reserve_share, w.cost
                FROM result.reserve_share AS w
                JOIN result.availability_interval AS i ON i.run_id = w.run_id AND i.trading_date = w.trading_date AND i.interval_number = w.interval_number
                WHERE {Own}{narrowed} ORDER BY w.trading_date, w.interval_number
                """),
        ],
        Charges.CapacityRefund =>
        [
            ("Outage working", Select("refund_interval", "facility, shortfall_cause, shortfall_mw, multiplier, rate, uncapped_refund", narrowed)),
            ("Net STEM working", Select("net_stem_shortfall", "rcoq_mw, rtfo_mw, capa_mw, dsq_mw, msq_mw, shortfall_mw, multiplier, rate, uncapped_refund", narrowed)),
        ],
        Charges.Dispatch =>
        [
            ("Dispatch working", Select(
                "dispatch_payment", "facility, revision, purpose, price_basis, qualifying_mwh, loss_factor, scheduled_mwh, quantity_mwh, applicable_price, mcap, price, amount", narrowed)),
        ],
        _ => [("Consumption working", $"SELECT participant, meter, readings, net_consumed_mwh, loss_factor, adjusted_mwh FROM result.meter_consumption AS w WHERE {Own} ORDER BY meter")],
    };

    public static string Select(string table, string columns, string narrowed) =>
        $"SELECT participant, trading_date, interval_number, {columns} FROM result.{table} AS w WHERE {Own}{narrowed} ORDER BY trading_date, interval_number, 4";
}
