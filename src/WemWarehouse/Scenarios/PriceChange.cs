using WemWarehouse.Engines;
using WemWarehouse.Inputs.Loading;

namespace WemWarehouse.Scenarios;

/// <summary>Energy prices times a factor, in whichever kinds hold them.</summary>
internal sealed class PriceChange(string factor, DateOnly first, DateOnly last) : ScenarioChange(first, last)
{
    private static readonly (string Kind, string? Subject)[] Prices =
        [("reference-prices", null), ("dispatch-prices", "energy"), ("stem-prices", null), ("prices", null)];

    protected internal override IEnumerable<StoredSheet> Store(Session session, Scenario scenario, Func<int> nextLoadId)
    {
        var scalings = Prices.Select(each => new Scaling($"{each.Kind}={factor}", each.Subject, First, Last)
        {
            IsOptional = true,
        });
        var isEmpty = true;
        foreach (var stored in scalings.SelectMany(scaling => scaling.Store(session, scenario, nextLoadId)))
        {
            isEmpty = false;
            yield return stored;
        }

        if (isEmpty)
            throw WarehouseException.BadRequest($"There are no energy prices from {Days}, so nothing was stored.");
    }
}
