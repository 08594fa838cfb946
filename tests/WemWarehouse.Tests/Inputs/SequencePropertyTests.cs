using CsCheck;
using static WemWarehouse.Tests.Support.SmallMarket;
using static WemWarehouse.Tests.Support.SmallWeek;

namespace WemWarehouse.Tests.Inputs;

/// <summary>Random loads, revisions and withdrawals of prices, in the small week and the one after it.</summary>
public sealed class SequencePropertyTests
{
    private const int Steps = 24;

    private static readonly string[] Slots = ["2024-02-10,47", "2024-02-10,48", "2024-02-11,1", "2024-02-11,2"];

    [SkippableTheory]
    [BothEngines(1UL)]
    [InlineData(On.Embedded, 2UL)]
    public void The_facts_are_those_of_the_loads_that_remain_and_a_week_that_is_not_stale_is_right(
        On engine, ulong seed)
    {
        var random = new PCG(3, seed);
        int Below(int count) => Gen.Int[0, count - 1].Generate(random, null, out _);
        using var box = LoadedWeek(engine);
        box.Settle(Week);
        var remaining = new SortedDictionary<int, Dictionary<string, int>>();
        var (withdrawals, published) = (0, 0);
        for (var step = 1; step <= Steps; step++)
        {
            if (remaining.Count > 1 && Below(2) == 0)
            {
                var loadId = remaining.Keys.ElementAt(Below(remaining.Count));
                box.Warehouse.Withdraw(loadId);
                remaining.Remove(loadId);
                withdrawals++;
            }
            else
            {
                // No two loads give the same price, because a row that only repeats another is not stored.
                var prices = Slots.Where(_ => Below(3) == 0).DefaultIfEmpty(Slots[^1])
                    .ToDictionary(slot => slot, _ => 50 + step);
                var rows = string.Join('\n', prices.Select(price => $"{price.Key},{price.Value}"));
                var file = box.Write($"{step}.csv", $"{T},reference_price\n{rows}");
                remaining[box.Warehouse.Load([file]).Single().LoadId] = prices;
            }

            var facts = new SortedDictionary<string, int>(StringComparer.Ordinal) { [Slots[0]] = 50, [Slots[1]] = 50 };
            foreach (var (slot, price) in remaining.Values.SelectMany(prices => prices))
                facts[slot] = price;
            Assert.Equal(facts.Select(fact => $"{fact.Key},{fact.Value}"), Current(box));

            if (box.WeekStatus() == "stale" && step % 6 == 0)
                box.Settle(Week);
            if (box.WeekStatus() == "stale")
                continue;

            // GENCO sells 4 MWh an interval at the price.
            var energy = 4 * ((334 * 50) + facts[Slots[0]] + facts[Slots[1]]);
            Assert.Contains($"GENCO,energy_trading,{energy}", box.PublishedWeek());
            published++;
        }

        Assert.InRange(withdrawals, 4, Steps);
        Assert.InRange(published, 5, Steps - 1);
    }

    private static List<string> Current(Sandbox box) => box.Rows("""
        SELECT trading_date, interval_number, reference_price
        FROM market.reference_price
        WHERE retired_load_id IS NULL
            AND (trading_date > '2024-02-10' OR (trading_date = '2024-02-10' AND interval_number > 46))
        ORDER BY 1, 2
        """);
}
