using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>Charts over the days of one week or month.</summary>
internal sealed class PeriodCharts(Session session, Period period)
{
    public static int DaysPerTick(Period period) => period.Type == PeriodType.Month ? 7 : 2;

    public Chart Prices()
    {
        var (view, column, name) = period.Type == PeriodType.Month
            ? ("price", "mcap", "MCAP")
            : ("reference_price", "reference_price", "Reference Trading Price");
        return Line($"{name}, $/MWh", new ReportRequest(view, period).Read(session), column);
    }

    public IEnumerable<Chart> Position(int runId, string participant)
    {
        if (period.Type != PeriodType.Week)
            yield break;
        var position = new ReportRequest("energy_position", Participant: participant, Run: runId).Read(session);
        if (!position.Rows.Any())
            yield break;
        yield return Line("Metered energy against contract position, MWh", position, "metered_mwh") with
        {
            Beside = Points(position, "contracted_mwh"),
            Key = ["Metered", "Sold by contract and in the STEM"],
        };
    }

    public IEnumerable<Chart> Costs(int runId)
    {
        var view = period.Type == PeriodType.Week ? "statement.weekly_calculation_day" : "statement.calculation_day";
        var days = new Selection(view).OfRun(runId).Rows(session).ToLookup(row => row.Text("calculation"));
        foreach (var name in Rulebook.BuiltIn.Of(period.Type).Select(calculation => calculation.Name))
        {
            var paid = days[name].ToDictionary(row => row.Date("trading_date"), row => row.Decimal("amount"));
            if (paid.Values.All(amount => amount == 0))
                continue;
            var points = period.Days.Select(day => new Point(Labels.Day(day), paid.GetValueOrDefault(day)));
            var heading = $"{Labels.Of(name)}: paid by participants, $ a day";
            yield return new(heading, [.. points], IsLine: false, PerTick: DaysPerTick(period));
        }
    }

    public Ranking Services(int runId)
    {
        var costs = new Selection("history.service_total").OfRun(runId).OrderBy("cost DESC").Rows(session);
        var points = costs.Select(row => new Point(Labels.Of(row.Text("service")), row.Decimal("cost")));
        return new("The market's cost by service, $", [.. points]);
    }

    private Chart Line(string heading, Table rows, string column) =>
        new(heading, Points(rows, column), IsLine: true, PerTick: MarketTime.IntervalsPerDay * DaysPerTick(period));

    private List<Point> Points(Table rows, string column)
    {
        var values = rows.Rows.ToDictionary(
            row => (row.Date("trading_date"), row.Int("interval_number")), row => row[column] as decimal?);
        return
        [
            .. from day in period.Days
               from interval in Enumerable.Range(1, MarketTime.IntervalsPerDay)
               select new Point(Labels.Day(day), values.GetValueOrDefault((day, interval))),
        ];
    }
}
