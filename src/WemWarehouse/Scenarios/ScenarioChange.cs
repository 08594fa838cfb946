using WemWarehouse.Engines;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;

namespace WemWarehouse.Scenarios;

/// <summary>A change to some days of a scenario that is made from the rows already there, and from no file.</summary>
internal abstract class ScenarioChange
{
    private const int MostDays = 732;

    protected ScenarioChange(DateOnly first, DateOnly last)
    {
        (First, Last) = (first, last);
        if (first > last)
            throw WarehouseException.BadRequest($"--from {Formats.Plain(first)} is after --to {Formats.Plain(last)}.");
        if (last.DayNumber - first.DayNumber >= MostDays)
            throw WarehouseException.BadRequest($"One change covers at most {MostDays} days. Make it in parts.");
    }

    protected DateOnly First { get; }

    protected DateOnly Last { get; }

    protected string Days => $"{Formats.Plain(First)} to {Formats.Plain(Last)}";

    /// <summary>Makes the scenario if there is none, and stores the whole change or nothing.</summary>
    public List<LoadResult> Apply(Session session, string name, string? author = null)
    {
        using var loads = session.Lock(WorkLock.Load);
        var ledger = new LoadLedger(session, author);
        return session.InTransaction(() =>
        {
            var results = new List<LoadResult>();
            foreach (var stored in Store(session, Scenario.Open(session, name, author), ledger.NextLoadId))
            {
                results.Add(stored.AsLoad(ledger.NextLoadId()));
                ledger.Record(results[^1], sha256: null, stored.Days, scenarioId: stored.ScenarioId);
            }

            return results;
        });
    }

    /// <summary>Each sheet is recorded as a load before the next is asked for.</summary>
    protected internal abstract IEnumerable<StoredSheet> Store(
        Session session, Scenario scenario, Func<int> nextLoadId);
}
