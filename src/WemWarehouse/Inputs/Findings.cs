using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>
/// What is wrong or odd in one file, gathered so that its author sees it all at once. <paramref name="rowName"/> is
/// what its places are counted in.
/// </summary>
internal sealed class Findings(string source, string rowName = "line")
{
    private const int LongestQuote = 60;

    private readonly List<string> problems = [];
    private readonly Dictionary<(string Column, string Oddity), Warning> warnings = [];

    /// <summary>What is worth saying, but is no cause for doubt.</summary>
    public List<string> Notes { get; } = [];

    public int ProblemCount => problems.Count;

    public IEnumerable<string> Warnings => warnings.Values.Select(warning => warning.Count == 1
        ? warning.First
        : $"{warning.First} ({Formats.Counted(warning.Count - 1, "more")} like it.)");

    public static string Quote(ReadOnlySpan<char> value) =>
        value.Length > LongestQuote ? $"\"{value[..LongestQuote]}...\"" : $"\"{value}\"";

    public void Problem(int line, string column, ReadOnlySpan<char> value, string remedy) =>
        Add(Describe(line, column, value, remedy));

    public void Problem(int line, string remedy) => Add($"{Place(line)}: {remedy}");

    /// <summary>A caller that may meet millions more like it can count them on the warning itself.</summary>
    public Warning Warn(int line, string column, ReadOnlySpan<char> value, string oddity)
    {
        if (!CountAgain((column, oddity)))
            warnings[(column, oddity)] = new(Describe(line, column, value, oddity));
        return warnings[(column, oddity)];
    }

    public void Warn(int line, string oddity) => WarnOnce(oddity, line, oddity);

    /// <summary>
    /// For an oddity whose words vary: the first of its <paramref name="sort"/> is shown, and the rest counted.
    /// </summary>
    public void WarnOnce(string sort, int line, string oddity)
    {
        if (!CountAgain(("", sort)))
            warnings[("", sort)] = new($"{Place(line)}: {oddity}");
    }

    public void Warn(string oddity) => warnings[("", oddity)] = new($"{source}: {oddity}");

    public void Note(string remark) => Notes.Add($"{source}: {remark}");

    public void RefuseIfAny()
    {
        if (problems.Count > 0)
            throw new RefusalException(problems);
    }

    private bool CountAgain((string Column, string Oddity) key)
    {
        if (!warnings.TryGetValue(key, out var seen))
            return false;
        seen.Count++;
        return true;
    }

    private string Place(int line) => $"{source}, {rowName} {line}";

    private string Describe(int line, string column, ReadOnlySpan<char> value, string text)
    {
        var subject = value.IsEmpty ? "the value" : Quote(value);
        return $"{Place(line)}, column {column}: {subject} {text}";
    }

    private void Add(string problem)
    {
        if (problems.Count == Limits.ProblemsShown)
            throw new RefusalException([.. problems, $"{source}: there are more problems after these."]);
        problems.Add(problem);
    }

    internal sealed class Warning(string first)
    {
        public string First => first;

        public int Count { get; set; } = 1;
    }
}
