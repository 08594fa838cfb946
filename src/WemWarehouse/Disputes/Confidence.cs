using System.Text.RegularExpressions;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Disputes;

/// <summary>
/// Keeps every other participant, and its facilities and meters, out of what one participant is given or sends. A row
/// that is about another is left out, and a name within words or a path is masked.
/// </summary>
internal sealed partial class Confidence
{
    private const string Mask = "[another]";

    private readonly HashSet<string> own = [];
    private readonly HashSet<string> others = [];
    private readonly Regex? otherParticipants;

    /// <summary>The files whose names name another, and the reasons for which warnings were acknowledged.</summary>
    private readonly List<string> telltales = [];

    /// <param name="session">The warehouse.</param>
    /// <param name="runId">The run that says which facilities and meters are the participant's own.</param>
    /// <param name="participant">Null keeps nothing back.</param>
    public Confidence(Session session, int runId, string? participant)
    {
        if (participant is null)
            return;

        var held = new Selection("explaining.holding").OfRun(runId).Where("participant", participant).Rows(session);
        own = [participant, .. held.SelectMany(row => new[] { row.Text("facility"), row.Text("meter") })];
        var known = new Selection("facts.known_code").Rows(session).FindAll(row => !own.Contains(row.Text("code")));
        others = [.. known.Select(row => row.Text("code"))];

        var names = known.Where(row => row.Text("code_type") == "participant").Select(row => row.Text("code"));
        var longestFirst = names.Append(participant).OrderByDescending(name => name.Length).Select(Regex.Escape);
        otherParticipants = new(
            $"(?<![A-Za-z0-9])({string.Join('|', longestFirst)})(?![A-Za-z0-9])",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
            TimeSpan.FromSeconds(5));

        var files = new Selection("ops.file_load", "source_file AS typed").Rows(session);
        var reasons = new Selection("report.acknowledgement", "reason AS typed").Rows(session);
        telltales =
        [
            .. files.Concat(reasons).Select(row => row.Text("typed"))
                .SelectMany(text => new[] { text, text.Split('/', '\\')[^1] })
                .Distinct()
                .Where(text => OfTyped(text) != text)
                .OrderByDescending(text => text.Length),
        ];
    }

    public string Of(string text)
    {
        if (otherParticipants is null)
            return text;

        foreach (var typed in telltales)
            text = text.Replace(typed, OfTyped(typed), StringComparison.Ordinal);
        var byWord = Word().Replace(text, word => Masked(word.Value));
        return otherParticipants.Replace(byWord, name => IsUnusualCode(name.Value) ? Mask : name.Value);
    }

    /// <summary>
    /// For what a person typed, such as a reason or a file's name, in which a code may be in any case or within a word.
    /// The warehouse's own sentences are spared that, since a meter may be called NOTIONAL.
    /// </summary>
    public string OfTyped(string text)
    {
        if (otherParticipants is null)
            return text;

        string Hidden(Match name) => others.Contains(name.Value.ToUpperInvariant()) ? Mask : name.Value;
        return otherParticipants.Replace(TypedWord().Replace(text, Hidden), Hidden);
    }

    public Table Of(Table table)
    {
        if (otherParticipants is null)
            return table;
        var kept = table.Values.Where(row => !row.OfType<string>().Any(IsAboutAnother));
        var masked = kept.Select(row => Array.ConvertAll(row, cell => cell is string text ? Of(text) : cell));
        return new(table.Columns, [.. masked]);
    }

    public Document Of(Document document)
    {
        var kept = new Document(Of(document.Title));
        foreach (var section in document.Sections)
        {
            var heading = Of(section.Heading);
            string[] lines = [.. section.Lines.Select(Of)];
            if (section.Table is { } table)
                kept.Add(heading, Of(table));
            else if (section.IsFormula)
                kept.AddFormula(heading, lines);
            else
                kept.Add(heading, lines);
        }

        return kept;
    }

    [GeneratedRegex(@"[\w/\\]+(\.[A-Za-z]\w*)*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\w+")]
    private static partial Regex TypedWord();

    // A source line lists its codes between commas.
    private bool IsAboutAnother(string cell) => cell.Split(", ").Any(others.Contains);

    // A code with a space or a dash in it is no single word.
    private bool IsUnusualCode(string name) =>
        others.Contains(name) && !name.All(c => char.IsLetterOrDigit(c) || c == '_');

    private string Masked(string word)
    {
        if (others.Contains(word))
            return Mask;
        var isPath = word.AsSpan().ContainsAny('/', '\\', '.');
        return isPath
            ? otherParticipants!.Replace(word, name => own.Contains(name.Value.ToUpperInvariant()) ? name.Value : Mask)
            : word;
    }
}
