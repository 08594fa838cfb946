using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Invoices;

/// <summary>Which run stands for each of a week's invoices.</summary>
internal static class InvoiceRecord
{
    private const int LastAdjustment = 3;
    private const string Serious = "has_serious_warnings";
    private const string Incomplete = "is_incomplete";

    public static string NameOf(int number) => number == 0 ? "invoice 0" : $"adjustment {number}";

    /// <summary>Says by hand that a run, by default the published one, stands for an invoice.</summary>
    public static int State(Session session, Period week, int? runId, int number, string statedBy)
    {
        if (week.Type != PeriodType.Week)
            throw WarehouseException.BadRequest("Only a week has invoices. Name one by any of its days: 2024-01-07.");
        if (number is < 0 or > LastAdjustment)
            throw WarehouseException.BadRequest("--adjustment is 0 for the first invoice, or 1, 2 or 3.");

        using var runs = session.Lock(WorkLock.Run);
        var stated = runId ?? RunLedger.RequirePublished(session, week);
        RefuseUnlessPublished(RunLedger.Find(session, stated), week);
        RefuseBelowNamed(session, week, number);
        var isOnRecord = Recorded(week).Where("adjustment_number", number).OfRun(stated).Any(session);
        var entry = new { run_id = stated, adjustment_number = number, stated_by = statedBy };
        if (!isOnRecord)
            session.InTransaction(() => session.Call("invoices.state", entry));
        return stated;
    }

    /// <summary>A later adjustment was measured from the invoices below it, so they can no longer change.</summary>
    public static void RefuseBelowNamed(Session session, Period week, int number)
    {
        var higher = Recorded(week).Where("adjustment_number", ">", number).OrderBy("adjustment_number DESC");
        if (higher.First(session) is not { } named)
            return;
        var highest = named.Int("adjustment_number");
        var next = highest < LastAdjustment ? $", or name adjustment {highest + 1}" : "";
        throw WarehouseException.BadRequest(
            $"{week.Title} already has adjustment {highest}, as run {named.Int("run_id")}, so {NameOf(number)} can no "
            + $"longer change. Name adjustment {highest} again to replace it{next}.");
    }

    /// <summary>A row for each invoice, and one for what is expected.</summary>
    public static Table Runs(Session session, Period week) =>
        new Selection("invoices.movement", "adjustment_number", "run_id", "basis", "recorded_by", "recorded_at")
            .OfPeriod(week)
            .OrderBy("adjustment_number", "is_expected")
            .Read(session)
            .With("meaning", Meaning)
            .Only("adjustment_number", "run_id", "meaning", "recorded_by", "recorded_at");

    public static Table Amounts(Session session, Period week) => new ReportRequest("invoice", week).Read(session)
        .Only("participant", "adjustment_number", "amount", "expected_amount", "operator_amount", "gst", "balance",
            "due_date", "paid_date", Serious, Incomplete)
        .WithoutBlank("operator_amount", "gst", Serious, Incomplete);

    public static Document AddTo(Document document, Session session, Period week) => document
        .Add("Invoices (times are market time)", Runs(session, week).InMarketTime())
        .Add("What they come to (a positive amount is paid to the participant)", Amounts(session, week));

    private static Selection Recorded(Period week) => new Selection("invoices.recorded").OfPeriod(week);

    private static string Meaning(Row invoice) => invoice.Text("basis") switch
    {
        "named" => "settled as this adjustment",
        "stated" => "stated by hand",
        "expected" => "expected: published since the last invoice, and not yet invoiced",
        _ when invoice.Has("recorded_at") => "assumed, and fixed when an adjustment was named",
        _ => "assumed from the payment date, as nobody has said",
    };

    private static void RefuseUnlessPublished(Row run, Period week)
    {
        var name = $"Run {run.Int("run_id")}";
        if (Period.Of(run) != week)
            throw WarehouseException.BadRequest($"{name} is of {Period.Of(run)}, not {week}.");
        if (run.Flag("is_trial") || !RunLedger.HasResults(run))
        {
            var what = run.Flag("is_trial") ? "a trial" : run.Text("status");
            throw WarehouseException.BadRequest($"{name} is {what}. Only a run that was published can be an invoice.");
        }
    }
}
