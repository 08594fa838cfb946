using System.Diagnostics;
using Dapper;
using DuckDB.NET.Data;
using Microsoft.Data.SqlClient;

namespace WemWarehouse.Tests.Faults;

public sealed class EnvironmentTests
{
    [SkippableFact]
    public void A_full_disk_is_named_and_leaves_the_warehouse_whole()
    {
        using var box = new Sandbox();
        box.Load($"{SmallMarket.Prices}\n2010-02-01,1,5");
        box.Write("large.csv", $"{SmallMarket.Readings}\n2010-01-01..2010-01-31,1..48,1..40,2,A");
        InOwnDisk(box, """
            cp wem.duckdb disk/ && cat /dev/zero > disk/filler 2>/dev/null
            "$0" load large.csv --db disk/wem.duckdb; code=$?
            cp disk/wem.duckdb* . && exit $code
            """).FailsPlainly(4, "is full");
        Assert.Equal(1, box.Count("market.price"));
        Assert.Equal(0, box.Count("market.meter_reading"));
        InOwnDisk(box, "cat /dev/zero > disk/filler 2>/dev/null; "
            + "\"$0\" report price --db wem.duckdb --out disk/prices.csv").FailsPlainly(2, "No space left");
    }

    [SkippableFact]
    public void A_read_only_folder_can_be_read_and_says_why_it_cannot_be_written()
    {
        using var box = new Sandbox();
        box.Write("prices.csv", $"{SmallMarket.Prices}\n2010-02-01,1,5");
        const string ReadOnly = "cp wem.duckdb disk/ && mount -o remount,ro,bind disk && \"$0\"";
        InOwnDisk(box, $"{ReadOnly} status --db disk/wem.duckdb").Exits(0);
        InOwnDisk(box, $"{ReadOnly} load prices.csv --db disk/wem.duckdb").FailsPlainly(4, "Read-only file system");
        InOwnDisk(box, $"{ReadOnly} load prices.csv --db disk/new.duckdb").FailsPlainly(4, "Read-only file system");
    }

    [Fact]
    public void Too_little_memory_is_named_and_nothing_is_loaded()
    {
        using var box = new Sandbox();
        box.Write("large.csv", $"{SmallMarket.Readings}\n2010-01-01..2010-01-31,1..48,1..40,2,A");
        using var load = box.Start(["load", "large.csv"], ("WEM_MEMORY_MIB", "4"));
        load.Finish().FailsPlainly(4, "Raise WEM_MEMORY_MIB");
        Assert.Equal(0, box.Count("market.meter_reading"));
    }

    [Fact]
    public void A_file_that_is_not_a_warehouse_is_left_as_it_is()
    {
        using var box = new Sandbox();
        var csv = box.Write("prices.csv", $"{SmallMarket.Prices}\n2010-02-01,1,5");
        using (var other = new DuckDBConnection($"DataSource={box.At("other.duckdb")}"))
            other.Execute("CREATE TABLE notes AS SELECT 1 AS id");

        Assert.All([csv, box.At("other.duckdb")], path =>
        {
            var before = File.ReadAllBytes(path);
            box.Wem("load", csv, "--db", path).FailsPlainly(4, "not a WEM warehouse");
            box.Wem("migrate", "--db", path).FailsPlainly(4, "not a WEM warehouse");
            Assert.Equal(before, File.ReadAllBytes(path));
        });
        box.Wem("status", "--db", box.Folder).FailsPlainly(4, "is a folder");
        box.LetGo();
        var cut = box.Write("cut.duckdb", File.ReadAllBytes(box.Location)[..20_000]);
        box.Wem("status", "--db", cut).FailsPlainly(4, "cut.duckdb");
    }

    [Theory]
    [InlineData("report.duckdb")]
    [InlineData("o'brien; a=b.duckdb")]
    public void A_warehouse_may_have_any_name(string name)
    {
        using var box = new Sandbox();
        box.LetGo();
        File.Move(box.Location, box.At(name));
        box.Wem("report", "dim_charge", "--db", box.At(name)).Exits(0).Says("spinning_reserve_cost");
    }

    [SkippableFact]
    public void A_wrong_password_is_named_and_never_shown()
    {
        using var box = new Sandbox(On.Server);
        var wrong = new SqlConnectionStringBuilder(box.Location)
        {
            IntegratedSecurity = false,
            UserID = "wem_nobody",
            Password = "Hunter2-secret",
        };
        var outcome = box.Wem("status", "--db", wrong.ConnectionString).FailsPlainly(4, "wem_nobody");
        Assert.DoesNotContain("Hunter2", outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("status", "--db", "Server=127.0.0.1;Database=wem;Password=ab;Hunter2=x")]
    [InlineData("status", "--db", "Server=127.0.0.1;Password=Hunter2")]
    [InlineData("status", "2010-02", "--db", "Server=127.0.0.1;User", "Id=sa;Password=Hunter2")]
    [InlineData("status", "Server=127.0.0.1;Pwd='Hun;ter2 Hunter2'")]
    public void A_mistyped_connection_string_does_not_show_its_password(params string[] command)
    {
        using var box = new Sandbox();
        Assert.DoesNotContain("Hunter2", box.Wem(command).Exits(2).Errors, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_connection_that_drops_mid_run_is_one_line_and_the_next_run_recovers()
    {
        using var box = SmallMarket.Loaded(On.Server);
        using var relay = new Relay(box.Location);
        using var settle = box.Start(["settle", "2010-02", "--db", relay.ConnectionString]);
        Wait.Until(() => box.Count("ops.run") > 0, pollMilliseconds: 5);
        relay.Cut();
        settle.Finish().FailsPlainly(4, "Cannot use");

        box.Settle("2010-02");
        Assert.Equal(["abandoned", "published"], box.Rows("SELECT status FROM report.dim_run ORDER BY run_id"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Results_are_the_same_under_any_locale_and_time_zone(On engine)
    {
        using var box = new Sandbox(engine);
        Outcome Run(params string[] command)
        {
            using var process = box.Start(command, ("LC_ALL", "ar_SA.UTF-8"), ("TZ", "Pacific/Kiritimati"));
            return process.Finish().Exits(0);
        }

        Run("load", box.WriteSmallMarket());
        Run("settle", "2010-02");
        Assert.Equal(SmallMarket.FebruaryStatement, box.Published("2010-02"));
        Run("report", "dispatch_payment", "--format", "csv").Says("1,2010-02,2010-02-03,5,ALPHA,BIG,10,60,600,");
    }

    /// <summary>Runs a script, in which $0 is wem, with a small disk of its own mounted at ./disk.</summary>
    private static Outcome InOwnDisk(Sandbox box, string script)
    {
        Skip.IfNot(File.Exists("/usr/bin/unshare"), "A private disk needs Linux and unshare.");
        Directory.CreateDirectory(box.At("disk"));
        var mounted = $"mount -t tmpfs -o size=32m none disk || exit 99\n{script}";
        box.LetGo();
        string[] arguments = ["--map-root-user", "--mount", "sh", "-c", mounted, Sandbox.Program];
        var start = new ProcessStartInfo("/usr/bin/unshare", arguments) { WorkingDirectory = box.Folder };
        using var process = new WemProcess(start);
        var outcome = process.Finish();
        Skip.If(
            outcome.Code == 99 || outcome.Errors.StartsWith("unshare:", StringComparison.Ordinal),
            "This machine does not allow a private mount.");
        return outcome;
    }
}
