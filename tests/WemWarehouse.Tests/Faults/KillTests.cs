using WemWarehouse.Engines.Server;
using WemWarehouse.Schema;
using WemWarehouse.Tests.Books;
using WemWarehouse.Tests.Inputs;

namespace WemWarehouse.Tests.Faults;

/// <summary>Kills the real program outright, later and later, until it gets to finish.</summary>
public sealed class KillTests
{
    [SkippableTheory]
    [BothEngines]
    public void A_killed_load_leaves_all_of_its_file_or_none(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load($"{SmallMarket.Readings}\n2010-01-01..2010-01-31,1..48,1..5,1,A");
        var file = box.Write("revision.csv", $"{SmallMarket.Readings}\n2010-01-01..2010-01-31,1..48,1..40,2,A");
        string[] either = ["7440,7440,1", "59520,119040,2"];
        const string Totals = """
            SELECT COUNT(*), SUM(consumed_mwh), (SELECT COUNT(*) FROM ops.file_load WHERE rows_added > 0)
            FROM report.meter_reading
            """;
        KillEverLater(box, ["load", file], () => Assert.Contains(box.Rows(Totals).Single(), either));
        Assert.Equal(59_520, box.Count("report.meter_reading"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_killed_run_publishes_all_or_nothing_and_the_next_command_marks_it(On engine)
    {
        using var box = SmallMarket.Loaded(engine);
        KillOnceInTheLedger(box, "2010-02");
        Assert.Equal("ready", box.Status("2010-02"));
        Assert.Equal(0, box.Count("result.reserve_share"));

        KillEverLater(box, ["settle", "2010-02"], () =>
        {
            var lines = box.Published("2010-02");
            Assert.True(lines is [] || lines.SequenceEqual(SmallMarket.FebruaryStatement));
        });
        Assert.Equal(SmallMarket.FebruaryStatement, box.Published("2010-02"));
        Assert.Equal(0, box.Count("ops.run WHERE status = 'running'"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_killed_weekly_load_leaves_each_file_whole_or_absent_and_the_published_week_as_it_was(On engine)
    {
        using var box = SmallWeek.LoadedWeek(engine);
        box.Settle(SmallWeek.Week);

        // One file goes straight to its table, one holds two kinds, one is JSON in a zip, and one is a revision.
        var starts = Enumerable.Range(0, 2_016)
            .Select(n => FormattableString.Invariant($"{new DateTime(2024, 3, 3, 8, 0, 0).AddMinutes(5 * n):s}"))
            .ToList();
        var schedule = starts.Select(start => $"\n{start},TURBINE,24,1,1,1,1,1");
        var records = starts.Select(start => $$"""{"dispatchInterval":"{{start}}","code":"WIND","quantity":3}""");
        var json = $$$"""{"data":{"facilityScadaDispatchIntervals":[{{{string.Join(',', records)}}}]}}""";
        box.Write("in/1.csv", $"{Headers.Scada}\n2024-03-03..2024-03-09,1..288,1..10,1");
        box.Write("in/2.csv", Headers.OperatorSchedule + string.Concat(schedule));
        box.Write("in/3.zip", Forms.Zip(("scada.json", Forms.Utf8(json))));
        box.Write("in/4.csv", SmallWeek.RevisedPrices);

        const string Totals = """
            SELECT
                (SELECT SUM(scada_mwh) FROM market.scada WHERE retired_load_id IS NULL),
                (SELECT COUNT(*) FROM market.dispatch_target),
                (SELECT COUNT(*) FROM market.enablement),
                (SELECT SUM(reference_price) FROM market.reference_price WHERE retired_load_id IS NULL),
                (SELECT COUNT(*) FROM ops.file_load WHERE rows_added > 0)
            """;
        string[] afterEachFile =
        [
            "4032,0,0,16800,9,published",
            "24192,0,0,16800,10,published",
            "24192,2016,10080,16800,12,published",
            "30240,2016,10080,16800,13,published",
            "30240,2016,10080,20160,14,stale",
        ];
        string State() => $"{box.Rows(Totals).Single()},{box.WeekStatus()}";
        KillEverLater(box, ["load", "in"], () =>
        {
            Assert.Contains(State(), afterEachFile);
            Assert.Equal(SmallWeek.Statement, box.PublishedWeek());
        });
        Assert.Equal(afterEachFile[^1], State());
        Assert.Equal(1, box.Count("ops.run"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_killed_weekly_run_publishes_nothing_and_leaves_the_run_before_it_standing(On engine)
    {
        using var box = SmallWeek.LoadedWeek(engine);
        KillOnceInTheLedger(box, SmallWeek.Week);
        Assert.Equal("ready", box.WeekStatus());
        Assert.Empty(box.PublishedWeek());

        var first = box.Settle(SmallWeek.Week);
        box.Load(SmallWeek.RevisedPrices);
        string[] results = ["metered_schedule", "stem_trade", "energy_trade", "participant_fee"];
        KillEverLater(box, ["settle", SmallWeek.Week], () =>
        {
            // A commit that was sent just before the kill may still be landing, so the ledger is left to settle.
            Wait.Until(() => box.Count("ops.run WHERE status = 'running'") == 0);
            var isRepublished = box.Count($"runs.published_run WHERE run_id > {first}") > 0;
            Assert.Equal(isRepublished ? SmallWeek.RevisedStatement : SmallWeek.Statement, box.PublishedWeek());
            Assert.Equal(isRepublished ? "published" : "stale", box.WeekStatus());
            Assert.All(results, table => Assert.Equal(0, box.Count(
                $"result.{table} WHERE run_id NOT IN (SELECT run_id FROM ops.run WHERE status = 'succeeded')")));
        });
        Assert.Equal(SmallWeek.RevisedStatement, box.PublishedWeek());
        box.Wem("verify", $"{first}").Exits(0);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_killed_migration_leaves_a_whole_schema_or_none(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        var everything = ScriptLibrary.BuiltIn.All.Count(script => IsOnEveryEngine(script.Role));
        int[] noneOrAll = [0, everything];
        KillEverLater(box, ["migrate"], () =>
        {
            var pending = box.Warehouse.Migrate(dryRun: true);
            Assert.Contains(pending.Count(path => IsOnEveryEngine(Script.RoleOf(path))), noneOrAll);

            // SQL Server changes some of a database's options only while nobody else is connected.
            (box.Database.Engine as ServerEngine)?.CloseIdleConnections();
        });
        Assert.Empty(box.Warehouse.Migrate(dryRun: true));
    }

    private static void KillOnceInTheLedger(Sandbox box, string period)
    {
        using (var settle = box.Start(["settle", period]))
        {
            // The first thing that a run commits is its entry in the ledger.
            bool HasCommitted() => box.Engine == On.Embedded
                ? new FileInfo(box.Location + ".wal") is { Exists: true, Length: > 0 }
                : box.Count("ops.run") > 0;
            Wait.Until(HasCommitted, pollMilliseconds: 5);
            Assert.True(settle.KillAfter(TimeSpan.FromMilliseconds(20)));
        }

        Wait.Until(() => box.Wem("runs").Exits(0).Output.Contains("abandoned", StringComparison.Ordinal));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_killed_close_leaves_the_old_draft_or_the_new(On engine)
    {
        using var box = ClosedWeek.Published(engine);
        box.Close("2024-02").Exits(0);
        box.Load(SmallWeek.RevisedPrices);
        box.Settle(SmallWeek.Week);

        // 26 days of 12,432, or of 14,352.
        string[] either = ["1,323232,323232,0", "1,373152,373152,0"];
        const string Totals = """
            SELECT
                (SELECT COUNT(*) FROM ops.month_close), (SELECT SUM(amount) FROM ops.close_day),
                (SELECT SUM(amount) FROM ops.close_tie_out), (SELECT COUNT(*) FROM ops.best_amount)
            """;
        string[] command = ["close", "2024-02", "--participant", "GENCO"];
        KillEverLater(box, command, () => Assert.Contains(box.Rows(Totals).Single(), either));
        Assert.Equal([either[1]], box.Rows(Totals));
    }

    private static void KillEverLater(Sandbox box, string[] command, Action check)
    {
        var kills = 0;
        for (var delay = TimeSpan.FromMilliseconds(150); ; delay *= 1.8)
        {
            using var process = box.Start(command);
            if (!process.KillAfter(delay))
            {
                process.Finish().Exits(0);
                break;
            }

            kills++;
            check();
        }

        check();
        Assert.True(kills > 0, "The command was never killed.");
    }

    private static bool IsOnEveryEngine(ScriptRole role) =>
        role is not (ScriptRole.ServerFeature or ScriptRole.ServerUpkeep);
}
