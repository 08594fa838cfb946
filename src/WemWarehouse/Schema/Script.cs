using System.IO.Hashing;
using System.Text;

namespace WemWarehouse.Schema;

internal enum ScriptRole
{
    /// <summary>Tables and rule data: run once, in order, and never edited.</summary>
    Migration,

    /// <summary>A view or procedure: deployed again when any has changed.</summary>
    Object,

    /// <summary>What only a server has: run once, where the server supports it.</summary>
    ServerFeature,

    /// <summary>The descriptions of columns.</summary>
    Dictionary,
}

/// <summary>One file under db/.</summary>
internal sealed record Script(string Path, string Text)
{
    public ScriptRole Role => RoleOf(Path);

    /// <summary>A view's or procedure's file is named for it.</summary>
    public string ObjectName => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Checksum => Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(Text)));

    /// <summary>The opening comment, a line at a time.</summary>
    public IEnumerable<string> Header => Text.Split('\n').TakeWhile(line => line.StartsWith("-- ", StringComparison.Ordinal)).Select(line => line[3..]);

    public static ScriptRole RoleOf(string path) =>
        path.StartsWith("db/migrations/", StringComparison.Ordinal) ? ScriptRole.Migration
        : path.StartsWith("db/server/", StringComparison.Ordinal) ? ScriptRole.ServerFeature
        : path.EndsWith(".sql", StringComparison.Ordinal) ? ScriptRole.Object
        : ScriptRole.Dictionary;

    /// <summary>The value of a header line such as "Grain: run_id".</summary>
    public string? Tag(string name) => Header.FirstOrDefault(line => line.StartsWith($"{name}: ", StringComparison.Ordinal))?[(name.Length + 2)..];
}
