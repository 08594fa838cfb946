using PublicApiGenerator;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests;

/// <summary>The public contract as it now stands. ReleasedContractTests holds it to what was released.</summary>
public sealed class ApprovalTests
{
    [Fact]
    public void The_librarys_public_surface()
    {
        var surface = typeof(Warehouse).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false });
        Repository.Approve("tests/approved/public-api.txt", surface);
    }

    [Fact]
    public void The_commands_and_their_options() => Approve(
        "commands.txt",
        from command in Cli.WemCommand.Root().Subcommands
        let arguments = command.Arguments.Select(argument => argument.Name)
        let options = command.Options.Select(option => option.Name).Except(["--help"])
        select string.Join(' ', [command.Name, .. arguments, .. options]));

    [Fact]
    public void The_procedures_and_their_parameters()
    {
        var signatures =
            from script in ScriptLibrary.BuiltIn.With(ScriptRole.Object)
            where script.ObjectName.StartsWith("settle.", StringComparison.Ordinal)
            select script.Text.Split("CREATE OR ALTER PROCEDURE ")[1].Split("\nAS\n")[0];
        Approve("procedures.txt", signatures.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_scripts_that_run_once() => Approve(
        "migrations.tsv",
        from script in ScriptLibrary.BuiltIn.All
        where script.Role is ScriptRole.Migration or ScriptRole.ServerFeature
        select $"{script.Path}\t{script.Checksum}");

    // Runs pin a version by name, so its figures and formulas may never change.
    [Fact]
    public void The_versions_of_the_rules() => Approve(
        "rule-versions.tsv",
        from subject in Declarations.Rulebook.BuiltIn.Pinned
        from version in subject.Versions
        let parameters = version.Parameters.Select(each => $"{each.Key} = {Formats.Plain(each.Value)}".TrimEnd())
        let formulas = version.Formulas.Values.OfType<string>()
        from part in parameters.Concat(formulas).Prepend($"from {Formats.Plain(version.From)}")
        select $"{version.Name}\t{part}");

    [SkippableTheory]
    [BothEngines]
    public void The_views_names_and_types(On engine)
    {
        using var box = new Sandbox(engine);
        var lines = box.Database.Read(session => ViewCatalog.BuiltIn.Views.SelectMany(view =>
        {
            var columns = session.Query($"SELECT * FROM report.{view.Name} WHERE 1 = 0").Columns;
            if (view.HasHistory)
                Assert.Equal(columns, session.Query($"SELECT * FROM history.{view.Name} WHERE 1 = 0").Columns);
            return columns.Select(column => $"{view.Name}\t{column.Name}\t{TypeOf(column)}");
        }).ToList());
        Approve("views.tsv", lines);
    }

    private static string TypeOf(TableColumn column) =>
        column.Type == typeof(decimal) ? $"decimal, {column.Scale} places" : column.Type.Name;

    private static void Approve(string file, IEnumerable<string> lines) =>
        Repository.Approve($"tests/approved/{file}", string.Join('\n', lines));
}
