namespace WemWarehouse.Tests.Schema;

/// <summary>What a release promised, against what is approved now. Approving a change cannot undo a promise.</summary>
public sealed class ReleasedContractTests
{
    public static IEnumerable<object[]> Releases => PastRelease.Versions.Select(version => new object[] { version });

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_released_line_is_still_there(string version)
    {
        string[] files = ["migrations.tsv", "procedures.txt", "public-api.txt", "routes.txt", "rule-versions.tsv"];
        Assert.All(files.Where(new PastRelease(version).Has), file =>
            Assert.Empty(Released(version, file).Except(Approved(file))));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_command_keeps_its_arguments_and_options(string version)
    {
        var commands = Approved("commands.txt").Select(line => line.Split(' ')).ToDictionary(words => words[0]);
        foreach (var words in Released(version, "commands.txt").Select(line => line.Split(' ')))
            Assert.Equal(words, commands[words[0]].Intersect(words));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_view_keeps_its_columns_in_their_places(string version)
    {
        var views = Approved("views.tsv").ToLookup(ViewOf);
        foreach (var columns in Released(version, "views.tsv").GroupBy(ViewOf))
            Assert.Equal(columns.Select(Widened), views[columns.Key].Take(columns.Count()));
    }

    // A Loss Factor that is the product of two parts needs eight places. Every value of six reads as it did.
    private static string Widened(string line) =>
        line.Replace("\tloss_factor\tdecimal, 6 places", "\tloss_factor\tdecimal, 8 places", StringComparison.Ordinal);

    private static string ViewOf(string line) => line.Split('\t')[0];

    private static string[] Released(string version, string file) => new PastRelease(version).Lines(file);

    private static string[] Approved(string file) => File.ReadAllLines(Repository.At("tests", "approved", file));
}
