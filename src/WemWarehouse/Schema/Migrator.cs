using System.Data.Common;
using System.Runtime.ExceptionServices;
using DbUp;
using DbUp.Engine;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Schema;

/// <summary>Brings a database up to date with DbUp, under both work locks and in one transaction.</summary>
internal static class Migrator
{
    public const string CreateJournal = $"""
        CREATE TABLE {MigrationPlan.JournalTable} (
            script varchar(200) NOT NULL, checksum varchar(64) NOT NULL, apply_order int NOT NULL,
            program_version varchar(40) NOT NULL, applied_at datetime2 NOT NULL);
        """;

    /// <summary>Returns what it applied.</summary>
    public static List<string> Migrate(Session session, ScriptLibrary library, Action<string>? warn = null)
    {
        using var runs = session.Lock(WorkLock.Run);
        using var loads = session.Lock(WorkLock.Load);
        var plan = MigrationPlan.Read(session, library);
        var applied = plan.Steps.ToList();
        if (!plan.IsCurrent)
            session.InTransaction(() => Upgrade(session, library, plan));

        foreach (var feature in plan.ServerFeatures)
        {
            try
            {
                // A server refuses ALTER DATABASE inside a transaction.
                if (feature.Text.Contains("ALTER DATABASE", StringComparison.Ordinal))
                    Apply(session, [feature]);
                else
                    session.InTransaction(() => Apply(session, [feature]));
            }
            catch (DbException e)
            {
                applied.Remove(feature.Path);
                var cause = Engine.Cause(e);
                warn?.Invoke($"{feature.Path} was not applied, and the next migration will try it again: {cause}");
            }
        }

        return applied;
    }

    /// <summary>The migrations, and then every view and procedure.</summary>
    public static List<Script> ScriptsOfUpgrade(ScriptLibrary library, MigrationPlan plan) =>
        [.. plan.Migrations, .. library.ObjectsInOrder()];

    /// <summary>The commands that come before an upgrade's scripts.</summary>
    public static List<string> Preparation(IDeployment deployment, ScriptLibrary library, MigrationPlan plan)
    {
        var redeployed = library.With(ScriptRole.Object).Select(script => script.ObjectName).ToHashSet();

        // Every view and procedure goes again, because one can depend on another's columns or on a changed table.
        var commands = deployment.Prepare().ToList();
        if (!plan.HasJournal)
            commands.AddRange(deployment.Commands(new("the journal", CreateJournal)));
        foreach (var path in plan.Applied.Where(p => Script.RoleOf(p) == ScriptRole.Object).Reverse())
        {
            var name = Path.GetFileNameWithoutExtension(path);
            commands.AddRange(deployment.Drop(name, redeployed.Contains(name)));
        }

        commands.Add($"""
            DELETE FROM {MigrationPlan.JournalTable}
            WHERE script NOT LIKE 'db/migrations/%' AND script NOT LIKE 'db/server/%'
            """);
        return commands;
    }

    private static void Upgrade(Session session, ScriptLibrary library, MigrationPlan plan)
    {
        Preparation(session.Deployment, library, plan).ForEach(command => session.Execute(command));
        Apply(session, [.. ScriptsOfUpgrade(library, plan), .. library.With(ScriptRole.Declaration)]);
        session.Deployment.Describe(new ViewCatalog(library).Describe(session));
        session.Call("runs.reassess");
    }

    private static void Apply(Session session, List<Script> scripts)
    {
        var host = new DbUpHost(session, scripts);
        var result = DeployChanges.To.SqlDatabase(host)
            .WithScripts(scripts.Select((s, order) => new SqlScript(s.Path, s.Path, new() { RunGroupOrder = order })))
            .WithVariablesDisabled()
            .JournalTo(host)
            .LogToNowhere()
            .Build()
            .PerformUpgrade();

        // DbUp returns a failure rather than throwing it.
        if (result.Error is DbException error && scripts.Count > 1)
        {
            var message = $"{result.ErrorScript?.Name} failed, and nothing was changed: {Engine.Cause(error)}";
            throw WarehouseException.Unreachable(message, error);
        }

        if (!result.Successful)
            ExceptionDispatchInfo.Throw(result.Error);
        host.WriteJournal();
    }
}
