using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>A file cannot be loaded. Each problem gives its place and its remedy.</summary>
internal sealed class RefusalException(IReadOnlyList<string> problems) : Exception(string.Join('\n', problems))
{
    public RefusalException(string problem)
        : this([problem])
    {
    }

    public IReadOnlyList<string> Problems => problems;
}

/// <summary>What is wrong or odd in one file, gathered so that its author sees it all at once.</summary>
internal sealed class Findings(string source)
{
    private readonly List<string> problems = [];
    private readonly Dictionary<(string Column, string Oddity), (string First, int Count)> warnings = [];

    public string Source => source;

    public int ProblemCount => problems.Count;

    public IEnumerable<string> Warnings => warnings.Values.Select(w => w.Count == 1 ? w.First : $"{w.First} ({Formats.Counted(w.Count - 1, "more")} like it.)");

    public static string Quote(ReadOnlySpan<char> value) => $"\"{(value.Length > 60 ? $"{value[..60]}..." : value)}\"";

    public void Problem(int line, string column, ReadOnlySpan<char> value, string remedy) => Add(Describe(line, column, value, remedy));

    public void Problem(int line, string remedy) => Add($"{source}, line {line}: {remedy}");

    public void Warn(int line, string column, ReadOnlySpan<char> value, string oddity)
    {
        if (!CountAgain((column, oddity)))
            warnings[(column, oddity)] = (Describe(line, column, value, oddity), 1);
    }

    public void Warn(int line, string oddity)
    {
        if (!CountAgain(("", oddity)))
            warnings[("", oddity)] = ($"{source}, line {line}: {oddity}", 1);
    }

    public void Warn(string oddity) => warnings[("", oddity)] = ($"{source}: {oddity}", 1);

    public void RefuseIfAny()
    {
        if (problems.Count > 0)
            throw new RefusalException(problems);
    }

    private bool CountAgain((string, string) key)
    {
        if (!warnings.TryGetValue(key, out var seen))
            return false;
        warnings[key] = (seen.First, seen.Count + 1);
        return true;
    }

    private string Describe(int line, string column, ReadOnlySpan<char> value, string text) =>
        $"{source}, line {line}, column {column}: {(value.IsEmpty ? "the value" : Quote(value))} {text}";

    private void Add(string problem)
    {
        if (problems.Count == Limits.ProblemsShown)
            throw new RefusalException([.. problems, $"{source}: there are more problems after these."]);
        problems.Add(problem);
    }
}
