using System.Globalization;

namespace WemWarehouse.Tests.Support;

internal sealed record ScenarioStep(string Command)
{
    public int Exit { get; init; }

    public IReadOnlyList<string> Says { get; init; } = [];

    public string? Expected { get; init; }

    public bool IgnoresZeros { get; init; }
}

/// <summary>One folder of tests/scenarios, named as subject/situation.</summary>
internal sealed record Scenario(string Name)
{
    private static readonly string Root = Repository.At("tests", "scenarios");

    public static IEnumerable<Scenario> All => Directory.GetDirectories(Root)
        .SelectMany(Directory.GetDirectories)
        .Select(folder => Path.GetRelativePath(Root, folder).Replace('\\', '/'))
        .Order(StringComparer.Ordinal)
        .Select(name => new Scenario(name));

    private string Folder => Path.Combine(Root, Name);

    public void CopyInto(Sandbox box)
    {
        foreach (var file in Directory.GetDirectories(Folder).SelectMany(Directory.GetFiles))
            box.Write(Path.GetRelativePath(Folder, file), File.ReadAllText(file));
    }

    public IEnumerable<string> Clauses() =>
        Lines().Where(line => line.Word == "clauses:").SelectMany(line => line.Text.Split("; "));

    public List<ScenarioStep> Steps()
    {
        var steps = new List<ScenarioStep>();
        foreach (var (word, text) in Lines().Where(line => line.Word != "clauses:"))
        {
            if (word == "wem")
            {
                steps.Add(new(text));
                continue;
            }

            var step = steps[^1];
            steps[^1] = word switch
            {
                "exit" => step with { Exit = int.Parse(text, CultureInfo.InvariantCulture) },
                "says" => step with { Says = [.. step.Says, text] },
                "expect" => step with { Expected = text },
                "expect-nonzero" => step with { Expected = text, IgnoresZeros = true },
                _ => throw new InvalidDataException($"{Name} has an unknown step: {word}"),
            };
        }

        return steps;
    }

    private IEnumerable<(string Word, string Text)> Lines() =>
        from line in File.ReadLines(Path.Combine(Folder, "steps.txt"))
        let text = line.Trim()
        where text is not ("" or ['#', ..])
        let parts = text.Split(' ', 2)
        select (parts[0], parts[1]);
}
