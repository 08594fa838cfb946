using System.CommandLine;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Scenarios;

namespace WemWarehouse.Cli.Commands;

internal sealed class ScenarioCommand : Subcommand
{
    private readonly Argument<string?> name;
    private readonly Option<string?> scale;
    private readonly Option<string?> subject;
    private readonly Option<string?> repeat;
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<bool> drop;
    private readonly Option<string?> fail;

    public ScenarioCommand()
        : base(
            "scenario",
            "Lists the scenarios, or shows, changes or drops one. \"wem settle --scenario\" runs it. No fact changes.",
            "",
            "DEAR --scale reference-prices=1.2 --from 2024-01-07 --to 2024-01-13",
            "TRIP --scale scada=0 --subject PLANT_1 --from 2024-01-09 --to 2024-01-10",
            "AHEAD --repeat 2024-01-07..2024-01-14 --from 2024-01-28 --to 2024-02-24",
            "DEAR --drop")
    {
        name =
            Argument<string?>("NAME", "The scenario, which a change makes if there is none.", ArgumentArity.ZeroOrOne);
        scale = Option<string?>("--scale", "Multiply a kind's main figure, as it now stands.", "KIND=FACTOR");
        subject =
            Option<string?>("--subject", "With --scale, only this facility, meter, participant or service.", "CODE");
        repeat = Option<string?>(
            "--repeat", "Give each day the interval data of its weekday, from these weeks in turn.", "FIRST..LAST");
        from = Option<string?>("--from", "The first Trading Day to change.", "DAY");
        to = Option<string?>("--to", "The last Trading Day to change.", "DAY");
        drop = Option<bool>("--drop", "Retire it. Its runs are kept, and still verify.");
        fail = Option<string?>("--fail", "Stop this facility, with a Forced Outage of all its credits.", "FACILITY");
    }

    public override int Run(Invocation call)
    {
        var change = ChangeOf(call);
        if (call.Get(name) is not { } named)
        {
            if (change is not null || call.Get(drop))
                throw WarehouseException.BadRequest("Name the scenario: \"wem scenario NAME ...\".");
            call.Terminal.Print(call.Database.Read(List));
        }
        else if (change is not null)
        {
            var results = call.Database.Change(session => change.Apply(session, named));
            results.ForEach(result => LoadCommand.Report(call.Terminal, result, $"Load {result.LoadId},"));
            call.Terminal.Print(NextStep(named));
        }
        else
        {
            call.Terminal.Print(call.Get(drop)
                ? call.Database.Change(session => Drop(session, named))
                : call.Database.Read(session => Describe(session, named)));
        }

        return ExitCode.Done;
    }

    public static string NextStep(string typed) =>
        $"The facts are as they were. \"wem settle PERIOD --scenario {Scenario.Named(typed)}\" runs the scenario.";

    private static Document List(Session session) => new Document("Scenarios (times are market time)").Add(
        "",
        Scenario.Current.Read(session).Without("scenario_id", "dropped_at").InMarketTime(),
        whenEmpty: "There are none. \"wem scenario --help\" shows how to make one.");

    private static Document Drop(Session session, string typed)
    {
        var scenario = Scenario.Find(session, typed);
        scenario.Drop(session);
        return new($"Dropped {scenario}. Its runs are kept until \"wem prune\".");
    }

    private static Document Describe(Session session, string typed)
    {
        var scenario = Scenario.Find(session, typed);
        string[] columns =
            ["load_id", "source_file", "kind", "rows_added", "rows_withdrawn", "first_date", "last_date"];
        var loads = new Selection("ops.file_load", columns).Where("scenario_id", scenario.Id).OrderBy("load_id");
        var runs =
            new Selection("scenarios.standing_run", "trading_period", "run_id").Where("scenario_id", scenario.Id);
        return new Document($"Scenario {scenario}")
            .Add("Loads", loads.Read(session))
            .Add("Latest runs", runs.OrderBy("trading_period").Read(session), whenEmpty: "It has not been settled.");
    }

    private ScenarioChange? ChangeOf(Invocation call)
    {
        bool[] asked =
            [call.Get(scale) is not null, call.Get(repeat) is not null, call.Get(fail) is not null, call.Get(drop)];
        if (asked.Count(isAsked => isAsked) > 1)
            throw WarehouseException.BadRequest("Give only one of --scale, --repeat, --fail and --drop.");
        if (call.Get(subject) is not null && call.Get(scale) is null)
            throw WarehouseException.BadRequest("--subject goes with --scale.");

        return (call.Get(scale), call.Get(repeat), call.Get(fail), call.Day(from), call.Day(to)) switch
        {
            (null, null, null, null, null) => null,
            (null, null, null, _, _) =>
                throw WarehouseException.BadRequest("--from and --to go with --scale, --repeat or --fail."),
            ({ } factor, _, _, { } first, { } last) => new Scaling(factor, call.Get(subject), first, last),
            (_, { } weeks, _, { } first, { } last) => new Repetition(weeks, first, last),
            (_, _, { } facility, { } first, { } last) => new UnitFailure(facility, first, last),
            _ => throw WarehouseException.BadRequest("Give the days to change, with --from DAY and --to DAY."),
        };
    }
}
