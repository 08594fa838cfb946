using System.IO.Compression;
using WemWarehouse.Engines;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Support;

/// <summary>One folder of tests/releases.</summary>
internal sealed class PastRelease(string version)
{
    /// <summary>Today's migrator ends by calling this, and an earlier release need not have it.</summary>
    private static readonly Script NothingToReassess =
        new("db/runs/runs.reassess.sql", "CREATE OR ALTER PROCEDURE runs.reassess AS RETURN;");

    public static IEnumerable<string> Versions =>
        Directory.GetDirectories(Repository.At("tests", "releases")).Select(folder => Path.GetFileName(folder));

    public bool Has(string file) => File.Exists(At(file));

    public string[] Lines(string file) => File.ReadAllLines(At(file));

    /// <summary>The rows of a small view, as the release printed them.</summary>
    public string Printed(string view)
    {
        using var zip = ZipFile.OpenRead(At("warehouse.zip"));
        return ScriptOf(zip.GetEntry($"views/{view}.csv")!).Text;
    }

    /// <summary>Makes the sandbox's warehouse the one that the release wrote.</summary>
    public void Restore(Sandbox box)
    {
        using var zip = ZipFile.OpenRead(At("warehouse.zip"));
        var file = box.At("wem.duckdb");
        zip.GetEntry("wem.duckdb")!.ExtractToFile(file);
        if (box.Engine == On.Embedded)
            return;

        var scripts = zip.Entries.Where(entry => entry.FullName.StartsWith("db/", StringComparison.Ordinal));
        var released = scripts.Select(ScriptOf).Where(script => script.ObjectName != NothingToReassess.ObjectName);
        var server = new Database(box.Location, new([.. released, NothingToReassess]));
        server.Migrate(dryRun: false);

        // Opened through their engines, because a Database would upgrade them.
        using var source = Engine.For(file).Open(Access.Read);
        using var target = server.Engine.Open(Access.Write);
        foreach (var table in StoredTable.Data(target))
        {
            var rows = source.Query($"SELECT {string.Join(", ", table.Columns)} FROM {table.Name}");
            target.Append(table.Name, rows);
        }
    }

    private static Script ScriptOf(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return new(entry.FullName, reader.ReadToEnd());
    }

    private string At(string file) => Repository.At("tests", "releases", version, file);
}
