using WemWarehouse.Engines;
using WemWarehouse.Inputs.Nem12;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Undoes one load, as a new load, so that the runs which read it still verify. The caller holds the load lock.
/// </summary>
internal sealed class Withdrawal
{
    private readonly Session session;
    private readonly InputKind kind;
    private readonly int undoneId;
    private readonly int loadId;
    private readonly int? scenarioId;
    private readonly (DateOnly First, DateOnly Last)? days;
    private readonly Dictionary<string, object?> arguments;

    public Withdrawal(Session session, Row undone)
    {
        this.session = session;
        kind = InputKinds.Named(undone.Text("kind"));
        undoneId = undone.Int("load_id");
        scenarioId = undone["scenario_id"] as int?;
        loadId = new LoadLedger(session).NextLoadId();
        days = undone.Has("first_date") ? (undone.Date("first_date"), undone.Date("last_date")) : null;
        arguments = new() { ["load_id"] = loadId, ["undone_id"] = undoneId };
        if (days is var (first, last))
            (arguments["first"], arguments["last"]) = (first, last);
    }

    private string AllSuperseded =>
        $"No value changed, because load {undoneId} has no row in force. None of its rows will now come back.";

    private string Name => $"withdrawal of load {undoneId}";

    /// <summary>Release 1.1.0 could bring a withdrawn load's rows back. The caller rolls this back.</summary>
    public bool HasRowsInForce() => scenarioId is null && Retire() > 0;

    /// <summary>The caller holds a transaction.</summary>
    public LoadResult Store(string? withdrawnBy)
    {
        session.Execute(
            "INSERT INTO ops.load_withdrawal (load_id, withdrawn_load_id) VALUES (@load_id, @undone_id)", arguments);
        if (scenarioId is not null)
            return StoreInScenario(withdrawnBy);

        var retired = Retire();
        var (replaced, broughtBack) =
            Withdrawals.TargetOf(session, undoneId) is not null ? RestoreWithdrawn() : RestoreStanding();
        if (kind.Timing == Timing.Span && replaced + broughtBack > 0)
            Overlaps.RefuseIfAny(session, kind, Name, loadId);
        if (kind.CanMakeStale && retired + broughtBack > 0)
            session.Execute(LoadChanges.Insert(kind, Near(kind.TableName), isRevision: true), arguments);
        if (kind.NotesWiderChange is { } procedure)
            session.Call(procedure, new { load_id = loadId });

        var summed = kind == InputKinds.MeterReadings ? WithdrawChannels() : null;
        var result = new LoadResult(Name)
        {
            LoadId = loadId,
            Kind = kind.Name,
            RowsAdded = replaced + broughtBack + (summed?.Added ?? 0),
            RowsSuperseded = replaced + (summed?.Superseded ?? 0),
            RowsWithdrawn = retired - replaced,
            Warnings = retired + broughtBack == 0 && summed is null ? [AllSuperseded] : [.. Repeats()],
        };
        new LoadLedger(session, withdrawnBy).Record(result, sha256: null, days);
        Loader.Assess(session, [result]);
        return result;
    }

    private LoadResult StoreInScenario(string? withdrawnBy)
    {
        var keys =
            session.Call("scenarios.withdraw", new { load_id = loadId, undone_load_id = undoneId }).Rows.Single();
        var result = new LoadResult(Name)
        {
            LoadId = loadId,
            Kind = kind.Name,
            RowsAdded = keys.Int("put_back"),
            RowsSuperseded = keys.Int("put_back"),
            RowsWithdrawn = keys.Int("retired") - keys.Int("put_back"),
        };
        new LoadLedger(session, withdrawnBy).Record(result, sha256: null, days, scenarioId: scenarioId);
        return result;
    }

    private string Near(string table) => kind.IntervalColumn is null || days is null ? "" : KindSql.InSpan(kind, table);

    /// <summary>Another version of the row under the table's own name.</summary>
    private string Version(string condition) => $"""
        SELECT 1 FROM {kind.Table} AS other
        WHERE {condition}{Near("other")} AND {KindSql.SameKey(kind, "other", kind.TableName)}
        """;

    // A row that a later load superseded is the undone load's own again once that later load has been withdrawn.
    private int Retire()
    {
        var table = kind.TableName;
        var update = $"UPDATE {kind.Table} SET retired_load_id = @load_id WHERE retired_load_id IS NULL{Near(table)}";
        var isSame = $"other.source_line = {table}.source_line AND NOT {KindSql.Differs(kind, "other", table)}";
        var own = session.Execute($"{update} AND load_id = @undone_id", arguments);
        return own + session.Execute(
            $"""
            {update}
                AND load_id IN (SELECT later.load_id FROM ops.load_withdrawal AS later WHERE later.load_id > @undone_id)
                AND EXISTS ({Version($"other.load_id = @undone_id AND {isSame}")})
            """,
            arguments);
    }

    // Each key that the load touched goes back to its latest row from a load that stands, unless such a load
    // superseded or withdrew that row or a later one.
    private (int Replaced, int BroughtBack) RestoreStanding()
    {
        var table = kind.TableName;
        const string Standing = "(SELECT standing.load_id FROM facts.standing_load AS standing)";
        var outranks = $"""
            (other.retired_load_id IS NULL OR (other.load_id < other.retired_load_id AND (
                (other.load_id > {table}.load_id AND other.load_id IN {Standing})
                OR (other.retired_load_id > {table}.load_id AND other.retired_load_id IN {Standing}))))
            """;
        var isLatest = $"load_id < retired_load_id AND load_id IN {Standing} AND NOT EXISTS ({Version(outranks)})";
        var replaced = Restore($"{isLatest} AND EXISTS ({Version("other.retired_load_id = @load_id")})");
        return (replaced, Restore($"{isLatest} AND EXISTS ({Version("other.retired_load_id = @undone_id")})"));
    }

    // To undo a withdrawal is to bring back the very rows that it retired.
    private (int Replaced, int BroughtBack) RestoreWithdrawn()
    {
        const string WasRetired = "retired_load_id = @undone_id AND load_id < @undone_id";
        var replaced = Restore($"{WasRetired} AND EXISTS ({Version("other.retired_load_id = @load_id")})");
        var isSuperseded = Version("(other.load_id = @undone_id OR other.retired_load_id IS NULL)");
        return (replaced, Restore($"{WasRetired} AND NOT EXISTS ({isSuperseded})"));
    }

    /// <summary>Adds again the rows that meet a condition.</summary>
    private int Restore(string condition) => session.Execute(
        $"""
        INSERT INTO {kind.Table} ({KindSql.List(kind.Columns)}, load_id, source_line)
        SELECT {KindSql.List(kind.Columns)}, @load_id, source_line
        FROM {kind.Table} AS {kind.TableName}
        WHERE {condition}{Near(kind.TableName)}
        """,
        arguments);

    // A row that a later file only repeated is stored once, as the earlier load's.
    private IEnumerable<string> Repeats()
    {
        var later = new Selection("facts.standing_load").Where("kind", kind.Name).Where("load_id", ">", undoneId)
            .Where("rows_read > rows_added")
            .Where("scenario_id IS NULL");
        if (days is var (first, last))
            later = later.Where("first_date", "<=", last).Where("last_date", ">=", first);
        var loads = later.OrderBy("load_id").Rows(session).ConvertAll(load => load.Text("load_id"));
        if (loads.Count > 0)
        {
            yield return $"Any row that a later load ({string.Join(", ", loads)}) only repeated has gone back too. "
                + "To keep those, load its file again.";
        }
    }

    // A reading that a later file's channel superseded still holds the undone load's channel, so it is summed afresh.
    private StoredSheet? WithdrawChannels()
    {
        var remaining = session.Call("channels.withdraw", new { load_id = loadId, undone_load_id = undoneId }).Rows
            .Select(ChannelStore.ChannelOf)
            .ToList();
        if (remaining.Count == 0)
            return null;

        new ChannelStore(session, loadId).FetchHalfHours(remaining);
        var meterDays = remaining
            .GroupBy(channel => (channel.Channel.Meter, channel.Day))
            .Select(channels => new MeterDay([.. channels], stored: []));
        var sheet = new KnownSheet(
            Name, kind, Layout: null, () => throw new InvalidOperationException("It has no file."));
        var revision = new ReadingRevision(session, sheet, new(Name), isReplacing: _ => true);
        revision.Add([.. meterDays]);
        return revision.Run(loadId, replacement: null);
    }
}
