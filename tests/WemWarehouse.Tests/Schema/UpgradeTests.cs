using System.Security.Cryptography;
using System.Text;
using nietras.SeparatedValues;
using WemWarehouse.Engines;

namespace WemWarehouse.Tests.Schema;

/// <summary>A warehouse that a release wrote opens, whole, in this one.</summary>
public sealed class UpgradeTests
{
    /// <summary>
    /// The views that show today's rulebook or record, with the columns that these move. Each keeps its released rows
    /// in all its other columns, and may have gained some.
    /// </summary>
    private static readonly Dictionary<string, string[]> MovedSinceWeeks = new()
    {
        ["caveat"] = [],
        ["charge_need"] = ["comes_from"],
        ["line_caution"] = [],
        ["statement_doubt"] = [],
        ["daily_charge"] = ["is_amended"],
        ["weekly_statement_line"] = ["is_amended"],
        ["weekly_provision"] = ["sql_object"],
        ["weekly_stale_cause"] = [],
        ["week_status"] = ["status"],
        ["dim_week"] = ["status"],
        ["invoice"] = ["amount"],
        ["prudential_position"] = ["settled_amount", "outstanding_amount"],
    };

    [SkippableTheory]
    [BothEngines]
    public void The_monthly_release_keeps_its_views_and_runs_and_settles_on(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        using var hold = Upgrade(box, new("1.0.0"), runs: 8, moved: []);

        // January's inputs have not changed since it was published, and February has had one more outage.
        box.Settle("2010-01");
        box.Settle("2010-02");
        Assert.Equal(
            ["2010-02,capacity_cost_refund"],
            box.Rows("""
                SELECT trading_month, charge FROM report.adjustment WHERE adjustment <> 0 AND trading_month < '2010-03'
                """));
    }

    [SkippableTheory]
    [BothEngines]
    public void The_weekly_release_keeps_its_views_and_runs_and_learns_of_its_invoices_and_an_amendment(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        using var hold = Upgrade(box, new("1.1.0"), runs: 10, MovedSinceWeeks);

        // A plain run raised the Market Fee on 16,800 MWh by $0.50. The release had put that on the paid invoice.
        Assert.Equal(
            [
                "2024-01-07,TUART_POWER,0,-831769.96,0,3",
                "2024-01-07,TUART_POWER,1,-4511.58,0,6",
                "2024-11-17,BREAM,0,-28990,0,4",
                "2024-11-17,BREAM,1,-8400,-8400,",
                "2024-11-24,BREAM,0,-29330,0,5",
                "2024-11-24,BREAM,1,-8400,-8400,",
            ],
            box.Rows("""
                SELECT trading_week, participant, adjustment_number, amount, expected_amount, invoiced_run_id
                FROM report.invoice WHERE participant IN ('BREAM', 'TUART_POWER') ORDER BY 1, 3
                """));

        // Only the week in which RoCoF bore an uplift can move: by half of the 21st's $600, and none of the 19th's.
        Assert.Equal(
            ["published", "stale", "published"],
            box.Rows("SELECT status FROM report.week_status ORDER BY trading_week"));
        box.Wem("status", "2024-11-17").Says("the rules of frequency_services were amended");
        var amended = box.Settle("2024-11-17");
        const string Moved =
            "participant,charge,movement,rules\nBREAM,rocof_cost,300,300\nDORY,regulation_cost,-300,-300";
        var diff = box.Wem("diff", "7", $"{amended}", "--attribute", "--format", "csv").Exits(0);
        new ExpectedRows(Moved, ignoresZeros: false).Hold("diff", diff);
        Assert.Empty(box.Rows("SELECT reason FROM report.weekly_stale_cause"));
    }

    /// <summary>Returns a session, which keeps an embedded file attached between the many commands.</summary>
    private static Session Upgrade(Sandbox box, PastRelease release, int runs, Dictionary<string, string[]> moved)
    {
        release.Restore(box);
        var hold = box.Database.Engine.Open(Access.Write);
        box.Wem("migrate").Exits(0);

        var columns = release.Lines("views.tsv")
            .Select(line => line.Split('\t'))
            .ToLookup(cells => cells[0], cells => cells[1]);
        var changed = release.Lines("view-contents.tsv").Skip(1).Where(line =>
        {
            var view = line.Split('\t')[0];
            var name = view.Split('.')[1];
            var csv = box.Wem("sql", $"SELECT {string.Join(", ", columns[name])} FROM {view}", "--format", "csv");
            return moved.TryGetValue(name, out var free)
                ? RowsOf(release.Printed(view), free).Except(RowsOf(csv.Exits(0).Output, free)).Any()
                : line != Digest(view, csv.Exits(0).Output);
        });
        Assert.Equal("", string.Join(' ', changed.Select(line => line.Split('\t')[0])));

        var made = box.Rows("SELECT run_id FROM report.dim_run WHERE status <> 'failed'");
        Assert.Equal(runs, made.Count);
        Assert.All(made, run => box.Wem("verify", run).Exits(0));
        return hold;
    }

    private static List<string> RowsOf(string csv, string[] leftOut)
    {
        using var reader = Sep.New(',').Reader().FromText(csv);
        string[] kept = [.. reader.Header.ColNames.Except(leftOut)];
        return [.. reader.Enumerate(row => string.Join(',', row[kept].ToStringsArray()))];
    }

    private static string Digest(string view, string csv)
    {
        var rows = csv.Split('\n')[1..^1];
        var sorted = string.Concat(rows.Order(StringComparer.Ordinal).Select(row => $"{row}\n"));
        return $"{view}\t{rows.Length}\t{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(sorted)))}";
    }
}
