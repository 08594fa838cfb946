using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Schema;

public sealed class MigrationTests
{
    // What a later release is likely to do: add a table and a column.
    private static readonly Script Later = new("db/migrations/9000_later.sql", """
        CREATE TABLE ops.later (id int NOT NULL);
        CREATE TABLE ops.passing (id int NOT NULL);
        DROP TABLE ops.passing;
        ALTER TABLE market.price ADD remark nvarchar(40) NULL;
        """);

    [SkippableTheory]
    [BothEngines]
    public void A_dry_run_changes_nothing_and_a_second_migration_has_nothing_to_do(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        var planned = box.Wem("migrate", "--dry-run")
            .Exits(0)
            .Says("db/migrations/0001_schemas.sql", "Would apply")
            .Output.Split("Would apply")[1];
        var script = box.Wem("migrate", "--script").Exits(0).Says("CREATE TABLE market.price", "report.price").Output;
        Assert.Equal(
            ScriptLibrary.BuiltIn.With(ScriptRole.Migration).Select(migration => $"-- ==== {migration.Path}"),
            script.Split('\n').Where(line => line.StartsWith("-- ==== db/migrations/", StringComparison.Ordinal)));
        box.Wem("report", "price").FailsPlainly(4, engine == On.Server ? "wem migrate" : "There is no warehouse");
        Assert.Empty(box.Wem("migrate").Exits(0).Says($"Applied{planned}").Errors);
        box.Wem("migrate").Exits(0).Says("up to date");
        var nothing = box.Wem("migrate", "--script").Says("up to date").Output;
        Assert.DoesNotContain("CREATE", nothing, StringComparison.Ordinal);
        box.Wem("report", "price").Exits(0);
    }

    [SkippableTheory]
    [BothEngines]
    public void An_upgrade_keeps_the_data_and_is_all_or_nothing_and_the_older_program_then_refuses_it(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        box.Warehouse.Migrate();
        box.Wem("load", box.WriteSmallMarket()).Exits(0);
        box.Settle("2010-02");

        var fault = new Script("db/migrations/9001_broken.sql", "INSERT INTO ops.absent (id) VALUES (1);");
        var broken = new Database(box.Location, new([.. ScriptLibrary.BuiltIn.All, Later, fault]));
        Assert.Contains(
            "9001_broken.sql",
            Assert.Throws<WarehouseException>(() => broken.Migrate(dryRun: false)).Message,
            StringComparison.Ordinal);
        Assert.False(box.Database.Read(session => session.HasTable("ops.later")));
        Assert.Equal(SmallMarket.FebruaryStatement, box.Published("2010-02"));

        // The later version also drops a view, which must go from the database.
        var newer = new Database(
            box.Location,
            new([.. ScriptLibrary.BuiltIn.All.Where(s => s.ObjectName != "report.statement_total"), Later]));
        if (engine == On.Server)
        {
            Assert.Contains(
                "wem migrate",
                Assert.Throws<WarehouseException>(() => newer.Read(_ => 0)).Message,
                StringComparison.Ordinal);
            newer.Migrate(dryRun: false);
        }

        Assert.True(
            newer.Read(session => session.HasTable("ops.later") && !session.HasTable("report.statement_total")));
        Assert.True(newer.Change(session => WemWarehouse.Runs.Verifier.Verify(session, 1).Holds));
        box.Wem("status").FailsPlainly(4, "newer than this program").Says("9000_later.sql");
    }

    [SkippableTheory]
    [BothEngines]
    public void A_migration_that_was_edited_after_it_was_applied_is_refused_by_name(On engine)
    {
        using var box = new Sandbox(engine);
        var scripts = ScriptLibrary.BuiltIn.All.Select(script =>
            script.ObjectName == "0004_rulebook" ? script with { Text = script.Text + "-- edited" } : script);
        var edited = new Database(box.Location, new(scripts));
        Assert.Contains(
            "0004_rulebook.sql has been edited",
            Assert.Throws<WarehouseException>(() => edited.Migrate(dryRun: false)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Each_dispatch_rule_prices_every_purpose_that_a_file_may_give()
    {
        using var box = new Sandbox();
        var purposes = InputKinds.Named("dispatch-instructions").Columns.Single(c => c.Name == "purpose").Choices;
        Assert.Equal(
            box.Rows("SELECT rule_version FROM rulebook.rule_version WHERE calculation = 'dispatch'")
                .SelectMany(version => purposes.Select(purpose => $"{version},{purpose}"))
                .Order(),
            box.Rows("SELECT rule_version, purpose FROM rulebook.dispatch_price").Order());
    }

    [Fact]
    public void The_rulebook_tells_generators_from_loads_among_every_type_that_a_file_may_give()
    {
        using var box = new Sandbox();
        var types = InputKinds.Named("facilities").Columns.Single(c => c.Name == "facility_type").Choices;
        Assert.Equal(
            types.Select(type => $"{type},{(type.Split('_')[^1] is "generator" or "facility" ? "true" : "false")}")
                .Order(),
            box.Rows("SELECT facility_type, is_generator FROM rulebook.facility_type").Order());
    }

    [SkippableTheory]
    [BothEngines]
    public void The_calendar_keeps_market_time(On engine)
    {
        using var box = new Sandbox(engine);
        Assert.Equal(
            ["2006-09,480,2005", "2008-02,1392,2007", "2009-09,1440,2008", "2009-10,1488,2009"],
            box.Rows(
                "SELECT trading_month, titm, capacity_year FROM calendar.trading_month "
                + "WHERE trading_month IN ('2006-09', '2008-02', '2009-09', '2009-10') ORDER BY 1"));
        Assert.Equal(
            [
                "1,08:00,true,false",
                "28,21:30,true,false",
                "29,22:00,false,false",
                "33,00:00,false,true",
                "48,07:30,false,true",
            ],
            box.Rows("SELECT * FROM report.dim_interval WHERE interval_number IN (1, 28, 29, 33, 48) ORDER BY 1"));
        Assert.Equal(
            [
                "2011-01-03", "2011-01-26", "2011-03-07", "2011-04-22", "2011-04-25", "2011-04-26", "2011-06-06",
                "2011-10-28", "2011-12-26", "2011-12-27",
            ],
            box.Rows(
                "SELECT trading_date FROM report.dim_date "
                + "WHERE trading_month LIKE '2011%' AND is_business_day = 0 AND is_weekend = 0 ORDER BY 1"));
    }
}
