using System.Diagnostics;
using System.Text;
using WemWarehouse.Cli;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Tests.Support;

/// <summary>A folder and an empty warehouse for one test.</summary>
internal sealed class Sandbox : IDisposable
{
    private static readonly Lazy<string> EmptyFile = new(() =>
    {
        var path = Path.Combine(Root.FullName, "empty.duckdb");
        new Warehouse(path).Migrate();
        return path;
    });

    private readonly bool isMigrated;

    /// <summary>Keeps an embedded file attached, which spares each small step the cost of opening it.</summary>
    private Session? hold;

    /// <summary>
    /// A test that changes the schema, or kills a process that holds it, needs a warehouse that is not migrated or
    /// shared.
    /// </summary>
    public Sandbox(On engine = On.Embedded, bool isMigrated = true)
        : this(engine, isMigrated, EmptyFile)
    {
    }

    /// <summary>An embedded warehouse that starts as a copy of another.</summary>
    public Sandbox(Lazy<string> original)
        : this(On.Embedded, isMigrated: true, original)
    {
    }

    private Sandbox(On engine, bool isMigrated, Lazy<string> original)
    {
        Engine = engine;
        this.isMigrated = isMigrated;
        Location = engine == On.Embedded ? ""
            : isMigrated ? TestServer.Borrow()
            : TestServer.NewDatabase();
        Folder = Root.CreateSubdirectory(Guid.NewGuid().ToString("N")[..12]).FullName;
        if (engine == On.Embedded)
            Location = At("wem.duckdb");
        if (engine != On.Embedded || !isMigrated)
            return;
        File.Copy(original.Value, Location);
        hold = Database.Engine.Open(Access.Write);

        // Each checkpoint writes every view again, which a test has no need of.
        hold.Execute("SET GLOBAL checkpoint_threshold = '1GiB'");
    }

    public static DirectoryInfo Root => RootFolder.Value;

    public static string Program =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "wem.exe" : "wem");

    public On Engine { get; }

    public string Folder { get; }

    public string Location { get; }

    public Warehouse Warehouse => new(Location);

    public Database Database => new(Location);

    private static Lazy<DirectoryInfo> RootFolder { get; } = new(() => Directory.CreateTempSubdirectory("wem-tests-"));

    /// <summary>Windows cannot delete a file that a virus scanner or a killed process has yet to close.</summary>
    public static void Remove(string folder)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                Directory.Delete(folder, recursive: true);
                return;
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException && attempt < 20)
            {
                Thread.Sleep(250);
            }
        }
    }

    /// <summary>From now on each step opens and closes the file, read-only where it can, as a command does.</summary>
    public void LetGo()
    {
        hold?.Dispose();
        hold = null;
    }

    public string At(string name) => Path.Combine(Folder, name.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>Writes a CSV, with each range of days or intervals spread into rows.</summary>
    public string Write(string name, string csv)
    {
        var lines = Ranges.Spread(csv).Select(row => $"{string.Join(',', row)}\n");
        return Write(name, Encoding.UTF8.GetBytes(string.Concat(lines)));
    }

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllBytes(At(name), bytes);
        return At(name);
    }

    public void Load(params string[] csvs)
    {
        var results = Warehouse.Load(csvs.Select(csv => Write($"{Guid.NewGuid():N}.csv", csv)));
        Assert.Empty(results.SelectMany(result => result.Problems));
    }

    public int Settle(string month, SettleOptions? options = null)
    {
        var run = Warehouse.Settle(month, options);
        Assert.True(run.Succeeded, $"{run.Error} {string.Join("; ", run.Gaps.Concat(run.FailedChecks))}");
        return run.RunId;
    }

    /// <summary>Each row of a query, with its values between commas.</summary>
    public List<string> Rows(string sql)
    {
        var table = Database.Read(session => session.Query(sql));
        return [.. table.Values.Select(row => string.Join(',', row.Select(Formats.Plain)))];
    }

    public int Count(string source) => Database.Read(session => session.Count($"SELECT COUNT(*) FROM {source}"));

    public void Execute(string sql) => Database.Change(session => session.Execute(sql));

    public string Status(string month) =>
        Rows($"SELECT status FROM report.month_status WHERE trading_month = '{month}'").Single();

    /// <summary>Runs the command line in this process.</summary>
    public Outcome Wem(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        using var terminal = new Terminal(output, errors);
        var code = WemCommand.Run(arguments.Contains("--db") ? arguments : [.. arguments, "--db", Location], terminal);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>Starts the real program in the sandbox's folder, on the sandbox's warehouse.</summary>
    public WemProcess Start(string[] arguments, params (string Name, string Value)[] environment)
    {
        LetGo();
        var start = new ProcessStartInfo(Program, arguments) { WorkingDirectory = Folder };
        start.Environment["WEM_DB"] = Location;
        start.Environment.Remove("WEM_THREADS");
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return new(start);
    }

    public void Dispose()
    {
        // The file is about to be deleted, so there is no need to write its log into it.
        hold?.Execute("PRAGMA disable_checkpoint_on_shutdown");
        LetGo();
        if (Engine == On.Server && isMigrated)
            TestServer.Return(Location);
        else if (Engine == On.Server)
            TestServer.Drop(Location);
        Remove(Folder);
    }
}
