using System.Collections.Concurrent;
using Dapper;
using DotNet.Testcontainers.Builders;
using Microsoft.Data.SqlClient;
using Testcontainers.MsSql;
using WemWarehouse.Engines;
using WemWarehouse.Engines.Server;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Support;

/// <summary>
/// The server under test: WEM_TEST_SQLSERVER, or else a container. With neither, or with WEM_TEST_SQLSERVER=none, the
/// test is skipped.
/// </summary>
internal static class TestServer
{
    private static readonly Lazy<string?> Address = new(Find);
    private static readonly ConcurrentBag<string> Spare = [];

    /// <summary>A connection string for a database that does not exist yet.</summary>
    public static string NewDatabase()
    {
        Skip.If(Address.Value is null, "There is no SQL Server: set WEM_TEST_SQLSERVER, or start Docker.");
        var name = $"wem_test_{Guid.NewGuid().ToString("N")[..12]}";
        return new SqlConnectionStringBuilder(Address.Value) { InitialCatalog = name }.ConnectionString;
    }

    /// <summary>An empty warehouse. Emptying a used one is far quicker than migrating another.</summary>
    public static string Borrow()
    {
        if (Spare.TryTake(out var used))
        {
            new Database(used).Change(Empty);
            return used;
        }

        var database = NewDatabase();
        new Warehouse(database).Migrate();
        return database;
    }

    public static void Return(string database) => Spare.Add(database);

    public static void Drop(string database)
    {
        var name = new SqlConnectionStringBuilder(database).InitialCatalog;
        var toMaster = new SqlConnectionStringBuilder(database) { InitialCatalog = "master", Pooling = false };
        using var master = new SqlConnection(toMaster.ConnectionString);
        new ServerEngine(database).CloseIdleConnections();

        // The server may take a moment to notice that a killed process has gone.
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                master.Execute($"DROP DATABASE IF EXISTS {name}", commandTimeout: 120);
                return;
            }
            catch (SqlException) when (attempt < 40)
            {
                Thread.Sleep(500);
            }
        }
    }

    public static void DropSpares()
    {
        while (Spare.TryTake(out var database))
            Drop(database);
    }

    private static Table Empty(Session session)
    {
        var hadOwnDates = new Selection("calendar.timeline_load").Any(session);
        session.Execute(string.Concat(StoredTable.Data(session).Select(table => $"DELETE FROM {table.Name};")));
        return hadOwnDates ? session.Call("calendar.refresh_timeline") : Table.Empty;
    }

    private static string? Find()
    {
        if (Environment.GetEnvironmentVariable("WEM_TEST_SQLSERVER") is { Length: > 0 } given)
            return given == "none" ? null : given;

        // Docker on Windows may be set to run only Windows containers, and SQL Server's is not one.
        try
        {
            var container = new MsSqlBuilder("mcr.microsoft.com/mssql/server:2022-latest").Build();
            container.StartAsync().GetAwaiter().GetResult();
            return container.GetConnectionString();
        }
        catch (Exception e) when (e is DockerUnavailableException || OperatingSystem.IsWindows())
        {
            return null;
        }
    }
}
