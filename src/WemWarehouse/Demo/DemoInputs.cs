using WemWarehouse.Reports;
using static WemWarehouse.Demo.DemoFolder;
using static WemWarehouse.Demo.DemoMarket;

namespace WemWarehouse.Demo;

/// <summary>The demo market as ordinary input files.</summary>
internal sealed class DemoInputs(DemoMarket market, DemoFolder folder)
{
    private const string T = "trading_date,interval_number";
    private static readonly string[] Purposes = ["energy", "energy", "spinning_reserve", "dispatch_support", "load_following", "system_restart"];

    private IEnumerable<string> Months => market.Months.Select(Formats.Month);

    private IEnumerable<int> Years => market.Months.Select(month => month.AddMonths(-9).Year).Distinct();

    public static IEnumerable<(DateOnly Day, int Interval)> Intervals(IEnumerable<DateOnly> days) => days.SelectMany(day => Enumerable.Range(1, 48).Select(i => (day, i)));

    public void Write(bool asNem12)
    {
        WriteStandingData();
        WriteMarketData();
        WriteDispatch();
        new DemoMeters(market, folder).Write(asNem12);
        DemoRegisters.Write(market, folder);
    }

    /// <summary>Late corrections to the first month: three days of prices, and an outage that nobody had reported.</summary>
    public void WriteRevision()
    {
        var days = Intervals(Span(FirstDay.AddDays(10), FirstDay.AddDays(12))).ToList();
        folder.Write("prices", $"{T},mcap", days.Select(t => Line(t.Day, t.Interval, Mcap(t.Day, t.Interval) + 18.5m)));
        folder.Write("outages", $"{T},facility,outage_type,outage_mw", days.Take(20).Select(t => Line(t.Day, t.Interval, market.Facilities[0].Code, "forced", 95)));
    }

    private void WriteStandingData()
    {
        // The second plant is sold in mid-February, and the first wind farm is commissioned late in January.
        folder.Write("facilities", "facility,participant,facility_type,from_date,to_date,commissioned_date", market.Facilities.SelectMany(f => f.Index == 1
            ? [Line(f.Code, f.Participant, f.Type, "2008-10-01", "2010-02-14", null), Line(f.Code, "HILLS_GAS", f.Type, "2010-02-15", null, null)]
            : new[] { Line(f.Code, f.Participant, f.Type, "2008-10-01", null, !f.IsIntermittent ? null : f.Index == 3 ? "2010-01-25" : "2008-10-01") }));
        folder.Write("loss-factors", "facility,from_date,loss_factor", market.Facilities.Select(f => Line(f.Code, "2008-10-01", (9_800 + Noise(20, f.Index, 0, 600)) / 10_000m)));
        folder.Write("capacity-years", "capacity_year,reserve_capacity_price,max_reserve_capacity_price,requirement_mw,peak_demand_mw",
            Years.Select(year => Line(year, 105_000 + ((year - 2009) * 12_000), 140_000 + ((year - 2009) * 12_000), 4_600, 4_200)));
        folder.Write("capacity-credits", "facility,capacity_year,capacity_credits_mw",
            Years.SelectMany(year => market.Facilities.Select(f => Line(f.Code, year, f.IsIntermittent ? f.Megawatts * 0.4m : f.Megawatts))));
    }

    private void WriteMarketData()
    {
        var intervals = Intervals(market.Days).ToList();
        folder.Write("prices", $"{T},mcap", intervals.Select(t => Line(t.Day, t.Interval, Mcap(t.Day, t.Interval))));
        folder.Write("system-demand", $"{T},demand_mw", Intervals(Span(FirstHotSeason, market.LastDay)).Select(t => Line(t.Day, t.Interval, Load(t.Day, t.Interval) * 2.9m)));
        folder.Write("generation", $"{T},facility,sent_out_mwh",
            intervals.SelectMany(t => market.Facilities.Select(f => Line(t.Day, t.Interval, f.Code, SentOutMwh(f, t.Day, t.Interval)))));
        folder.Write("outages", $"{T},facility,outage_type,outage_mw", intervals.SelectMany(t => market.Facilities
            .Where(f => ForcedOutageMw(f, t.Day) > 0)
            .Select(f => Line(t.Day, t.Interval, f.Code, "forced", ForcedOutageMw(f, t.Day)))));
        folder.Write("stem-positions", $"{T},participant,capa_mw,dsq_mw,msq_mw", intervals
            .Where(t => t.Day.Day % 7 == 3 && t.Interval is > 10 and < 21)
            .Select(t => Line(t.Day, t.Interval, market.Facilities[0].Participant, 5_000, 200, 150 + Noise(21, 0, Moment(t.Day, t.Interval), 70))));
        folder.Write("ancillary-parameters", "trading_month,margin_peak,margin_off_peak,capacity_r_peak_mw,capacity_r_off_peak_mw,lfr_mw",
            Months.Select(month => Line(month, 0.15m, 0.12m, 230, 205, 30)));
        folder.Write("provider-reserve", $"{T},provider,spinning_reserve_mw", intervals.Select(t => Line(t.Day, t.Interval, "OREFIELD", t.Interval <= 28 ? 42 : 35)));
        folder.Write("provider-payments", "trading_month,provider,spinning_reserve_payment,load_following_payment", Months.Select(month => Line(month, "OREFIELD", 88_000, 6_500)));
        folder.Write("compensation", "trading_month,participant,commitment_compensation,outage_compensation",
            Months.Select((month, i) => Line(month, market.Facilities[i % Math.Min(3, market.Facilities.Count)].Participant, 20_000 + Noise(22, i, 0, 30_000), 4_250.5m)));
    }

    private void WriteDispatch()
    {
        var instructed = market.Days.SelectMany(day => market.Facilities
            .Where(f => f.Type == "scheduled_generator" && Noise(23, f.Index, day.DayNumber, 6) == 0)
            .SelectMany(f => Enumerable.Range(15, 4).Select(interval => (Day: day, Interval: interval, Facility: f))));
        folder.Write("dispatch-instructions", $"{T},facility,revision,purpose,qualifying_mwh,resource_plan_mwh,applicable_price,contracted_price", instructed.SelectMany(i =>
        {
            // An instruction is revised on a day when the first plant has a Forced Outage.
            var revisions = ForcedOutageMw(market.Facilities[0], i.Day) > 0 ? 2 : 1;
            return Enumerable.Range(1, revisions).Select(revision => Line(
                i.Day, i.Interval, i.Facility.Code, revision, Purposes[Noise(24, i.Facility.Index, i.Day.DayNumber, Purposes.Length)],
                i.Facility.Megawatts * (0.36m + (0.05m * revision)), i.Facility.Megawatts * 0.3m, 210, 165));
        }));
        folder.Write("curtailments", $"{T},facility,instructed_mwh,estimated_reduction_mwh,resource_plan_mwh", market.Facilities.Where(f => f.IsIntermittent).SelectMany(f =>
            new[] { Line(FirstDay.AddDays(26), 38, f.Code, 10, 7.5m, null), Line(FirstDay.AddDays(26), 39, f.Code, 10, null, 16) }));
    }
}
