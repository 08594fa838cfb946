using WemWarehouse.Engines;
using WemWarehouse.Runs;
using WemWarehouse.Scenarios;

namespace WemWarehouse.Web.Pages;

/// <summary>Why a scenario's figures may not be the answer to what was asked.</summary>
internal sealed class ScenarioCautions(Session session, Scenario scenario)
{
    private const string OfContracts =
        "A contract gives no position where a contract-positions row has a bilateral quantity. "
        + "Its own price is no part of the operator's bill, and is not counted here.";

    public List<string> Lines()
    {
        var runs = Own("scenarios.paired_run").OrderBy("trading_period").Rows(session);
        var loads = Own("facts.standing_load").OrderBy("load_id").Rows(session);
        string[] lines =
        [
            runs.Count == 0 ? "No run of this scenario has succeeded yet, so it moves nothing." : "",
            IsBehind(runs) ? "The scenario or the facts have changed since it was run. Run it again." : "",
            Staleness(runs),
            .. loads.Select(load => load.Text("message")),
            loads.Exists(load => load.Text("kind") == "bilateral-contracts") ? OfContracts : "",
        ];
        return [.. lines.Where(line => line.Length > 0).Distinct()];
    }

    private Selection Own(string view) => new Selection(view).Where("scenario_id", scenario.Id);

    private bool IsBehind(List<Row> runs)
    {
        if (runs.Count == 0)
            return false;

        var oldest = new Selection("ops.run").Where("run_id", runs.Min(run => run.Int("run_id"))).First(session)!;
        return new Selection("ops.file_load", "scenario_id").Where("load_id", ">", oldest.Int("load_id"))
            .Where("rows_added + rows_withdrawn > 0")
            .Rows(session)
            .Exists(load => !load.Has("scenario_id") || load.Int("scenario_id") == scenario.Id);
    }

    private string Staleness(List<Row> runs)
    {
        var stale = Status.StalePeriods(session).Intersect(runs.Select(run => run.Text("trading_period"))).ToList();
        return stale.Count == 0 ? "" : Doubts.Sentence(
            "These weeks are stale, so what has moved includes changes to the facts. Settle them again", stale);
    }
}
