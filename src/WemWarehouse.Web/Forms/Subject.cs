using System.Security.Cryptography;
using System.Text;
using WemWarehouse.Books;
using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Forms;

/// <summary>
/// What a form acts on. Its page and its work both take its state, which moves when anything that the person went by
/// does, and not when something unrelated is loaded.
/// </summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="Parts">The rows that make up its state.</param>
internal sealed record Subject(string Name, params Selection[] Parts)
{
    public static Subject Ledger { get; } = new("the warehouse", new Selection("runs.ledger_mark"));

    public static Subject Accounts { get; } = new("the accounts", new Selection("runs.ledger_mark", "change_id"));

    public static Subject Of(Period period) => new(
        $"{period}",
        new Selection("previews.period_status", "status", "published_run_id", "held_run_id").OfPeriod(period),
        new Selection("ops.publication", "entry_id").OfPeriod(period));

    public static Subject Of(StatementLine line) => new(
        $"{line}",
        line.In("disputes.differing_day") with
        {
            Columns = ["trading_date", "amount", "operator_amount", "disagreement_id", "status"],
        },
        line.In("disputes.disagreement_state") with { Columns = ["disagreement_id", "status"] });

    public static Subject Of(MonthClose close) => new($"{close}", close.In("ops.month_close"));

    public static Subject Of(InputKind kind) =>
        new($"the {kind}", new Selection("facts.fact_load", "MAX(load_id) AS load_id").Where("kind", kind.Name));

    public static Subject OfScenario(string name) => new(
        $"the scenario {name}",
        new Selection("report.scenario", "scenario_id", "loads", "dropped_at").Where("scenario", name));

    public static Subject OfLoad(int loadId) =>
        new($"load {loadId}", new Selection("report.file_load", "withdrawal_load_id").Where("load_id", loadId));

    public static string Digest(IEnumerable<string> texts)
    {
        var whole = string.Concat(texts.Select(text => $"{text.Length}:{text}"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(whole)))[..32];
    }

    public string State(Session session)
    {
        static string Told(object? value) => value is DateTime time ? $"{time.Ticks}" : Formats.Plain(value);
        var rows = Parts.SelectMany(part => part.Read(session).Values).Select(row => Digest(row.Select(Told)));
        return Digest(rows.Order(StringComparer.Ordinal));
    }
}

internal sealed class OutdatedFormException(Subject subject) : Exception(
    $"The page that you used no longer shows {subject.Name} as it stands, so nothing was done. "
    + "Go back, reload it, and check it again.");
