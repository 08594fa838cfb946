using WemWarehouse.Reports;
using static WemWarehouse.Reports.Formats;

namespace WemWarehouse.Explaining;

/// <summary>Each monthly formula in words, with a run's stored values filled in.</summary>
internal static class Formulas
{
    private const string Heading = "Formula";

    public static Document Add(Document document, Figure figure, string charge) => charge switch
    {
        Charges.SpinningReserve => SpinningReserve(document, figure),
        Charges.CapacityRefund => Refund(document, figure),
        Charges.Dispatch => Dispatch(document, figure),
        Charges.Compensation => Compensation(document, figure),
        _ => Ircr(document, figure),
    };

    private static Document SpinningReserve(Document document, Figure figure)
    {
        var (own, market) = (figure.Own("reserve_cost_share"), figure.Market("availability_cost"));
        return document
            .AddFormula(
                Heading,
                "Reserve_Cost_Share = Sum(t) Reserve_Share x 0.5 x Margin x MCAP x (Capacity_R - SRQ - 0.5 x LFR) + SRPay x Sum(t) Reserve_Share / TITM",
                $"  = {Figure(own["margin_cost"])} + {Money(market["spinning_reserve_payment"])} x {Figure(own["summed_shares"])} / {market.Int("titm")}",
                $"  = {Money(own["reserve_cost_share"])}",
                $"Shares are as supplied, or else by the method {figure.Setting("reserve_share_method")}.")
            .Add("Peak and Off-Peak", figure.Query("""
                SELECT i.is_peak, i.margin, i.capacity_r_mw, i.lfr_mw, COUNT(*) AS intervals, MIN(i.settled_mcap) AS lowest_mcap, MAX(i.settled_mcap) AS highest_mcap,
                    CAST(SUM(s.cost) AS decimal(18, 2)) AS cost
                FROM result.reserve_share AS s
                JOIN result.availability_interval AS i ON i.run_id = s.run_id AND i.trading_date = s.trading_date AND i.interval_number = s.interval_number
                WHERE s.run_id = @run_id AND s.participant = @participant
                GROUP BY i.is_peak, i.margin, i.capacity_r_mw, i.lfr_mw ORDER BY i.is_peak DESC
                """));
    }

    private static Document Refund(Document document, Figure figure)
    {
        var (own, rate) = (figure.Own("participant_refund"), figure.Market("refund_rate"));
        var titm = figure.Query("SELECT m.titm FROM ops.run_scope AS s JOIN calendar.trading_month AS m ON m.trading_month = s.trading_month WHERE s.run_id = @run_id").Rows.Single();
        return document
            .AddFormula(
                Heading,
                "Capacity Cost Refund = max(0, min(Forced Outage refunds + Net STEM refund, the year's capacity value - the year's earlier refunds))",
                $"  = max(0, min({Money(own["forced_outage_refund"])} + {Money(own["net_stem_refund"])}, {Money(own["capacity_value"])} - {Money(own["earlier_refunds"])}))",
                $"  = {Money(own["capacity_cost_refund"])}",
                "Each interval's refund = multiplier x Y x shortfall",
                $"Y = annual price / 12 / TITM = {Figure(rate["annual_price"])} / 12 / {titm.Int("titm")} = {Figure(rate["y"])}, with refund_price_basis={figure.Setting("refund_price_basis")}")
            .Add("Facilities, each under its own cap", figure.Query("""
                SELECT f.facility, f.uncapped_refund, CAST(f.capacity_value AS decimal(18, 2)) AS capacity_value, f.earlier_refunds, f.refund,
                    o.owner_part, CAST(o.refund AS decimal(18, 2)) AS borne
                FROM result.owner_refund AS o JOIN result.facility_refund AS f ON f.run_id = o.run_id AND f.facility = o.facility
                WHERE o.run_id = @run_id AND o.participant = @participant ORDER BY f.facility
                """))
            .Add("Capacity value = credits x price x days held / days in the year", figure.Query("""
                SELECT facility, capacity_credits_mw, credit_price, days_held, days_in_year, CAST(capacity_value AS decimal(18, 2)) AS capacity_value
                FROM result.capacity_value WHERE run_id = @run_id AND participant = @participant ORDER BY facility
                """));
    }

    private static Document Dispatch(Document document, Figure figure) => document
        .AddFormula(Heading, "DIP = Sum(t) (qualifying quantity - Loss Factor x (Resource Plan + Balancing Support + Network Control)) x price")
        .Add("By facility and purpose", figure.Query("""
            SELECT facility, purpose, price_basis, COUNT(*) AS instructions, CAST(SUM(quantity_mwh) AS decimal(20, 12)) AS quantity_mwh,
                MIN(price) AS lowest_price, MAX(price) AS highest_price, CAST(SUM(amount) AS decimal(18, 2)) AS amount
            FROM result.dispatch_payment WHERE run_id = @run_id AND participant = @participant
            GROUP BY facility, purpose, price_basis ORDER BY facility, purpose, price_basis
            """));

    private static Document Compensation(Document document, Figure figure)
    {
        var (own, share) = (figure.Own("compensation"), figure.Own("consumption_share"));
        return document
            .AddFormula(
                Heading,
                "COCSA = own compensation - Consumption_Share x all compensation",
                $"  = {Money(own["own_compensation"])} - {Figure(own["consumption_share"])} x {Money(own["total_compensation"])}",
                $"  = {Money(own["amount"])}",
                share.Flag("is_supplied")
                    ? "Consumption_Share was supplied."
                    : $"Consumption_Share = {Figure(share["adjusted_mwh"])} MWh / {Figure(share["total_adjusted_mwh"])} MWh")
            .Add("Largest meters", figure.Query("""
                SELECT meter, readings, net_consumed_mwh, loss_factor, adjusted_mwh FROM result.meter_consumption
                WHERE run_id = @run_id AND participant = @participant ORDER BY adjusted_mwh DESC, meter OFFSET 0 ROWS FETCH NEXT 10 ROWS ONLY
                """));
    }

    private static Document Ircr(Document document, Figure figure)
    {
        var (own, load, ratio) = (figure.Own("ircr"), figure.Own("customer_load"), figure.Market("ircr_ratio"));
        return document
            .AddFormula(
                Heading,
                "IRCR = (ILRCR + NTDL_Ratio x NTDL + TDL_Ratio x (TDL - DSM) + new meters) x Total_Ratio",
                $"  = ({Figure(load["ilrcr_mw"])} + {Figure(ratio["ntdl_ratio"])} x {Figure(load["ntdl_mw"])} + {Figure(ratio["tdl_ratio"])} x "
                    + $"({Figure(load["tdl_mw"])} - {Figure(load["dsm_mw"])}) + {Figure(load["new_meter_mw"])}) x {Figure(ratio["total_ratio"])}",
                $"  = {Figure(own["ircr_mw"])} MW",
                ratio.Flag("is_supplied") ? "The ratios were supplied." : $"The ratios follow from RR = {Figure(ratio["requirement_mw"])} MW and FL = {Figure(ratio["peak_demand_mw"])} MW.")
            .Add("Largest meters", figure.Query("""
                SELECT meter, load_class, is_new, meter_requirement_mw, days_held, days_in_month FROM result.meter_requirement
                WHERE run_id = @run_id AND participant = @participant ORDER BY meter_requirement_mw DESC, meter OFFSET 0 ROWS FETCH NEXT 10 ROWS ONLY
                """))
            .Add("Peak intervals", figure.Query(
                "SELECT peak_set, trading_date, interval_number, demand_mw, is_supplied FROM result.peak_interval WHERE run_id = @run_id ORDER BY peak_set, trading_date, interval_number"));
    }
}
