using WemWarehouse.Engines;
using WemWarehouse.Inputs;

namespace WemWarehouse.Runs;

/// <summary>Takes back a period that was published by mistake, and can never be settled again.</summary>
internal static class Retirement
{
    /// <summary>Returns the run that was published.</summary>
    public static int Retire(Session session, Period period, string? reason, string author)
    {
        var stated = Holds.Reason(reason);
        using var runs = session.Lock(WorkLock.Run);
        using var loads = session.Lock(WorkLock.Load);
        var runId = RunLedger.RequirePublished(session, period);
        if (!new Selection("staleness.stale_cause").OfPeriod(period).Any(session))
        {
            throw WarehouseException.BadRequest(
                $"{period.Title} is not stale, so its data stands. If that is a mistake, withdraw its loads first.");
        }

        if (new Selection("invoices.recorded").OfPeriod(period).Any(session))
            throw WarehouseException.BadRequest($"{period.Title} has an invoice on record, so it cannot be retired.");

        var loaded =
            session.Call("facts.count_current_rows", new { first_date = period.First, last_date = period.Last });
        var arguments = new
        {
            trading_period = period.Name,
            is_empty = !loaded.Rows.Any(kind => InputKinds.Named(kind.Text("kind")).IsByDay),
            reason = stated,
            recorded_by = author,
        };
        session.InTransaction(() => session.Call("runs.retire_period", arguments));
        return runId;
    }
}
