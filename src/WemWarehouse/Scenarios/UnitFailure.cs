using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Scenarios;

/// <summary>
/// A facility sends out nothing, is enabled for nothing, and has a Forced Outage of all its credits. Prices and the
/// other facilities stay as they were.
/// </summary>
internal sealed class UnitFailure(string typed, DateOnly first, DateOnly last) : ScenarioChange(first, last)
{
    private const string Unreplaced =
        "No other plant makes up a failed unit's energy, so the Notional Wholesale Meter consumes that much less. "
        + "Its holder's figures mean nothing, and the others' shares of costs are a little high.";

    private static readonly string[] Stopped =
        ["scada", "generation", "dispatch-targets", "enablements", "facility-risks", "fcess-uplifts"];

    private readonly string facility = Words.Code(typed);

    protected internal override IEnumerable<StoredSheet> Store(Session session, Scenario scenario, Func<int> nextLoadId)
    {
        if (KnownCodes.Doubt(session, "facility", facility) is { } unknown)
            throw WarehouseException.BadRequest(unknown);

        var meters = new Selection("report.dim_meter", "meter").Where("facility", facility).Rows(session);
        Scaling[] stops =
        [
            .. Stopped.Select(kind => new Scaling($"{kind}=0", facility, First, Last) { IsOptional = true }),
            .. from meter in meters
               select new Scaling("meter-readings=0", meter.Text("meter"), First, Last)
               {
                   IsOptional = true,
                   Figure = "generated_mwh",
               },
        ];
        foreach (var stored in stops.SelectMany(stop => stop.Store(session, scenario, nextLoadId)))
            yield return stored;

        const string Outage = """
            SELECT * FROM scenarios.whole_outage
            WHERE facility = @facility AND trading_date BETWEEN @from_date AND @to_date
            """;
        Dictionary<string, object?> days = new() { ["facility"] = facility, ["from_date"] = First, ["to_date"] = Last };
        var outage = new ScenarioMerge(session, scenario, InputKinds.Named("outages"), nextLoadId())
            .Store($"{facility} fails, {Days}", Outage, days);
        yield return outage with { Warnings = [.. outage.Warnings, Unreplaced] };
    }
}
