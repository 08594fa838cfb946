using System.Text.RegularExpressions;

namespace WemWarehouse.Schema;

/// <summary>The files under db/, which are built into the assembly.</summary>
internal sealed partial class ScriptLibrary(IEnumerable<Script> scripts)
{
    public static ScriptLibrary BuiltIn { get; } = new(typeof(ScriptLibrary).Assembly.GetManifestResourceNames().Select(Read));

    public IReadOnlyList<Script> All { get; } = [.. scripts.OrderBy(s => s.Path, StringComparer.Ordinal)];

    public IEnumerable<Script> With(ScriptRole role) => All.Where(s => s.Role == role);

    /// <summary>Views and procedures, each after all that it names.</summary>
    public List<Script> ObjectsInOrder()
    {
        var byName = With(ScriptRole.Object).ToDictionary(s => s.ObjectName);
        var ordered = new List<Script>();
        var visited = new HashSet<string>();
        void Visit(string name)
        {
            if (!byName.TryGetValue(name, out var script) || !visited.Add(name))
                return;
            foreach (Match reference in Reference().Matches(script.Text))
                Visit(reference.Groups[1].Value);
            ordered.Add(script);
        }

        foreach (var name in byName.Keys)
            Visit(name);
        return ordered;
    }

    private static Script Read(string resource)
    {
        using var reader = new StreamReader(typeof(ScriptLibrary).Assembly.GetManifestResourceStream(resource)!);
        // A checkout on Windows must give the same names and checksums.
        return new(resource.Replace('\\', '/'), reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal));
    }

    [GeneratedRegex(@"\b(?:FROM|JOIN|EXEC)\s+(\w+\.\w+)")]
    private static partial Regex Reference();
}
