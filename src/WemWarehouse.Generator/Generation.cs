using System.Text.Json;
using System.Text.Json.Schema;
using WemWarehouse.Declarations;
using WemWarehouse.Generator.Audits;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>All of db/generated, from the rest of db/ and the input kinds.</summary>
internal sealed class Generation(ScriptLibrary library)
{
    private readonly ScriptLibrary written = new(library.All.Where(script => !script.IsGenerated));

    private Rulebook Rulebook => field ??= new(written);

    private FinalTables Tables => field ??= new(written);

    /// <summary>
    /// What is misspelt, and where declarations and SQL disagree. Nothing is generated while there is any.
    /// </summary>
    public List<DeclarationFault> Faults()
    {
        try
        {
            // Each audit relies on what those before it have found sound.
            Func<IEnumerable<DeclarationFault>>[] audits =
            [
                () => new NameAudit(Rulebook, Tables).Faults(),
                () => Rulebook.Subjects.SelectMany(subject => new VersionAudit(Rulebook, subject).Faults()),
                () => new FolderAudit(Rulebook, Tables, Scripts()).Faults(),
                () => new ReadAudit(Rulebook, new RuleViews(Rulebook).Scripts()).Faults(),
            ];
            return audits.Select(audit => audit().Distinct().ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
        }
        catch (DeclarationException e)
        {
            return [e.Fault];
        }
    }

    public List<Script> Scripts()
    {
        List<Script> objects =
        [
            .. new InputViews(Rulebook).Scripts(),
            .. new RuleViews(Rulebook).Scripts(),
            .. new TwinViews(Rulebook, Tables).Scripts(),
            .. new DeclaredLists(Rulebook).Scripts(),
            .. new LineageLists(Rulebook).Scripts(),
            .. new UnitedViews(Rulebook).Scripts(),
            .. new RunProcedures(Rulebook, Tables).Scripts(),
            .. new DoubtSearch(written).Scripts(),
        ];
        var upkeep = new ServerUpkeep(Tables, objects.Concat(written.With(ScriptRole.Object)));
        return [.. objects, .. upkeep.Scripts(), JsonSchema()];
    }

    private static Script JsonSchema()
    {
        var options = new JsonSchemaExporterOptions { TreatNullObliviousAsNonNullable = true };
        var schema = DeclarationJson.Default.Calculation.GetJsonSchemaAsNode(options);
        var layout = new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" };
        return new("db/generated/declaration.schema.json", $"{schema.ToJsonString(layout)}\n");
    }
}
