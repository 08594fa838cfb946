using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Books;

/// <summary>Drafts, approves and discards a close, each in one transaction.</summary>
internal sealed class Closer(Session session, MonthClose close, string person)
{
    /// <summary>Who drafts for the schedule.</summary>
    public const string Job = "close job";

    /// <summary>A mean looks back 28 days, and the first of those may be a week's last.</summary>
    private const int DaysLookedBack = 35;

    public Action<string> Progress { get; init; } = _ => { };

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Makes the draft, in place of any other.</summary>
    public void Draft()
    {
        Estimate();
        Locked(() =>
        {
            var drafts = Own().FindAll(each => !each.Has("approved_at"));

            // A person may have drafted it while the job was estimating.
            if (person == Job && drafts.Exists(draft => draft.Text("drafted_by") != Job))
                return;
            drafts.ForEach(Discard);
            DrawUp();
        });
    }

    public void Approve(string? reason)
    {
        RefuseOutOfOrder();
        RefuseApproval(close.Require(session), reason);
        Estimate();
        Locked(() =>
        {
            var draft = close.Require(session);
            RefuseApproval(draft, reason);
            if (HasMoved(draft))
            {
                throw WarehouseException.BadRequest(
                    $"The figures of {close} have moved since it was drafted. Draft it again, and review it.");
            }

            session.Call("books.approve", new { close_id = draft.Int("close_id"), approved_by = person, reason });
        });
    }

    public void Discard() => Locked(() => Discard(close.Require(session)));

    // The ledger says where each thing was done, and the same person may draft in one place and approve in another.
    private static string PersonOf(string author) =>
        author.Replace(Authors.OfPages, "", StringComparison.Ordinal).ToUpperInvariant();

    private List<Row> Own() => MonthClose.All.Where("participant", close.Participant).Rows(session);

    private void Locked(Action work)
    {
        using var runs = session.Lock(WorkLock.Run);
        using var loads = session.Lock(WorkLock.Load);
        RefuseOutOfOrder();
        session.InTransaction(work);
    }

    private void Estimate()
    {
        RefuseOutOfOrder();
        var first = Own().Select(each => MonthClose.Of(each).Month.First).Append(close.Month.First).Min();
        var weeks = Prudentials.Unestimated
            .Where("from_date", ">", first.AddDays(-DaysLookedBack))
            .Where("from_date", "<=", close.Month.Last);
        Prudentials.Estimate(session, weeks.Rows(session).ConvertAll(Period.Of), person, Progress);
    }

    private void Discard(Row draft) => session.Call("books.discard", new { close_id = draft.Int("close_id") });

    private int DrawUp()
    {
        if (!new Selection("books.billed_participant").Where("participant", close.Participant).Any(session))
        {
            throw KnownCodes.Doubt(session, "participant", close.Participant) is { } unknown
                ? WarehouseException.BadRequest(unknown)
                : WarehouseException.RunNotMade($"No week has a bill or an estimate for {close.Participant} yet.");
        }

        Progress($"Drawing up {close}");
        var draft = new { close_month = close.Month.Name, participant = close.Participant, drafted_by = person };
        var closeId = session.Call("books.draft", draft).Rows.Single().Int("close_id");
        var unlisted = new Selection("ops.close_posting").Where("close_id", closeId).Where("account IS NULL")
            .Rows(session)
            .Select(posting => posting.Text("item"))
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        return unlisted.Count == 0 ? closeId : throw WarehouseException.BadRequest(
            $"These items have no account: {string.Join(", ", unlisted)}. Load an accounts file that lists them. "
            + "The item other serves for any charge that it does not list.");
    }

    private bool HasMoved(Row draft)
    {
        var drafts = new { old_id = draft.Int("close_id"), new_id = DrawUp() };
        var differences = session.Call("books.compare_drafts", drafts).Rows.Single().Int("differences");
        session.Call("books.discard", new { close_id = drafts.new_id });
        return differences > 0;
    }

    private void RefuseOutOfOrder()
    {
        var market = new Selection("rulebook.weekly_market").First(session)!;
        if (close.Month.First < market.Date("first_date") || close.Month.Last > market.Date("last_date"))
        {
            throw WarehouseException.BadRequest(
                $"A close is of the weekly market, from {market.Text("first_date")} to {market.Text("last_date")}.");
        }

        var closes = Own();
        if (closes.Find(each => MonthClose.Of(each) == close && each.Has("approved_at")) is { } frozen)
        {
            throw WarehouseException.BadRequest(
                $"{close} was approved by {frozen.Text("approved_by")}, and never changes. "
                + "What has moved since will be in the next close.");
        }

        // The job only guesses at the first month, so a person may start elsewhere.
        if (closes is not [var latest, ..] || (closes.Count == 1 && IsJobsDraft(latest)))
            return;
        var last = MonthClose.Of(latest);
        if (!latest.Has("approved_at") && last != close)
            throw WarehouseException.BadRequest($"Closes go in order, and {last} is a draft. Approve or discard it.");
        if (latest.Has("approved_at") && last.Month.Next != close.Month)
            throw WarehouseException.BadRequest($"Closes go in order, and the next is {last.Month.Next.Name}.");
    }

    private bool IsJobsDraft(Row latest) =>
        !latest.Has("approved_at") && latest.Text("drafted_by") == Job && person != Job;

    private void RefuseApproval(Row draft, string? reason)
    {
        if (MarketTime.TradingDayAt(Clock.GetUtcNow()) < close.Month.Last)
            throw WarehouseException.BadRequest($"{close.Month.Name} can be approved from its last Trading Day.");

        // It holds if it was asked for at either time, so turning it off does not free a draft.
        Selection[] times = [new("books.present_state"), close.In("ops.month_close")];
        var needsAnother = Array.Exists(times, state => state.Where("needs_second_person", 1).Any(session));
        if (needsAnother && PersonOf(draft.Text("drafted_by")) == PersonOf(person))
            throw WarehouseException.BadRequest($"You drafted {close}, so a second person must approve it.");

        if (reason is null && close.In("report.close_caution").Where("caution", "omitted").Any(session))
        {
            throw WarehouseException.BadRequest(
                $"{close} omits lines that have no estimate, so approving it needs a reason (--reason).");
        }
    }
}
