using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using WemWarehouse.Engines;

namespace WemWarehouse.Schema;

internal enum ScriptRole
{
    /// <summary>Tables and rule data: run once, in order, and never edited.</summary>
    Migration,

    /// <summary>A view or procedure: deployed again when any has changed.</summary>
    Object,

    /// <summary>What only a server has: run once, where the server supports it.</summary>
    ServerFeature,

    /// <summary>What every table needs on a server: run after each upgrade, where the server supports it.</summary>
    ServerUpkeep,

    /// <summary>Not SQL: a calculation's declaration, its explanation, or the descriptions of columns.</summary>
    Declaration,
}

/// <summary>One file under db/.</summary>
internal sealed record Script(string Path, string Text)
{
    public const string GeneratedUpkeep = "db/generated/server/";

    private const string WrittenUpkeep = "db/upkeep/";

    private static readonly ConditionalWeakTable<string, List<string>> KnownReferences = [];

    public ScriptRole Role { get; } = RoleOf(Path);

    public bool IsGenerated => Path.StartsWith("db/generated/", StringComparison.Ordinal);

    /// <summary>A view's or procedure's file is named for it.</summary>
    public string ObjectName => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Schema => ObjectName.Split('.')[0];

    public string Checksum => Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(Text)));

    /// <summary>The opening comment, a line at a time.</summary>
    public IEnumerable<string> Header => Text.Split('\n')
        .TakeWhile(line => line.StartsWith("-- ", StringComparison.Ordinal))
        .Select(line => line[3..]);

    /// <summary>The tables, views and procedures that it reads or calls.</summary>
    public IEnumerable<string> References =>
        KnownReferences.GetValue(Text, text => [.. TSql.References(text).Select(reference => reference.Name)]);

    /// <summary>A checkout on Windows must give the same names and checksums.</summary>
    public static Script Of(string path, string text) =>
        new(path.Replace('\\', '/'), text.Replace("\r\n", "\n", StringComparison.Ordinal));

    public static ScriptRole RoleOf(string path) => path switch
    {
        _ when path.StartsWith("db/migrations/", StringComparison.Ordinal) => ScriptRole.Migration,
        _ when path.StartsWith("db/server/", StringComparison.Ordinal) => ScriptRole.ServerFeature,
        _ when path.StartsWith(GeneratedUpkeep, StringComparison.Ordinal) => ScriptRole.ServerUpkeep,
        _ when path.StartsWith(WrittenUpkeep, StringComparison.Ordinal) => ScriptRole.ServerUpkeep,
        _ when path.EndsWith(".sql", StringComparison.Ordinal) => ScriptRole.Object,
        _ => ScriptRole.Declaration,
    };

    /// <summary>The value of a header line such as "Grain: run_id".</summary>
    public string? Tag(string name) =>
        Header.FirstOrDefault(line => line.StartsWith($"{name}: ", StringComparison.Ordinal))?[(name.Length + 2)..];

    /// <summary>The first line that has some text, or else line 1.</summary>
    public int LineOf(string text) =>
        Text.AsSpan(0, Math.Max(0, Text.IndexOf(text, StringComparison.Ordinal))).Count('\n') + 1;
}
