using WemWarehouse.Declarations;

namespace WemWarehouse.Tests;

/// <summary>The one runner for every folder under tests/scenarios, whose README gives the format.</summary>
public sealed class ScenarioTests
{
    public static IEnumerable<object[]> All =>
        from scenario in Scenario.All
        from engine in Enum.GetValues<On>()
        select new object[] { engine, scenario.Name };

    [SkippableTheory]
    [MemberData(nameof(All))]
    public void Scenario_holds(On engine, string name)
    {
        using var box = new Sandbox(engine);
        var scenario = new Scenario(name);
        scenario.CopyInto(box);

        var steps = scenario.Steps();
        Assert.Contains(steps, step => step.Says.Count > 0 || step.Expected is not null);
        foreach (var step in steps)
        {
            var words = step.Command.Split(' ')
                .Select((word, place) => place > 0 && Path.Exists(box.At(word)) ? box.At(word) : word);
            string[] format = step.Expected is null ? [] : ["--format", "csv"];
            var outcome = box.Wem([.. words, .. format]).Exits(step.Exit).Says([.. step.Says]);
            if (step.Expected is null)
                continue;
            var expected = new ExpectedRows(File.ReadAllText(box.At(step.Expected)), step.IgnoresZeros);
            expected.Hold(step.Command, outcome);
        }
    }

    [Fact]
    public void Every_clause_in_the_rulebook_has_a_scenario()
    {
        var provisions = Rulebook.BuiltIn.Subjects.SelectMany(subject => subject.AllProvisions);
        var claimed = Scenario.All.SelectMany(scenario => scenario.Clauses()).Distinct();
        Assert.Equal(provisions.Select(provision => provision.Clause).Order(), claimed.Order());
    }
}
