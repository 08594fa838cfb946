using System.CommandLine;
using System.Globalization;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

/// <summary>One use of a command: what was typed, and where the answer goes.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    public Terminal Terminal => terminal;

    public string? NamedDatabase => parsed.GetValue(Subcommand.DatabaseOption);

    public string Location => NamedDatabase ?? Variable("WEM_DB") ?? "wem.duckdb";

    public Warehouse Warehouse => field ??= Open(Location);

    public Database Database => Warehouse.Database;

    /// <summary>An environment variable, where empty counts as unset.</summary>
    public static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    /// <summary>A run's number, or "latest", which is null if there are no runs.</summary>
    public static int? RunNumber(Session session, string text, string? month = null) =>
        text.Equals("latest", StringComparison.OrdinalIgnoreCase) ? RunLedger.Latest(session, month)
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw WarehouseException.BadRequest($"\"{text}\" is not a run. Give its number, or latest.");

    public static int RequireRun(Session session, string text, string? month = null) =>
        RunNumber(session, text, month) ?? throw WarehouseException.RunNotMade("There are no runs yet. Make one with \"wem settle\".");

    public Warehouse Open(string location)
    {
        var database = new Database(location);
        database.Engine.Notify = terminal.Tell;
        return new(database) { Progress = terminal.Progress };
    }

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    public static string? Month(string? text) => text is null ? null : Formats.ParseMonth(text);

    public DateOnly? Day(Option<string?> option) => Get(option) is { } text ? Formats.ParseDay(text) : null;

    /// <summary>The format that a file's extension promises, if any.</summary>
    public static OutputFormat? FormatOf(string? path) =>
        Enum.GetValues<OutputFormat>().Cast<OutputFormat?>().FirstOrDefault(f => $".{f}".Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase));

    public void WriteFile(string path, OutputFormat format, Action<Stream> write)
    {
        if (FormatOf(path) is { } promised && promised != format)
            throw WarehouseException.BadRequest($"This writes {format.ToString().ToLowerInvariant()}, which is not what the name {path} says. Change its extension.");
        if (Path.GetExtension(path).Equals(".duckdb", StringComparison.OrdinalIgnoreCase) || Path.GetFullPath(path) == Path.GetFullPath(Location))
            throw WarehouseException.BadRequest($"--out {path} would overwrite a warehouse. Name another file.");
        OutputFile.Write(path, write);
        terminal.Tell($"Wrote {path}.");
    }
}
