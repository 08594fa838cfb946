using DuckDB.NET.Data;
using DuckDB.NET.Native;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Embedded;

/// <summary>DuckDB, in this process.</summary>
internal sealed class EmbeddedEngine(string path) : Engine
{
    public string FullPath { get; } = Path.GetFullPath(path);

    public override string Name => path;

    public bool Exists => File.Exists(FullPath) && new FileInfo(FullPath).Length > 0;

    /// <summary>Why there is nothing to read.</summary>
    public string Absence => File.Exists(FullPath)
        ? $"{path} is an empty file, of 0 bytes, and not a warehouse. If it was one, restore it from a backup."
        : $"There is no warehouse at {path}.";

    public static bool IsOverflow(Exception error) =>
        error is DuckDBException { ErrorType: DuckDBErrorType.OutOfRange or DuckDBErrorType.Conversion }
        || (error is DuckDBException && Says(error, Adapter.ExactFunctions.TooLarge));

    public override Session Open(Access access)
    {
        if (Directory.Exists(FullPath))
        {
            throw WarehouseException.Unreachable(
                $"{path} is a folder. Name a file, such as {Path.Combine(path, "wem.duckdb")}.");
        }

        if (!Exists && access != Access.Create)
        {
            throw WarehouseException.Unreachable($"{Absence} Start one with \"wem load\", or name another with --db.");
        }

        if (!Exists && File.Exists(FullPath))
            Notify($"warning: {Absence} A new one is being started in it.");
        if (!Exists)
            Create();
        return EmbeddedFile.At(FullPath).Open(writable: access != Access.Read, Notify);
    }

    /// <summary>
    /// Has the file built under another name, and then moves it, so that a kill leaves no warehouse or a whole one.
    /// False if another process made it first.
    /// </summary>
    public bool CreateAs(Action<string> build)
    {
        var folder = Path.GetDirectoryName(FullPath)!;
        var draft = $"{FullPath}.{Guid.NewGuid():N}.new";
        try
        {
            Directory.CreateDirectory(folder);
            DeleteOldDrafts(folder);
            build(draft);
            if (Exists)
                return false;

            // The log of a deleted warehouse must not be replayed into this one.
            if (File.Exists(FullPath + ".wal") && !File.Exists(FullPath))
                File.Delete(FullPath + ".wal");
            File.Move(draft, FullPath, overwrite: File.Exists(FullPath) && !Exists);
            return true;
        }
        catch (IOException) when (Exists)
        {
            return false;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw WarehouseException.Unreachable($"Cannot create {path}: {e.Message}", e);
        }
        finally
        {
            foreach (var leftover in new[] { draft, draft + ".wal" }.Where(File.Exists))
                File.Delete(leftover);
        }
    }

    public void Delete()
    {
        EmbeddedFile.At(FullPath).StopLingering();
        File.Delete(FullPath);
        File.Delete(FullPath + ".wal");
    }

    public override void GiveWay() => Thread.Sleep(EmbeddedFile.Poll * 3);

    public override WarehouseException? Explain(Exception exception) => exception switch
    {
        _ when Overflow(exception) is { } overflow => new(Failure.RunNotMade, overflow, exception),
        DuckDBException e when Says(e, "No space left") || Says(e, "not enough space") =>
            WarehouseException.Unreachable(
                $"The disk that holds {path} is full. Free some space and try again; nothing was half-written.", e),
        DuckDBException e when Says(e, "Out of Memory") || Says(e, "failed to pin") =>
            WarehouseException.Unreachable(
                $"The work needs more memory than it may use. Raise {EmbeddedHost.MemoryVariable} and try again; "
                + $"nothing was half-written. {Cause(e)}",
                e),
        DuckDBException e => WarehouseException.Unreachable($"Cannot use {path}: {Cause(e)}", e),
        _ => null,
    };

    private static bool Says(Exception error, string text) => error.Message.Contains(text, StringComparison.Ordinal);

    private void Create() => CreateAs(draft =>
    {
        using var session = EmbeddedFile.At(draft).Open(writable: true, Notify);
        Migrator.Migrate(session, ScriptLibrary.BuiltIn);
        session.Execute("CHECKPOINT");
    });

    // Drafts that a kill left behind. One that is being written changes within the hour.
    private void DeleteOldDrafts(string folder)
    {
        var drafts = Directory.GetFiles(folder, $"{Path.GetFileName(FullPath)}.*.new*")
            .GroupBy(file => file[..file.LastIndexOf(".new", StringComparison.Ordinal)])
            .Where(files => files.Max(File.GetLastWriteTimeUtc) < DateTime.UtcNow.AddHours(-1));
        foreach (var old in drafts.SelectMany(files => files))
            File.Delete(old);
    }
}
