using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using DuckDB.NET.Data;

namespace WemWarehouse.Engines.Embedded;

/// <summary>
/// This process's hold on one file. DuckDB lets one process write it, or many read it, so the file is attached
/// only while a session is open. That is how "wem serve" leaves room for other commands.
/// </summary>
internal sealed partial class EmbeddedFile
{
    public static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(25);

    // Half DuckDB's usual row group lets both cores share a month's generation.
    private const string WriteOptions = "STORAGE_VERSION 'v1.4.0', ROW_GROUP_SIZE 61440";

    // DuckDB's own blocks are four times this size, and with a hundred tables would be mostly empty.
    private const string CreateOptions = $"{WriteOptions}, BLOCK_SIZE 65536";

    private static readonly ConcurrentDictionary<string, EmbeddedFile> Files = new();

    private readonly string path;
    private readonly object gate = new();
    private readonly SemaphoreSlim[] workLocks = [new(1), new(1)];
    private readonly Lingering lingering;
    private DuckDBConnection? host;
    private bool isWritable;
    private int sessions;
    private int waitingWriters;

    private EmbeddedFile(string path)
    {
        this.path = path;
        lingering = new(gate, Detach);
    }

    private static TimeSpan Patience
    {
        get
        {
            var given = Environment.GetEnvironmentVariable("WEM_WAIT_SECONDS");
            var isSet = int.TryParse(given, CultureInfo.InvariantCulture, out var seconds);
            return TimeSpan.FromSeconds(isSet ? seconds : 30);
        }
    }

    public static EmbeddedFile At(string fullPath) => Files.GetOrAdd(fullPath, p => new(p));

    /// <summary>DuckDB must not be taking a file apart on one thread while the process exits on another.</summary>
    public static void PrepareToExit()
    {
        Lingering.IsAllowed = false;
        foreach (var file in Files.Values)
        {
            lock (file.gate)
                file.lingering.Cancel();
        }
    }

    public EmbeddedSession Open(bool writable, Action<string> notify)
    {
        lock (gate)
        {
            if (writable)
                StopLingering();
            else
                lingering.Cancel();

            // A read-only hold cannot be upgraded, so a writer waits for it to end and new readers wait behind it.
            waitingWriters += writable ? 1 : 0;
            while (writable ? host is not null && !isWritable : waitingWriters > 0)
                Monitor.Wait(gate);
            waitingWriters -= writable ? 1 : 0;
            Monitor.PulseAll(gate);

            if (host is null)
            {
                host = Attach(writable, notify);
                isWritable = writable;
                lingering.NoteAttached();
            }

            var connection = host.Duplicate();
            connection.Open();
            sessions++;
            EmbeddedHost.Run(connection, $"USE wem; {Adapter.ViewMacros.OfConnection}");
            return new(connection, this) { Notify = notify };
        }
    }

    public IDisposable? Lock(WorkLock name, TimeSpan patience)
    {
        var semaphore = workLocks[(int)name];
        return semaphore.Wait(patience) ? new Releaser(() => semaphore.Release()) : null;
    }

    /// <summary>Detaches the file now, if no session has it.</summary>
    public void StopLingering()
    {
        lock (gate)
        {
            if (!lingering.IsUnderWay)
                return;
            lingering.Cancel();
            Detach();
        }
    }

    public void Leave()
    {
        lock (gate)
        {
            sessions--;
            var isOnlyRead = !isWritable && waitingWriters == 0;
            if (sessions == 0 && !(isOnlyRead && lingering.TryStart()))
                Detach();
        }
    }

    private void Detach()
    {
        using var timing = StatementLog.Time("DETACH");
        host?.Dispose();
        host = null;
        Monitor.PulseAll(gate);
    }

    // Attached under a fixed name: opened directly, a file called report.duckdb would hide the schema report.
    private DuckDBConnection Attach(bool writable, Action<string> notify)
    {
        RefuseForeignFile();
        var connection = EmbeddedHost.Take();
        try
        {
            var waited = Stopwatch.StartNew();
            var hasTold = false;
            while (TryAttach(connection, writable) is { } holder)
            {
                if (waited.Elapsed >= Patience)
                {
                    throw WarehouseException.Unreachable(
                        $"{path} is in use by {holder}. Close that, or set WEM_WAIT_SECONDS to wait longer.");
                }

                if (!hasTold && waited.Elapsed.TotalSeconds > 3)
                {
                    notify($"Waiting for {holder} to finish with {path}.");
                    hasTold = true;
                }

                Thread.Sleep(Poll);
            }

            EmbeddedHost.Seal(connection);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private string? TryAttach(DuckDBConnection connection, bool writable)
    {
        try
        {
            var options = !writable ? "READ_ONLY"
                : File.Exists(path) ? WriteOptions
                : CreateOptions;
            EmbeddedHost.Run(connection, $"ATTACH {Constant.Quoted(path)} AS wem (TYPE duckdb, {options})");
            return null;
        }
        catch (DuckDBException e) when (HeldElsewhere().IsMatch(e.Message))
        {
            return Holder().Match(e.Message) is { Success: true } holder ? holder.Groups[1].Value : "another process";
        }
    }

    // DuckDB would open a CSV or SQLite file as a database. This runs only while the file is not attached here,
    // because closing any handle to a file drops the process's POSIX locks on it.
    private void RefuseForeignFile()
    {
        var header = new byte[12];
        try
        {
            const FileShare Shared = FileShare.ReadWrite | FileShare.Delete;
            using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, Shared);
            RandomAccess.Read(file, header, 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return; // Attaching creates the file, waits for it, or says what is wrong.
        }

        if (!header.AsSpan(8).SequenceEqual("DUCK"u8))
        {
            throw WarehouseException.Unreachable(
                $"{path} is not a WEM warehouse, and was left as it is. Name another file with --db.");
        }
    }

    [GeneratedRegex("Could not set lock|already open in|used by another process")]
    private static partial Regex HeldElsewhere();

    [GeneratedRegex(@"(?:held in|already open in)\s+(.+? \(PID \d+\))")]
    private static partial Regex Holder();
}
