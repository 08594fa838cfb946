using Dapper;
using Microsoft.Data.SqlClient;

namespace WemWarehouse.Engines.Server;

/// <summary>SQL Server, or a server that speaks its protocol.</summary>
internal sealed class ServerEngine : Engine
{
    private const int ArithmeticOverflow = 8115;
    private const int FirstUserError = 50000;

    private const string CertificateRemedy =
        "For a self-signed certificate on a network that you trust, add TrustServerCertificate=true.";

    /// <summary>Azure SQL's transient errors, such as those of a failover or of a database that is waking.</summary>
    private static readonly SqlRetryLogicBaseProvider Retries =
        SqlConfigurableRetryFactory.CreateExponentialRetryProvider(new()
        {
            NumberOfTries = 6,
            DeltaTime = TimeSpan.FromSeconds(5),
            MaxTimeInterval = TimeSpan.FromSeconds(30),
            TransientErrors = [615, 926, 4221, 10928, 10929, 40197, 40501, 40613, 49918, 49919, 49920],
        });

    private readonly SqlConnectionStringBuilder settings;
    private bool hasWarnedOfSnapshots;

    public ServerEngine(string connectionString)
    {
        try
        {
            settings = new(connectionString);
        }
        catch (Exception e)
            when (e is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            // The driver's message quotes the text it stopped at, which may be part of a password.
            throw WarehouseException.BadRequest(
                "The connection string is not valid. "
                + "Check its keywords, and put a password that holds ; or = in quotes.");
        }

        if (settings.InitialCatalog.Length == 0)
        {
            throw WarehouseException.BadRequest(
                "The connection string names no database. Add Database=wem, for example.");
        }

        // The pool otherwise remembers that a database did not exist, once it does.
        settings.PoolBlockingPeriod = PoolBlockingPeriod.NeverBlock;
        if (!settings.ShouldSerialize("Application Name"))
            settings.ApplicationName = "wem";
    }

    public override string Name => $"{settings.InitialCatalog} on {settings.DataSource}";

    public string ConnectionString => settings.ConnectionString;

    private string QuotedName => $"[{settings.InitialCatalog.Replace("]", "]]", StringComparison.Ordinal)}]";

    private string SnapshotsOn => $"ALTER DATABASE {QuotedName} SET READ_COMMITTED_SNAPSHOT ON";

    // Babelfish passes on PostgreSQL's words, with no number of their own.
    public static bool IsOverflow(Exception error) =>
        error is SqlException { Number: ArithmeticOverflow } or SqlException { Message: "numeric field overflow" };

    /// <summary>For asking what the server supports, before the database exists.</summary>
    public Session OpenMaster() => Start("master");

    /// <summary>Null if the server cannot be asked, in which case opening the database will say why.</summary>
    public bool? DatabaseExists()
    {
        try
        {
            using var master = Connect("master");
            var matches = master.ExecuteScalar<int>(
                "SELECT COUNT(*) FROM sys.databases WHERE name = @name", new { name = settings.InitialCatalog });
            return matches > 0;
        }
        catch (SqlException)
        {
            return null;
        }
    }

    public override Session Open(Access access)
    {
        // A migration may need the database to itself, and an idle connection of this process would count against it.
        if (access == Access.Create)
            CloseIdleConnections();
        try
        {
            return Start(settings.InitialCatalog);
        }
        catch (SqlException e) when (e.Class < 20 || e.Number is 4060 or 911)
        {
            if (DatabaseExists() is not { } exists)
                throw;
            if (!exists && access != Access.Create)
            {
                throw WarehouseException.Unreachable(
                    $"There is no database {Name}. Create it with \"wem migrate\".", e);
            }

            if (!exists)
                CreateDatabase();
            return Start(settings.InitialCatalog);
        }
    }

    public override void WarnOfSettings(Session session)
    {
        if (hasWarnedOfSnapshots || !((ServerSession)session).Facts.LacksSnapshots)
            return;
        hasWarnedOfSnapshots = true;
        Notify($"warning: read-committed snapshot is off in {Name}, so readers wait, and a load and a run can "
            + $"deadlock. With everyone else disconnected, have its owner run: {SnapshotsOn}");
    }

    public void CloseIdleConnections()
    {
        using var pooled = new SqlConnection(ConnectionString);
        SqlConnection.ClearPool(pooled);
    }

    public override WarehouseException? Explain(Exception exception) => exception switch
    {
        _ when Overflow(exception) is { } overflow => new(Failure.RunNotMade, overflow, exception),
        SqlException { Number: FirstUserError + 1 } e => new(Failure.RunNotMade, Cause(e), e),
        SqlException e when e.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase) =>
            WarehouseException.Unreachable($"Cannot use {Name}: {Cause(e)} {CertificateRemedy}", e),
        SqlException e => WarehouseException.Unreachable($"Cannot use {Name}: {Cause(e)}", e),
        InvalidOperationException e when e.Source == typeof(SqlConnection).Assembly.GetName().Name =>
            WarehouseException.Unreachable($"Cannot use {Name}: {Cause(e)}", e),
        _ => null,
    };

    private ServerSession Start(string database)
    {
        var connection = Connect(database);
        try
        {
            var facts = ServerFacts.Of(connection);
            return facts.Unfitness is { } unfit
                ? throw WarehouseException.Unreachable(unfit)
                : new ServerSession(connection, facts) { Notify = Notify };
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private SqlConnection Connect(string database)
    {
        var target = new SqlConnectionStringBuilder(ConnectionString) { InitialCatalog = database };
        var connection = new SqlConnection(target.ConnectionString) { RetryLogicProvider = Retries };
        try
        {
            // The driver's own retries would wait ten seconds for a database that does not exist yet.
            connection.Open(SqlConnectionOverrides.OpenWithoutRetry);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private void CreateDatabase()
    {
        using var master = Start("master");
        try
        {
            master.Execute($"CREATE DATABASE {QuotedName}");

            // This needs everyone else to be disconnected, and now is when nobody has connected yet.
            if (!master.IsBabelfish)
                master.Execute($"{SnapshotsOn} WITH NO_WAIT");
        }
        catch (SqlException) when (DatabaseExists() == true)
        {
            // Another migration made it first, or is already in it. A script under db/server tries the option again.
        }
    }
}
