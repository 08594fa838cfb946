using WemWarehouse.Engines;
using WemWarehouse.Engines.Embedded;
using WemWarehouse.Engines.Server;
using WemWarehouse.Schema;

namespace WemWarehouse;

/// <summary>
/// Opens a session for each piece of work, sees that its schema is current, and turns engine faults into plain ones.
/// </summary>
internal sealed class Database(string location, ScriptLibrary? scripts = null)
{
    private readonly ScriptLibrary library = scripts ?? ScriptLibrary.BuiltIn;

    public Engine Engine { get; } = Engine.For(location);

    /// <summary>An embedded warehouse that nothing has been written to yet.</summary>
    public bool IsUnborn => Engine is EmbeddedEngine { Exists: false } file && !Directory.Exists(file.FullPath);

    public T Read<T>(Func<Session, T> work) => Use(Access.Read, work);

    /// <summary>For work that needs an existing warehouse.</summary>
    public T Change<T>(Func<Session, T> work) => Use(Access.Write, work);

    /// <summary>Creates an embedded warehouse if there is none. Only a migration creates one on a server.</summary>
    public T Write<T>(Func<Session, T> work) => Use(Engine is EmbeddedEngine ? Access.Create : Access.Write, work);

    public List<string> Migrate(bool dryRun) => dryRun ? [.. Pending().Plan.Steps] : Guarded(() =>
    {
        // An embedded file is migrated as it is made.
        var everything = IsUnborn ? Pending().Plan.Steps.ToList() : null;
        using var session = Engine.Open(Access.Create);
        Plan(session);
        var applied = Migrator.Migrate(session, library, Engine.Notify);
        return everything ?? applied;
    });

    public MigrationScript MigrationScript()
    {
        var (plan, deployment) = Pending();
        return new(deployment, library, plan);
    }

    /// <summary>What a migration would do. Nothing is created or changed.</summary>
    private (MigrationPlan Plan, IDeployment Deployment) Pending() => Guarded(() =>
    {
        (MigrationPlan, IDeployment) Everything(IDeployment deployment) =>
            (MigrationPlan.ForNewDatabase(library, deployment), deployment);
        if (IsUnborn)
            return Everything(new EmbeddedDeployment());
        if (Engine is ServerEngine server && server.DatabaseExists() == false)
        {
            using var master = server.OpenMaster();
            return Everything(master.Deployment);
        }

        using var session = Engine.Open(Access.Read);
        return (Plan(session), session.Deployment);
    });

    private T Use<T>(Access access, Func<Session, T> work) => Guarded(() =>
    {
        using var session = Open(access);
        return work(session);
    });

    private Session Open(Access access)
    {
        var session = Engine.Open(access);
        try
        {
            if (MakeReady(session, canWrite: access != Access.Read || Engine is ServerEngine))
                return session;
        }
        catch
        {
            session.Dispose();
            throw;
        }

        session.Dispose();
        return Open(Access.Write);
    }

    /// <summary>False if there is something to mend and the session cannot write.</summary>
    private bool MakeReady(Session session, bool canWrite)
    {
        Engine.WarnOfSettings(session);
        var plan = Plan(session);
        if (Engine is ServerEngine && !plan.IsCurrent)
        {
            // The reader role sees the views and nothing else, not even the journal.
            if (!plan.HasJournal && session.HasTable("report.statement_line"))
                return true;
            var state = plan.HasJournal ? "is older than this program" : "has no warehouse in it";
            throw WarehouseException.Unreachable($"{Engine.Name} {state}. Run \"wem migrate\".");
        }

        if (!plan.IsCurrent && !canWrite)
            return false;
        if (!plan.IsCurrent)
            Migrator.Migrate(session, library);

        return TieLooseEnds(session, canWrite);
    }

    /// <summary>Finishes what a killed process left. False if there is any and the session cannot write.</summary>
    private static bool TieLooseEnds(Session session, bool canWrite)
    {
        var loose = new Selection("runs.loose_end").First(session)!;
        var hasRunningRuns = loose.Int("running_runs") > 0;
        var hasOutdatedPreviews = loose.Flag("has_outdated_previews");
        if (!canWrite)
            return !hasRunningRuns && !hasOutdatedPreviews;

        if (hasRunningRuns)
        {
            // A run in progress holds this lock, so if it is free, the run's process is gone.
            using var runs = session.Lock(WorkLock.Run, wait: false);
            if (runs is not null)
                session.Call("runs.abandon_runs");
        }

        // A load that is under way refreshes them as it ends.
        using var loads = hasOutdatedPreviews ? session.Lock(WorkLock.Load, wait: false) : null;
        if (loads is not null)
            session.InTransaction(() => session.Call("runs.refresh_previews"));
        return true;
    }

    private MigrationPlan Plan(Session session)
    {
        var plan = MigrationPlan.Read(session, library);
        return plan.HasJournal || Engine is ServerEngine
            ? plan
            : throw WarehouseException.Unreachable(
                $"{Engine.Name} is a DuckDB file but not a WEM warehouse, and was left as it is. "
                + "Name another file with --db.");
    }

    private T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (Engine.Explain(e) is { } explained)
        {
            throw explained;
        }
    }
}
