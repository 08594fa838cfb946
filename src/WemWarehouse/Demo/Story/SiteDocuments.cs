using WemWarehouse.Reports;

namespace WemWarehouse.Demo.Story;

/// <summary>The JSON documents of the demo's site, in the operator's layouts.</summary>
internal sealed class SiteDocuments(SiteFolder site)
{
    public void Write()
    {
        WriteTradingReports();
        WriteSolutions();
        var factors =
            from row in site.Standing("loss_factor")
            where row.Date("from_date") >= Period.WeeklyMarketStart
            select new
            {
                facilityCode = row["facility"],
                transmissionLossFactor = row["loss_factor"],
                distributionLossFactor = 1
            };
        var first = new { dispatchInterval = $"{site.Week.Name}T08:00:00+08:00", facilityLossFactors = factors };
        var name = $"ReferenceDispatchCase_{Compact(site.Week.First)}0800.json";
        site.Zip("loss-factors", site.Week.First, [(name, new { caseData = new[] { first } })]);

        var payments =
            from row in site.Facts("contract_payment")
            where row.Text("service") == "ncess"
            select new
            {
                dispatchInterval = Stamp(row, isHalfHour: true),
                participantCode = row["participant"],
                amountPayable = row["payment"]
            };
        site.Json("ncess", new { ncessContractDetails = payments });
    }

    private static string Stamp(Row row, bool isHalfHour = false) =>
        SiteFolder.Stamp(row, "yyyy-MM-ddTHH:mm:ss+08:00", isHalfHour);

    private static string Compact(DateOnly day) => Formats.Plain(day).Replace("-", "", StringComparison.Ordinal);

    private static ILookup<DateOnly, IGrouping<string, Row>> ByDay(List<Row> rows) =>
        rows.GroupBy(row => Stamp(row)).ToLookup(interval => interval.First().Date("trading_date"));

    private static object Uplifts(IGrouping<string, Row> interval) => new
    {
        dispatchInterval = interval.Key,
        facilities = interval.Select(row => new
        {
            facilityCode = row["facility"],
            energyUpliftPrice = row.Decimal("marginal_offer_price") - row.Decimal("reference_price"),
            upliftMispricingTrigger = 1,
        }),
    };

    private static object Risks(IGrouping<string, Row> interval) => new
    {
        dispatchInterval = interval.Key,
        facilityRisks =
            interval.Select(row => new { facilityCode = row["facility"], facilityRiskValue = row["risk_mw"] }),
    };

    private static object NetworkRisks(IGrouping<string, Row> interval) => new
    {
        dispatchInterval = interval.Key,
        networkRisks = interval.GroupBy(row => row["contingency"]).Select(causers => new
        {
            networkContingency = causers.Key,
            networkRiskValue = causers.First()["network_risk_mw"],
            associatedFacilityCodes = causers.Select(row => row["facility"]),
        }),
    };

    private static object Factors(IGrouping<object?, Row> plant)
    {
        object? Of(string service) =>
            plant.FirstOrDefault(row => row.Text("service") == service)?["performance_factor"];
        return new
        {
            facilityCode = plant.Key,
            regulationRaisePF = Of("regulation_raise"),
            regulationLowerPF = Of("regulation_lower"),
            contingencyRaisePF = Of("contingency_raise"),
            contingencyLowerPF = Of("contingency_lower"),
            rocofPF = Of("rocof"),
        };
    }

    private void WriteTradingReports()
    {
        var uplifts = ByDay(site.Results("facility_uplift"));
        var risks = ByDay(site.Results("facility_risk"));
        var networks = ByDay(site.Facts("network_risk"));
        foreach (var day in site.Week.Days)
        {
            var report = new
            {
                facilityRiskCalculations = risks[day].Select(Risks),
                networkRiskCalculations = networks[day].Select(NetworkRisks),
                energyUpliftPricesAndUpliftPaymentMispricingTriggers = uplifts[day].Select(Uplifts),
            };
            site.Zip("trading-report", day, [($"TradingDayReport_{Compact(day)}0000.json", report)]);
        }
    }

    private void WriteSolutions()
    {
        var enabled = site.Facts("enablement").ToLookup(row => Stamp(row));
        (string, object) Solution(Row needed)
        {
            var solved = new
            {
                dispatchInterval = Stamp(needed),
                facilityScheduleDetails = enabled[Stamp(needed)].GroupBy(row => row["facility"]).Select(Factors),
                rocofControlRequirements = new
                {
                    minimumRocofControlRequirement = needed["minimum_requirement"],
                    rocofControlRequirement = needed["total_requirement"],
                },
            };
            var name = $"ReferenceDispatchSolution_{SiteFolder.Stamp(needed, "yyyyMMddHHmm")}.json";
            return (name, new { primaryDispatchInterval = Stamp(needed), solutionData = new[] { solved } });
        }

        foreach (var day in site.Facts("rocof_requirement").GroupBy(row => row.Date("trading_date")))
            site.Zip("dispatch-solution", day.Key, day.Select(Solution));
    }
}
