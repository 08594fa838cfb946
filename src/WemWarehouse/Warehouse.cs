using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse;

/// <summary>
/// A settlement warehouse. Each call opens the database and closes it again, so an instance holds nothing and can be
/// shared between threads. A request that cannot be met throws <see cref="WarehouseException"/>.
/// </summary>
public sealed class Warehouse
{
    /// <param name="database">A file path for the embedded engine, or a SQL Server connection string.</param>
    public Warehouse(string database)
        : this(new Database(database))
    {
    }

    internal Warehouse(Database database) => Database = database;

    internal Database Database { get; }

    /// <summary>Told what long work is doing.</summary>
    internal Action<string> Progress { get; init; } = _ => { };

    /// <summary>Creates or upgrades the schema, and returns the scripts that it applied or would apply.</summary>
    public IReadOnlyList<string> Migrate(bool dryRun = false) => Database.Migrate(dryRun);

    /// <summary>Loads files, folders and archives in the order given. A refused file does not stop the rest.</summary>
    public IReadOnlyList<LoadResult> Load(IEnumerable<string> paths, LoadOptions? options = null) =>
        Load(paths, options ?? new(), _ => { });

    /// <summary>Undoes one load, as a new load. Rows that a later load has superseded stay as they are.</summary>
    public LoadResult Withdraw(int loadId) => Withdraw(loadId, withdrawnBy: null);

    /// <summary>
    /// Runs a period, and publishes it unless it is a trial. Gaps and failed checks are in the result.
    /// </summary>
    /// <param name="month">A month as YYYY-MM, or any date of a week as YYYY-MM-DD.</param>
    /// <param name="options">What makes it a trial or an adjustment.</param>
    public RunResult Settle(string month, SettleOptions? options = null)
    {
        var request = RunRequest.From(month, options ?? new());
        Progress($"Settling {request.Period}");
        return Database.Write(session => Settler.Settle(session, request));
    }

    /// <summary>The rows of report.<paramref name="view"/>, or of its twin in history for one run.</summary>
    public Table Report(string view, string? month = null, string? participant = null, int? run = null) =>
        Database.Read(new ReportRequest(view, Period.Either(month, null), participant, run).Read);

    /// <summary>The same, for the week that holds a date.</summary>
    public Table ReportWeek(string view, DateOnly week, string? participant = null, int? run = null) =>
        Database.Read(new ReportRequest(view, Period.WeekOf(week), participant, run).Read);

    /// <summary>Runs one read-only SELECT.</summary>
    public Table Query(string sql) => Database.Read(session => session.StreamReadOnly(sql, table => table.Buffered()));

    internal LoadResult Withdraw(int loadId, string? withdrawnBy) => Database.Write(session =>
    {
        using var loads = session.Lock(Engines.WorkLock.Load);
        return Withdrawals.Run(session, loadId, withdrawnBy);
    });

    /// <summary>Loads the files if they would still do what a dry run showed. If not, gives a fresh dry run.</summary>
    internal (IReadOnlyList<LoadResult> Results, bool IsLoaded) LoadAsPreviewed(
        IReadOnlyList<string> paths, LoadOptions options, IReadOnlyList<LoadResult> preview) =>
            Database.Write(session =>
    {
        using var loads = session.Lock(Engines.WorkLock.Load);
        List<LoadResult> Run(bool isDryRun) =>
            new Loader(session, options with { DryRun = isDryRun }, Progress, Database.Engine.Notify)
                .Load(paths, _ => { });

        var isOutdated = preview is not [var first, ..] || first.LoadId != new LoadLedger(session).NextLoadId();
        var fresh = isOutdated ? Run(isDryRun: true) : preview;
        var isSame = fresh.Select(result => result.Effect).SequenceEqual(preview.Select(result => result.Effect));
        return isSame ? (Run(isDryRun: false), true) : (fresh, false);
    });

    internal IReadOnlyList<LoadResult> Load(
        IEnumerable<string> paths, LoadOptions options, Action<LoadResult> report) => Database.Write(session =>
    {
        using var loads = session.Lock(Engines.WorkLock.Load);
        return new Loader(session, options, Progress, Database.Engine.Notify).Load([.. paths], report);
    });
}
