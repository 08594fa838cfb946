using WemWarehouse.Inputs;
using static WemWarehouse.Demo.DemoFolder;

namespace WemWarehouse.Demo.Story;

/// <summary>What the demo's retailer holds itself, and what the operator later sends it.</summary>
internal sealed class RetailerFiles(SiteFolder market, SiteFolder billed, string code)
{
    private const string T = "trading_date,interval_number";

    private static readonly string[] Traded = ["contract-positions", "credit-allocations"];

    public void WriteOwn(DemoFolder folder)
    {
        void Copy(string name, IEnumerable<Row> rows, params string[] columns) => folder.Write(
            name, string.Join(',', columns), rows.Select(row => Line([.. columns.Select(column => row[column])])));

        folder.Write("settings", "setting,value", [$"participants,{code}"]);
        var meters = Own(market.Standing("meter")).FindAll(row => row.Date("from_date") >= Period.WeeklyMarketStart);
        Copy("meters", meters, "meter", "participant", "load_class", "from_date", "loss_factor");
        var readings = market.Facts("meter_reading")
            .Where(row => meters.Exists(meter => meter.Text("meter") == row.Text("meter")));
        Copy("meter-readings", readings, "trading_date", "interval_number", "meter", "consumed_mwh");
        foreach (var kind in Traded.Select(InputKinds.Named))
            Copy(kind.Name, Own(market.Facts(kind.TableName)), [.. kind.FileColumns.Select(column => column.Name)]);

        Copy("ircr-amounts", Own(market.Standing("ircr_amount")), "trading_month", "participant", "ircr_mw");
        Copy("fee-rates", market.Standing("fee_rate"), "from_date", "market_fee", "regulator_fee", "coordinator_fee");

        // A special price is not public, but the retailer knows that of the credits that it is allocated.
        var special = market.Standing("capacity_credit")
            .Where(row => row.Has("special_price") && row.Int("capacity_year") >= 2023);
        Copy("capacity-credits", special, "facility", "capacity_year", "capacity_credits_mw", "special_price");
        var years = market.Standing("capacity_year").Where(row => row.Int("capacity_year") >= 2023);
        Copy("capacity-years", years, "capacity_year", "requirement_mw");
    }

    public void WriteStatement(DemoFolder folder)
    {
        folder.Write(
            "weekly-statement",
            "trading_date,participant,charge,operator_amount",
            Own(billed.Results("daily_charge"))
                .Select(row => Line(row["trading_date"], code, row["charge"], row["amount"])));
        folder.Write("market-totals", $"{T},interval_total,value", IntervalTotals());
        folder.Write(
            "daily-totals",
            "trading_date,daily_total,value",
            from row in billed.Results("capacity_cost")
            from total in new Dictionary<string, string>
            {
                ["targeted_cost"] = "targeted_cost",
                ["shared_cost"] = "shared_cost",
                ["shortfall_mw"] = "total_uncovered_mw",
                ["ircr_mw"] = "total_ircr_mw",
            }
            select Line(row["trading_date"], total.Key, Rounded(row, total.Value)));
        folder.Write(
            "service-costs",
            "trading_date,dispatch_interval,service,service_cost",
            billed.Results("dispatch_service_cost").Select(row =>
                Line(row["trading_date"], row["dispatch_interval"], row["service"], Rounded(row, "cost_to_share"))));
        folder.Write(
            "operator-figures",
            $"{T},subject,figure,operator_value",
            Own(billed.Results("energy_trade")).Select(row =>
                Line(
                    row["trading_date"], row["interval_number"], "MARKET", "reference_price", row["reference_price"])));
    }

    private static decimal Rounded(Row row, string column) => Math.Round(row.Decimal(column), 8);

    private List<Row> Own(List<Row> rows) => rows.FindAll(row => row.Text("participant") == code);

    private IEnumerable<string> IntervalTotals()
    {
        IEnumerable<string> Of(string table, string total, string column, string? service = null) =>
            from row in billed.Results(table)
            where service is null || row.Text("charge") == $"{service}_cost"
            select Line(row["trading_date"], row["interval_number"], total, Rounded(row, column));
        string[] services = ["system_restart", "ncess", "outage_compensation"];
        return Of("market_interval", "consumption_mwh", "total_consumption_mwh")
            .Concat(Of("market_interval", "regulated_mwh", "total_regulated_mwh"))
            .Concat(Of("rocof_share", "rocof_facility_mwh", "total_facility_mwh"))
            .Concat(Of("rocof_share", "rocof_load_mwh", "total_load_mwh"))
            .Concat(Of("uplift_total", "energy_uplift", "cost_to_share"))
            .Concat(services.SelectMany(service => Of("contract_cost", service, "cost_to_share", service)))
            .Distinct();
    }
}
