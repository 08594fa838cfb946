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

    private Withdrawal(Session session, Row undone)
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

    private string Name => $"withdrawal of load {undoneId}";

    public static LoadResult Run(Session session, int undoneId, string? withdrawnBy)
    {
        var undone = new Selection("ops.file_load").Where("load_id", undoneId).First(session)
            ?? throw WarehouseException.BadRequest(
                $"There is no load {undoneId}. \"wem report file_load\" lists them.");
        if (undone.Text("status") == "refused")
            throw WarehouseException.BadRequest($"Load {undoneId} was refused, so it has nothing to withdraw.");

        try
        {
            return session.InTransaction(() => new Withdrawal(session, undone).Store(withdrawnBy));
        }
        catch (RefusalException overlap)
        {
            throw WarehouseException.BadRequest(
                $"Load {undoneId} cannot be withdrawn: a row that it would bring back overlaps a later one. "
                + $"Withdraw that load first. {overlap.Problems[0]}");
        }
    }

    private LoadResult Store(string? withdrawnBy)
    {
        session.Execute(
            "INSERT INTO ops.load_withdrawal (load_id, withdrawn_load_id) VALUES (@load_id, @undone_id)", arguments);
        if (scenarioId is not null)
            return StoreInScenario(withdrawnBy);

        var retired = Retire();
        var replaced = Restore($"EXISTS ({Version("other.retired_load_id = @load_id")})");
        var broughtBack = Restore(
            $"NOT EXISTS ({Version("(other.load_id = @undone_id OR other.retired_load_id IS NULL)")})");
        if (kind.Timing == Timing.Span && replaced + broughtBack > 0)
            Overlaps.RefuseIfAny(session, kind, Name, loadId);
        if (kind.CanMakeStale && retired + broughtBack > 0)
            session.Execute(LoadChanges.Insert(kind, Near(kind.TableName), isRevision: true), arguments);

        var summed = kind == InputKinds.MeterReadings ? WithdrawChannels() : null;
        var result = new LoadResult(Name)
        {
            LoadId = loadId,
            Kind = kind.Name,
            RowsAdded = replaced + broughtBack + (summed?.Added ?? 0),
            RowsSuperseded = replaced + (summed?.Superseded ?? 0),
            RowsWithdrawn = retired - replaced,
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

    /// <summary>Adds again the rows that the undone load retired and that meet a condition.</summary>
    private int Restore(string condition) => session.Execute(
        $"""
        INSERT INTO {kind.Table} ({KindSql.List(kind.Columns)}, load_id, source_line)
        SELECT {KindSql.List(kind.Columns)}, @load_id, source_line
        FROM {kind.Table} AS {kind.TableName}
        WHERE retired_load_id = @undone_id AND load_id < @undone_id{Near(kind.TableName)} AND {condition}
        """,
        arguments);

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
        var revision = new ReadingRevision(session, sheet, new(Name), [.. meterDays]) { IsReplacing = _ => true };
        return revision.Run(loadId, replacement: null);
    }
}
