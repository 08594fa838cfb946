using WemWarehouse.Engines;

namespace WemWarehouse.Inputs.Loading;

/// <summary>Decides what a request to withdraw a load calls for. The caller holds the load lock.</summary>
internal static class Withdrawals
{
    public static LoadResult Run(Session session, int undoneId, string? withdrawnBy)
    {
        var undone = new Selection("ops.file_load").Where("load_id", undoneId).First(session)
            ?? throw WarehouseException.BadRequest(
                $"There is no load {undoneId}. \"wem report file_load\" lists them.");
        if (undone.Text("status") == "refused")
            throw WarehouseException.BadRequest($"Load {undoneId} was refused, so it has nothing to withdraw.");

        // To undo the undoing of a withdrawal is to withdraw its load again.
        if (TargetOf(session, undoneId) is { } target && TargetOf(session, target) is { } original)
            return Run(session, original, withdrawnBy);
        if (Needless(session, undone) is { } answer)
            return answer;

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

    /// <summary>The load that a withdrawal undid. Null for any other load.</summary>
    public static int? TargetOf(Session session, int loadId) =>
        new Selection("ops.load_withdrawal").Where("load_id", loadId).First(session)?.Int("withdrawn_load_id");

    /// <summary>The answer to a withdrawal that has nothing to do, and so is not recorded.</summary>
    private static LoadResult? Needless(Session session, Row undone)
    {
        var undoneId = undone.Int("load_id");
        LoadResult Answer(int loadId, string reason) => new($"withdrawal of load {undoneId}")
        {
            LoadId = loadId,
            Kind = undone.Text("kind"),
            Warnings = [reason],
            IsUnrecorded = true,
        };

        var earlier = new Selection("facts.withdrawn_load").Where("load_id", undoneId).First(session);
        if (earlier?.Int("withdrawal_load_id") is { } earlierId)
        {
            var isBack = session.InTransaction(new Withdrawal(session, undone).HasRowsInForce, keep: false);
            return isBack ? null : Answer(earlierId, $"Load {undoneId} was already withdrawn, by load {earlierId}.");
        }

        var hasDoneNothing = undone.Int("rows_added") + undone.Int("rows_withdrawn") == 0
            && !undone.Has("extracted_at")
            && TargetOf(session, undoneId) is null
            && !new Selection("market.meter_channel").Where("load_id", undoneId).Any(session);
        return hasDoneNothing ? Answer(undoneId, $"Load {undoneId} changed nothing, so it has nothing to undo.") : null;
    }
}
