using System.Text.Json;
using WemWarehouse.Schema;

namespace WemWarehouse.Declarations;

/// <summary>Every calculation, found by its folder. Nothing else lists them.</summary>
internal sealed class Rulebook
{
    public const string CalculationsFolder = "db/calculations/";

    public Rulebook(ScriptLibrary library)
    {
        Library = library;
        Subjects = [.. library.All.Where(IsDeclaration).Select(Parse).OrderBy(subject => subject.Listed)];
        Calculations = [.. Subjects.Where(each => each.Path.StartsWith(CalculationsFolder, StringComparison.Ordinal))];
    }

    public static Rulebook BuiltIn => field ??= new(ScriptLibrary.BuiltIn);

    public ScriptLibrary Library { get; }

    /// <summary>The calculations, and the other folders that declare rules or settings.</summary>
    public IReadOnlyList<Calculation> Subjects { get; }

    /// <summary>In the order in which they are listed.</summary>
    public IReadOnlyList<Calculation> Calculations { get; }

    /// <summary>Those whose rules a run pins: the calculations, and the statement that follows them.</summary>
    public IEnumerable<Calculation> Pinned => Subjects.Where(subject => subject.Period is not null);

    /// <summary>The rules of the weekly statement, which is the last phase of a run.</summary>
    public Calculation Statement => Pinned.Except(Calculations).Single();

    /// <summary>Each after all that it needs.</summary>
    public IEnumerable<Calculation> InRunningOrder => Calculations.SelectMany(WithNeeds).DistinctBy(each => each.Name);

    public IEnumerable<Setting> Settings => Subjects.SelectMany(subject => subject.Settings);

    public IEnumerable<Calculation> Of(PeriodType type) => Calculations.Where(c => c.Period == type);

    public IEnumerable<Setting> SettingsOf(PeriodType type) =>
        Subjects.Where(subject => subject.Period == type).SelectMany(subject => subject.Settings);

    public Calculation Named(string name) => Calculations.Single(calculation => calculation.Name == name);

    /// <summary>Those that a user can name with --only.</summary>
    public IEnumerable<string> Selectable(PeriodType type) => Of(type).Where(c => !c.IsSupporting).Select(c => c.Name);

    public IEnumerable<string> Charges(PeriodType type) =>
        Of(type).SelectMany(calculation => calculation.Charges).Select(charge => charge.Name);

    /// <summary>
    /// The figures against which the operator's own are held, each with the inputs that it comes from.
    /// </summary>
    public Dictionary<string, string[]> IntervalFigures() =>
        Calculations.SelectMany(calculation => calculation.IntervalFigures).ToDictionary();

    /// <summary>Whether any run reads a kind of input.</summary>
    public bool Reads(string kind) => Pinned.Any(subject => subject.AllReads.Any(read => read.Kind == kind));

    /// <summary>All that a calculation needs, however indirectly, and then itself.</summary>
    public IEnumerable<Calculation> WithNeeds(Calculation calculation) =>
        calculation.Needs.Select(Named).SelectMany(WithNeeds).Append(calculation).DistinctBy(needed => needed.Name);

    /// <summary>The name of a folder's view in a role, or null if it has none.</summary>
    public string? ViewOf(Calculation calculation, Role role) =>
        Library.At($"{calculation.Folder}/{calculation.Name}.{role.Name}.sql")?.ObjectName;

    private static bool IsDeclaration(Script script) =>
        Path.GetFileName(script.Path) is "calculation.json" or "subject.json";

    private static Calculation Parse(Script script)
    {
        try
        {
            var declared = JsonSerializer.Deserialize(script.Text, DeclarationJson.Default.Calculation)!;
            var versions = new List<RuleVersion>();
            foreach (var version in declared.Versions)
                versions.Add(version.Inheriting(versions.LastOrDefault()));
            return declared with { Path = script.Path, Versions = [.. versions] };
        }
        catch (JsonException e)
        {
            throw new DeclarationException(new(script.Path, (int)(e.LineNumber ?? 0) + 1, Worded(e)));
        }
    }

    // The library names an unknown key and its .NET type, but not the keys that there are.
    private static string Worded(JsonException error)
    {
        if (error.Message.Split('\'') is not [_, var key, _, var name, ..]
            || typeof(Calculation).Assembly.GetType(name) is not { } type)
        {
            return error.Message;
        }

        var keys = DeclarationJson.Default.GetTypeInfo(type)!.Properties.Where(property => property.Set is not null);
        return $"There is no key \"{key}\" here. The keys are {string.Join(", ", keys.Select(each => each.Name))}.";
    }
}
