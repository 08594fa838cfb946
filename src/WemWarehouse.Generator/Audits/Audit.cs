using WemWarehouse.Declarations;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator.Audits;

/// <summary>Finds faults under db/, each with its file and line.</summary>
internal abstract class Audit(Rulebook rulebook)
{
    protected Rulebook Rulebook => rulebook;

    public abstract IEnumerable<DeclarationFault> Faults();

    /// <summary>A fault at the first line of a declaration that quotes a word.</summary>
    protected DeclarationFault At(Calculation subject, string word, string message) =>
        new(subject.Path, rulebook.Library.At(subject.Path)!.LineOf($"\"{word}"), message);

    protected IEnumerable<DeclarationFault> Unknown(
        Calculation subject, IEnumerable<string?> words, IEnumerable<string> known, string what) =>
        from word in words.OfType<string>().Except(known)
        select At(subject, word, $"\"{word}\" is not {what}.");

    protected Script? InFolder(Calculation subject, string name) => rulebook.Library.At($"{subject.Folder}/{name}.sql");

    protected IEnumerable<Script> ObjectsOf(Calculation subject) => rulebook.Library.With(ScriptRole.Object)
        .Where(script => script.Path.StartsWith($"{subject.Folder}/", StringComparison.Ordinal));
}
