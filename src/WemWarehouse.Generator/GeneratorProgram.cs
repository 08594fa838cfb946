using WemWarehouse.Declarations;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>Rewrites db/generated or, with --check, only audits db/. Run it from the repository's root.</summary>
internal static class GeneratorProgram
{
    private static int Main(string[] arguments)
    {
        if (!Directory.Exists("db/calculations"))
            return Fail(["Run this from the root of the repository."]);

        var files = Directory.GetFiles("db", "*", SearchOption.AllDirectories);
        var library = new ScriptLibrary(files.Select(path => Script.Of(path, File.ReadAllText(path))));
        var generation = new Generation(library);
        if (generation.Faults() is [_, ..] faults)
            return Fail(faults.ConvertAll(AsBuildError));
        if (arguments is ["--check"])
            return 0;

        var scripts = generation.Scripts().ToDictionary(script => script.Path);
        foreach (var outdated in library.All.Where(script => script.IsGenerated && !scripts.ContainsKey(script.Path)))
            File.Delete(outdated.Path);
        foreach (var script in scripts.Values.Where(script => library.At(script.Path) != script))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(script.Path)!);
            File.WriteAllText(script.Path, script.Text);
            Console.WriteLine(script.Path);
        }

        return 0;
    }

    // MSBuild and editors know this form.
    private static string AsBuildError(DeclarationFault fault) =>
        $"{Path.GetFullPath(fault.Path)}({fault.Line}): error WEM001: {fault.Message}";

    private static int Fail(List<string> faults)
    {
        faults.ForEach(Console.Error.WriteLine);
        return 1;
    }
}
