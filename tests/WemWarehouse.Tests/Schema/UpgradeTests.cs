using System.Security.Cryptography;
using System.Text;

namespace WemWarehouse.Tests.Schema;

/// <summary>A warehouse that a release wrote opens, whole, in this one.</summary>
public sealed class UpgradeTests
{
    public static IEnumerable<object[]> Releases =>
        from version in PastRelease.Versions
        from engine in Enum.GetValues<On>()
        select new object[] { engine, version };

    [SkippableTheory]
    [MemberData(nameof(Releases))]
    public void Its_views_are_unchanged_and_its_runs_verify_and_it_settles_on(On engine, string version)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        var release = new PastRelease(version);
        release.Restore(box);
        box.Wem("migrate").Exits(0);

        var columns = release.Lines("views.tsv")
            .Select(line => line.Split('\t'))
            .ToLookup(cells => cells[0], cells => cells[1]);
        var changed = release.Lines("view-contents.tsv").Skip(1).Where(line =>
        {
            var view = line.Split('\t')[0];
            return line != Contents(box, view, columns[view.Split('.')[1]]);
        });
        Assert.Empty(changed.ToList());

        var runs = box.Rows("SELECT run_id FROM report.dim_run WHERE status <> 'failed'");
        Assert.Equal(version == "1.0.0" ? 8 : 10, runs.Count);
        Assert.All(runs, run => box.Wem("verify", run).Exits(0));
        if (version != "1.0.0")
            return;

        // January's inputs have not changed since it was published, and February has had one more outage.
        box.Settle("2010-01");
        box.Settle("2010-02");
        Assert.Equal(
            ["2010-02,capacity_cost_refund"],
            box.Rows("""
                SELECT trading_month, charge FROM report.adjustment WHERE adjustment <> 0 AND trading_month < '2010-03'
                """));
    }

    private static string Contents(Sandbox box, string view, IEnumerable<string> columns)
    {
        var query = $"SELECT {string.Join(", ", columns)} FROM {view}";
        var rows = box.Wem("sql", query, "--format", "csv").Exits(0).Output.Split('\n')[1..^1];
        var sorted = string.Concat(rows.Order(StringComparer.Ordinal).Select(row => $"{row}\n"));
        return $"{view}\t{rows.Length}\t{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(sorted)))}";
    }
}
