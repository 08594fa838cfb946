using static WemWarehouse.Demo.Story.SiteFolder;

namespace WemWarehouse.Demo.Story;

/// <summary>The CSV files of the demo's site, in the operator's layouts.</summary>
internal sealed class SiteTables(SiteFolder site)
{
    private const string IsoTime = "yyyy-MM-dd HH:mm:ss";

    private static readonly string[] Headings =
        ["Energy", "Contingency Raise", "Contingency Lower", "Regulation Raise", "Regulation Lower", "RoCoF"];

    private static readonly string[] Services = Array.ConvertAll(Headings, Inputs.Parsing.Words.Standard);

    private readonly int year = site.Week.First.AddMonths(-9).Year;

    public void Write()
    {
        WriteStanding();
        WritePrices();
        WriteDispatch();
        WriteObligations();
    }

    private static string Across(string suffix) => string.Join(',', Headings.Select(name => $"{name} {suffix}"));

    private static IEnumerable<object?> ByService(IEnumerable<Row> rows, string figure, IEnumerable<string> services) =>
        services.Select(service => rows.FirstOrDefault(row => row.Text("service") == service)?[figure]);

    private void WriteStanding()
    {
        var plant = site.Standing("facility")
            .FindAll(row => Inputs.Columns.WeeklyFacilityTypes.Contains(row.Text("facility_type")));
        site.Csv(
            "facilities",
            "Participant Code,Facility Code,Facility Class",
            plant.Select(row => new[] { row["participant"], row["facility"], row["facility_type"] }));
        site.Csv(
            "credits",
            $"Market Participant,Facility,{year}-{(year + 1) % 100}",
            from row in site.Standing("capacity_credit")
            where row.Int("capacity_year") == year
            select new[] { "Synthetic", row["facility"], row["capacity_credits_mw"] });
        site.Csv(
            "capacity-prices",
            "Capacity Year,Price Type,Price ($)",
            from row in site.Standing("capacity_year")
            where row.Int("capacity_year") == year
            select new[] { year, "Reserve Capacity", row["reserve_capacity_price"] });
    }

    private void WritePrices()
    {
        site.Csv(
            "clearing-prices",
            $"Dispatch Interval,{Across("Clearing Price")}",
            from prices in site.Facts("dispatch_price").GroupBy(row => Stamp(row))
            select (object?[])[prices.Key, .. ByService(prices, "clearing_price", Services)]);
        site.Csv(
            "reference-prices",
            "Trading Interval,Reference Trading Price",
            from row in site.Results("energy_trade").DistinctBy(row => Stamp(row, isHalfHour: true))
            select new[] { Stamp(row, isHalfHour: true), row["reference_price"] });
        site.Csv(
            "stem",
            "Trading Date,Interval Number,Trading Suspended,Clearing Price ($/MWh)",
            site.Facts("stem_price")
                .Select(row => new[] { row["trading_date"], row["interval_number"], "N", row["stem_price"] }));
    }

    private void WriteDispatch()
    {
        site.Csv(
            "scada",
            "Dispatch Interval,Facility Code,Average MWh",
            site.Facts("scada").Select(row => new[] { Stamp(row), row["facility"], row["scada_mwh"] }));

        // The contingency columns are swapped, as the operator's are.
        string[] swapped = [Services[2], Services[1], .. Services[3..]];
        var enabled = site.Facts("enablement");
        var byFacility = enabled.ToLookup(row => (Stamp(row), row["facility"]));
        var cleared = site.Facts("dispatch_target").ToDictionary(row => (Stamp(row), row["facility"]));
        site.Csv(
            "schedule",
            $"Dispatch Interval,Facility Code,{Across("Schedule")}",
            from key in cleared.Keys.Union(byFacility.Select(rows => rows.Key))
            let energy = cleared.GetValueOrDefault(key)?["cleared_mw"]
            select (object?[])[key.Item1, key.Item2, energy, .. ByService(byFacility[key], "enablement", swapped)]);

        object Needed(IEnumerable<Row> rows, string service) =>
            rows.Where(row => row.Text("service") == service).Sum(row => row.Decimal("enablement"));
        site.Csv(
            "requirements",
            $"Dispatch Interval,{Across("Requirement")}",
            from rows in enabled.GroupBy(row => Stamp(row))
            select (object?[])[rows.Key, .. Services.Select(service => Needed(rows, service))]);
        site.Csv(
            "fcess-uplift",
            "Trading Date,Dispatch Interval,Facility Code,FCESS Uplift Payment ($)",
            from row in site.Results("facility_fcess_uplift")
            where row.Decimal("amount") != 0
            select new[] { row["trading_date"], Stamp(row, IsoTime), row["facility"],
                Math.Round(row.Decimal("amount"), 8) });
    }

    private void WriteObligations()
    {
        var figures = string.Join(',', Inputs.Reading.Operators.ObligationReader.Figures);
        site.Csv(
            "obligations",
            $"Facility Code,Component,Trading Interval,{figures}",
            from row in site.Results("facility_obligation")
            where row.Flag("is_dispatched")
            let component = $"{row["facility"]}_{(row.Decimal("storage_mw") > 0 ? "ESR" : "NIGS")}_01"
            select (object?[])
            [
                row["facility"], component, Stamp(row, IsoTime, isHalfHour: true),
                .. Enumerable.Repeat(row["rcoq_mw"], 6),
            ]);

        var hours = site.Standing("storage_obligation").MinBy(row => row.Date("from_date"));
        string Clock(string column) => $"{MarketTime.StartOf(site.Week.First, hours!.Int(column)).TimeOfDay}"[..5];
        site.Csv(
            "storage-intervals",
            "Trading Date,ESROI Trading Interval Start,ESROI Trading Interval End",
            site.Week.Days.Select(day => new object?[] { day, Clock("first_interval"), Clock("last_interval") }));
    }
}
