using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Scenarios;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web;

/// <summary>What the pages can do to a scenario.</summary>
internal static class ScenarioActions
{
    private const int MostWeeks = 106;

    public static Deed Change(Visit visit)
    {
        var (database, author, name) = (visit.Database, visit.Author, Scenario.Named(visit["scenario"] ?? ""));
        Action apply;
        if (visit["change"] == "contract")
        {
            var kind = InputKinds.Named("bilateral-contracts");
            var terms = new TypedRows(kind, [[.. kind.FileColumns.Select(column => visit[column.Name])]]);
            apply = () => terms.Load(database, author, name);
        }
        else
        {
            var change = ChangeOf(visit);
            apply = () => database.Change(session => change.Apply(session, name, author));
        }

        return new Deed($"Changing {name}", _ =>
        {
            apply();
            return Links.Scenario(name);
        }).On(Subject.OfScenario(name));
    }

    /// <summary>It stops at the first week that fails, whose run says why.</summary>
    public static Deed Settle(Visit visit)
    {
        var (database, author, name) = (visit.Database, visit.Author, Scenario.Named(visit.Required("scenario")));
        var periods = Period.ParseRange($"{Formats.Plain(Day(visit, "from"))}..{Formats.Plain(Day(visit, "to"))}");
        var options = new SettleOptions { Scenario = name, AllowGaps = visit["allow_gaps"] is not null };
        if (periods.Count > MostWeeks)
            throw WarehouseException.BadRequest($"Run at most {MostWeeks} weeks at a time.");

        return new Deed($"Running {name}", progress =>
        {
            foreach (var period in periods)
            {
                progress($"Settling {period}");
                var request = RunRequest.From(period, options) with { StartedBy = author };
                if (database.Change(session => Settler.Settle(session, request)) is { Succeeded: false } failed)
                    return Links.Run(failed.RunId);
            }

            return Links.Scenario(name);
        }).On(Subject.OfScenario(name));
    }

    public static Deed Drop(Visit visit)
    {
        var (database, name) = (visit.Database, Scenario.Named(visit.Required("scenario")));
        return new Deed($"Dropping {name}", _ => database.Change(session =>
        {
            Scenario.Find(session, name).Drop(session);
            return ScenarioPages.Root.Address;
        })).On(Subject.OfScenario(name));
    }

    private static DateOnly Day(Visit visit, string name) =>
        visit.Day(name) ?? throw WarehouseException.BadRequest("Give each of the form's dates.");

    private static ScenarioChange ChangeOf(Visit visit)
    {
        var (first, last, factor) = (Day(visit, "from"), Day(visit, "to"), visit["factor"] ?? "");
        string Week(string name) => Formats.Plain(Day(visit, name));
        return visit["change"] switch
        {
            "prices" => new PriceChange(factor, first, last),
            "load" => new Scaling($"meter-readings={factor}", visit["code"], first, last),
            "fail" => new UnitFailure(visit.Required("code"), first, last),
            "repeat" => new Repetition($"{Week("first_week")}..{Week("last_week")}", first, last),
            _ => throw WarehouseException.BadRequest("There is no such change."),
        };
    }
}
