using System.Globalization;
using DuckDB.NET.Data;

namespace WemWarehouse.Engines.Embedded;

/// <summary>An empty DuckDB, set up as the warehouse needs it, to which a file is then attached.</summary>
internal static class EmbeddedHost
{
    public const string MemoryVariable = "WEM_MEMORY_MIB";

    private const long MiBEachCore = 512;

    private static Task<DuckDBConnection>? spare;

    private static int Threads => Setting("WEM_THREADS") ?? Environment.ProcessorCount;

    /// <summary>Beyond this, work spills to disk. Left alone, DuckDB would take most of the machine's memory.</summary>
    private static long MemoryMiB => Setting(MemoryVariable)
        ?? Math.Min(MiBEachCore * Math.Max(2, Threads), MachineMiB * 3 / 4);

    private static long MachineMiB => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;

    /// <summary>Starts one on another core, for the first file that this process opens.</summary>
    public static Task StartSpare() => spare = Task.Factory.StartNew(Start, TaskCreationOptions.LongRunning);

    public static DuckDBConnection Take() => Interlocked.Exchange(ref spare, null)?.GetAwaiter().GetResult() ?? Start();

    /// <summary>Once its file is attached, it gets its other threads, and no query can reach any other file.</summary>
    public static void Seal(DuckDBConnection host) =>
        Run(host, $"SET GLOBAL threads = {Threads}; SET enable_external_access = false");

    public static void Run(DuckDBConnection connection, string sql)
    {
        using var timing = StatementLog.Time(sql);
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.ExecuteNonQuery();
    }

    private static int? Setting(string variable) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), CultureInfo.InvariantCulture, out var number)
        && number > 0
            ? number
            : null;

    private static DuckDBConnection Start()
    {
        // Attaching is one task. Were a second thread to take it, the first would spin until it was done.
        var host = new DuckDBConnection("DataSource=:memory:;threads=1");
        try
        {
            host.Open();
            var spillFolder = Path.Combine(Path.GetTempPath(), $"wem-spill-{Guid.NewGuid():N}");

            // A commit of over 2 MiB is written once, to the file, and not first to the log. Without GLOBAL, a setting
            // may not reach the sessions' own connections.
            Run(host, $"""
                SET GLOBAL autoinstall_known_extensions = false;
                SET GLOBAL temp_directory = {Constant.Quoted(spillFolder)};
                SET GLOBAL memory_limit = '{MemoryMiB}MiB';
                SET GLOBAL default_null_order = 'nulls_first_on_asc_last_on_desc';
                SET GLOBAL integer_division = true;
                SET GLOBAL preserve_insertion_order = false;
                SET GLOBAL checkpoint_threshold = '2MiB';
                SET GLOBAL disabled_optimizers = 'compressed_materialization,common_subplan';
                """);
            Adapter.ExactFunctions.Register(host);
            return host;
        }
        catch
        {
            host.Dispose();
            throw;
        }
    }
}
