using Dapper;
using Microsoft.Data.SqlClient;
using WemWarehouse.Engines.Server;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Schema;

/// <summary>What only a server has.</summary>
public sealed class ServerTests
{
    private const string Password = "Test-only-Pa55";
    private const string PriceDescriptions =
        "SELECT CAST(value AS nvarchar(400)) FROM sys.extended_properties WHERE major_id = OBJECT_ID('report.price')";

    [SkippableFact]
    public void Views_carry_their_descriptions()
    {
        using var box = new Sandbox(On.Server);
        var description = box.Rows($"{PriceDescriptions} AND minor_id = 0").Single();
        Assert.EndsWith("Its key is trading_date and interval_number.", description, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void On_SQL_Server_so_do_their_columns()
    {
        using var box = SqlServerOnly();
        Assert.Contains("The Marginal Cost Administered Price, as loaded ($/MWh)", box.Rows(PriceDescriptions));
    }

    [SkippableFact]
    public void A_reader_sees_the_views_and_no_table()
    {
        using var box = SmallMarket.WithFebruary(On.Server);
        As(box, "wem_reader", reader =>
        {
            box.Wem("report", "statement_line", "--db", reader).Exits(0).Says("431,006.90");
            box.Wem("report", "statement_line", "--run", "latest", "--db", reader).Exits(0).Says("431,006.90");
            box.Wem("report", "month_status", "--db", reader).Exits(0).Says("published");
            box.Wem("sql", "SELECT mcap FROM market.price", "--db", reader).Exits(2).Says("denied");
            box.Wem("settle", "2010-03", "--db", reader).Exits(4);
        });
    }

    [SkippableFact]
    public void A_loader_loads_and_an_operator_settles_and_neither_can_alter_the_past()
    {
        using var box = SqlServerOnly();
        As(box, "wem_loader", loader =>
        {
            box.Wem("load", box.WriteSmallMarket(), "--db", loader).Exits(0);
            var revised = box.Write("revised.csv", $"{SmallMarket.Prices}\n2010-03-01,1,41");
            box.Wem("load", revised, "--db", loader).Exits(0).Says("1 revised");
            box.Wem("settle", "2010-02", "--db", loader).Exits(4);
        });
        As(box, "wem_operator", operatorLogin =>
        {
            box.Wem("settle", "2010-02", "--db", operatorLogin).Exits(0);
            box.Wem("verify", "1", "--db", operatorLogin).Exits(0);
            using var connection = new SqlConnection(operatorLogin);
            Assert.Throws<SqlException>(() => connection.Execute("UPDATE market.price SET mcap = 0"));
            Assert.Throws<SqlException>(() => connection.Execute("DELETE FROM result.statement_line"));
        });
    }

    [SkippableFact]
    public void SQL_Server_gets_columnstore_snapshot_reads_and_Query_Store()
    {
        using var box = SqlServerOnly();
        var columnstores = box.Rows(
            "SELECT OBJECT_NAME(object_id) FROM sys.indexes WHERE type_desc = 'CLUSTERED COLUMNSTORE' ORDER BY 1");
        Assert.Superset(new HashSet<string> { "generation", "meter_reading", "scada" }, columnstores.ToHashSet());

        var options = box.Rows(
            "SELECT is_read_committed_snapshot_on, is_query_store_on FROM sys.databases WHERE name = DB_NAME()");
        Assert.Equal(["true,true"], options);
    }

    [SkippableFact]
    public void Migrating_SQL_Server_gives_Hangfire_its_storage()
    {
        // In a database of its own: the next test to borrow a shared one would find Hangfire's tables and jobs there.
        SqlServerOnly().Dispose();
        using var box = new Sandbox(On.Server, isMigrated: false);
        box.Wem("migrate").Exits(0);
        Assert.IsType<Hangfire.SqlServer.SqlServerStorage>(Jobs.JobStorages.For(box.Database, _ => { }));
    }

    [SkippableFact]
    public void Every_command_warns_once_while_snapshot_reads_are_off()
    {
        SqlServerOnly().Dispose();
        using var box = new Sandbox(On.Server, isMigrated: false);
        Assert.Empty(box.Wem("migrate").Exits(0).Errors);
        box.Execute("ALTER DATABASE CURRENT SET READ_COMMITTED_SNAPSHOT OFF WITH ROLLBACK IMMEDIATE");
        var warning = Assert.Single(box.Wem("status").Exits(0).Errors.Trim().Split('\n'));
        Assert.Contains("SET READ_COMMITTED_SNAPSHOT ON", warning, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_new_database_draws_no_warning_and_its_large_tables_have_one_index_each()
    {
        using var box = new Sandbox(On.Server);
        Assert.Empty(box.Wem("status").Exits(0).Errors);
        int Indexes(InputKind kind) =>
            box.Count($"sys.indexes WHERE object_id = OBJECT_ID('{kind.Table}') AND type > 0");
        Assert.All(InputKinds.All.Where(kind => kind.IsLarge), kind => Assert.Equal(1, Indexes(kind)));
    }

    [SkippableFact]
    public void Babelfish_matches_a_facilitys_intervals_by_hash_on_all_their_keys()
    {
        using var box = SmallWeek.LoadedWeek(On.Server);
        Skip.IfNot(IsBabelfish(box), "Only Babelfish has its joins chosen for it.");
        var plan = box.Database.Read(session =>
        {
            session.Execute("SET BABELFISH_SHOWPLAN_ALL ON");
            var steps = session.Query("SELECT * FROM metering.facility_interval WHERE run_id = 1");
            session.Execute("SET BABELFISH_SHOWPLAN_ALL OFF");
            return string.Join('\n', steps.Values.Select(step => step[0]));
        });
        Assert.Matches(@"Hash Cond: (?=.*trading_date)(?=.*facility).*interval_number", plan);
        Assert.DoesNotMatch(@"Merge (\w+ )?Join", plan);
    }

    [Theory]
    [InlineData("Microsoft SQL Server 2019", "15.0.4430.1", 3, false)]
    [InlineData("Microsoft SQL Server 2017", "14.0.3500.1", 4, false)]
    [InlineData("Microsoft SQL Server 2022", "16.0.1000.6", 2, true)]
    [InlineData("Microsoft SQL Server 2025", "17.0.1000.7", 3, true)]
    [InlineData("Microsoft SQL Azure", "12.0.2000.8", 5, true)]
    [InlineData("Microsoft SQL Azure", "12.0.2000.8", 8, true)]
    [InlineData("Babelfish for PostgreSQL", "12.0.2000.8", 3, true)]
    public void A_version_without_GREATEST_is_refused(string banner, string version, int edition, bool isFit)
    {
        var unfitness = new ServerFacts(banner, version, edition, ReadsSnapshots: true).Unfitness;
        Assert.Equal(isFit, unfitness is null);
        Assert.True(isFit || unfitness!.Contains($"{version}, and wem needs", StringComparison.Ordinal));
    }

    [Fact]
    public void SQL_Server_gets_its_columnstores_before_its_indexes_and_no_script_that_was_replaced()
    {
        var plan = MigrationPlan.ForNewDatabase(ScriptLibrary.BuiltIn, new EveryFeature());
        var scripts = plan.ServerFeatures.Select(script => script.ObjectName).ToList();
        string[] inOrder = ["0103_columnstore", "0107_read_committed_snapshot", "columnstores", "indexes"];
        Assert.Equal(inOrder, scripts.Intersect([.. inOrder, "0104_indexes", "0105_read_committed_snapshot"]));
    }

    private static bool IsBabelfish(Sandbox box) => box.Database.Read(session => ((ServerSession)session).IsBabelfish);

    private static Sandbox SqlServerOnly()
    {
        var box = new Sandbox(On.Server);
        if (!IsBabelfish(box))
            return box;
        box.Dispose();
        throw new SkipException("Babelfish does not have this.");
    }

    private static void As(Sandbox box, string role, Action<string> work)
    {
        var login = $"wem_test_{Guid.NewGuid().ToString("N")[..8]}";
        box.Execute($"CREATE LOGIN {login} WITH PASSWORD = '{Password}'");
        box.Execute($"CREATE USER {login} FOR LOGIN {login}");
        box.Execute($"ALTER ROLE {role} ADD MEMBER {login}");
        try
        {
            var asLogin = new SqlConnectionStringBuilder(box.Location)
            {
                IntegratedSecurity = false,
                UserID = login,
                Password = Password,
                Pooling = false,
            };
            work(asLogin.ConnectionString);
        }
        finally
        {
            box.Execute($"ALTER ROLE {role} DROP MEMBER {login}");
            box.Execute($"DROP USER {login}");
            box.Execute($"DROP LOGIN {login}");
        }
    }

    private sealed class EveryFeature : IDeployment
    {
        public string Separator => throw new NotSupportedException();

        public bool Supports(string feature) => true;

        public IEnumerable<string> Prepare() => throw new NotSupportedException();

        public IEnumerable<string> Commands(Script script) => throw new NotSupportedException();

        public IEnumerable<string> Drop(string objectName, bool isRedeployed) => throw new NotSupportedException();

        public void Describe(IEnumerable<ViewDescription> views) => throw new NotSupportedException();
    }
}
