using WemWarehouse.Engines;
using WemWarehouse.Engines.Embedded;

namespace WemWarehouse.Schema;

/// <summary>Copies every fact, load, run and result into an empty warehouse, with the numbers that they have.</summary>
internal static class WarehouseCopy
{
    /// <summary>Returns the rows copied.</summary>
    public static long Copy(Database source, Database target, Action<string> progress)
    {
        if (source.Engine.IsSameAs(target.Engine))
            throw WarehouseException.BadRequest("--to names the warehouse that is being copied.");

        if (!target.IsUnborn)
            return CopyInto(source, target, progress);

        long rows = 0;
        var isOurs = ((EmbeddedEngine)target.Engine).CreateAs(draft =>
        {
            var unfinished = new Database(draft);
            rows = CopyInto(source, unfinished, progress);
            unfinished.Change(session => session.Execute("CHECKPOINT"));
        });
        return isOurs ? rows : throw WarehouseException.BadRequest(
            $"Another command made {target.Engine.Name} during the copy, and it was left as it is.");
    }

    private static long CopyInto(Database source, Database target, Action<string> progress)
    {
        return source.Change(from => target.Write(to =>
        {
            using var sourceRuns = from.Lock(WorkLock.Run);
            using var sourceLoads = from.Lock(WorkLock.Load);
            RefuseUnlessEmpty(to, target);
            using var targetRuns = to.Lock(WorkLock.Run);
            using var targetLoads = to.Lock(WorkLock.Load);
            RefuseUnlessEmpty(to, target);

            return to.InTransaction(() => CopyTables(from, to, progress));
        }));
    }

    private static long CopyTables(Session from, Session to, Action<string> progress)
    {
        long rows = 0;
        foreach (var table in StoredTable.Data(to))
        {
            progress($"Copying {table.Name}");
            rows += CopyTable(table, from, to);
        }

        to.Call("calendar.refresh_timeline");
        return rows;
    }

    private static long CopyTable(StoredTable table, Session from, Session to)
    {
        from.Stream($"SELECT {string.Join(", ", table.Columns)} FROM {table.Name}", null, rows =>
        {
            to.Append(table.Name, rows);
            return true;
        });

        var (expected, copied) = (from.CountAll(table.Name), to.CountAll(table.Name));
        if (expected != copied)
        {
            throw WarehouseException.Unreachable(
                $"{table.Name} has {expected} rows, but {copied} arrived. Nothing was kept.");
        }

        return copied;
    }

    // Asked before the target's locks too: if it is the source under another name, they would never come.
    private static void RefuseUnlessEmpty(Session session, Database target)
    {
        if (Array.Exists(["ops.file_load", "ops.run", "people.person"], table => new Selection(table).Any(session)))
        {
            throw WarehouseException.BadRequest(
                $"{target.Engine.Name} already has loads or runs, or accounts. Copy to an empty warehouse.");
        }
    }
}
