using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator.Audits;

/// <summary>A name says where its file is, everything in a folder is used, and a figure travels one way.</summary>
internal sealed class FolderAudit(Rulebook rulebook, FinalTables tables, List<Script> generated) : Audit(rulebook)
{
    private static readonly string[] PublicSchemas = ["history", "report"];

    public override IEnumerable<DeclarationFault> Faults()
    {
        var written = Rulebook.Library.With(ScriptRole.Object).ToList();
        var read = written.Concat(generated.Where(script => script.Role == ScriptRole.Object))
            .SelectMany(script => script.References)
            .ToHashSet();
        var claimed = Rulebook.Pinned.SelectMany(each => each.Results).Select(result => $"result.{result.Table}");
        var unclaimed = tables.All.Where(table => table.Schema == "result").Select(table => table.Name).Except(claimed);
        return
        [
            .. written.SelectMany(PlaceFaults),
            .. written.Where(script => PublicSchemas.Contains(script.Schema)).SelectMany(HeaderFaults),
            .. Rulebook.Calculations.SelectMany(calculation => UnusedFaults(calculation, read)),
            .. Rulebook.Pinned.SelectMany(RoleFaults),
            .. unclaimed.Select(Unclaimed),
        ];
    }

    private static DeclarationFault AtName(Script script, string message) =>
        new(script.Path, script.LineOf("CREATE "), message);

    private static IEnumerable<DeclarationFault> HeaderFaults(Script view)
    {
        if (view.Header.FirstOrDefault()?.EndsWith('.') != true)
            yield return new(view.Path, 1, "A public view's first line describes it, so it must end a sentence.");
        if (view.Tag("Grain") is null)
            yield return new(view.Path, 1, "A public view needs a \"Grain:\" line.");

        var columns = Sql.ColumnsOf(view);
        foreach (var line in view.Header.Skip(1).Where(line => line != ViewCatalog.StarTag))
        {
            if (line.Split(": ") is not [var tag, var names] || tag.Count(char.IsWhiteSpace) > 1)
                continue;
            if (!ViewCatalog.ColumnTags.Contains(tag) || names.Split(", ").Except(columns).Any())
                yield return new(view.Path, view.LineOf(line), $"\"{line}\" is no known tag with columns of the view.");
        }
    }

    private DeclarationFault Unclaimed(string table)
    {
        var migration = Rulebook.Library.With(ScriptRole.Migration)
            .Last(script => script.Text.Contains(table, StringComparison.Ordinal));
        return new(migration.Path, migration.LineOf(table), $"No folder has {table} among its results.");
    }

    private IEnumerable<DeclarationFault> PlaceFaults(Script script)
    {
        if (!script.Text.Split(' ', '\n').Contains(script.ObjectName))
            yield return AtName(script, $"Its file is named for {script.ObjectName}, so it must create that.");
        if (generated.Exists(made => made.ObjectName == script.ObjectName))
            yield return AtName(script, $"{script.ObjectName} is generated. Give this another name.");

        var owner = Rulebook.Calculations.FirstOrDefault(calculation =>
            calculation.Name == script.Schema || calculation.Steps.Contains(script.ObjectName));
        var folder = owner?.Folder ?? $"db/{script.Schema}";
        if (script.Path != $"{folder}/{script.ObjectName}.sql")
            yield return AtName(script, $"It belongs in {folder}, unless a calculation has it among its steps.");
        if (owner is not null || PublicSchemas.Contains(script.Schema))
            yield break;

        foreach (var (name, line) in TSql.References(script.Text))
        {
            if (Rulebook.Calculations.Any(calculation => name.Split('.')[0] == calculation.Name))
                yield return new(script.Path, line, $"Only a calculation or a public view may read {name}.");
        }
    }

    private IEnumerable<DeclarationFault> UnusedFaults(Calculation calculation, HashSet<string> read)
    {
        var explained = Rulebook.Calculations.SelectMany(each => Passage.Of(Rulebook, each)).Select(each => each.View);
        var used = explained.Concat(Role.All.Select(role => Rulebook.ViewOf(calculation, role))).ToHashSet();
        var roles = string.Join(", ", Role.All.Select(role => role.Name).Order(StringComparer.Ordinal));
        return from script in ObjectsOf(calculation)
               where !read.Contains(script.ObjectName) && !used.Contains(script.ObjectName)
               select AtName(script, $"Nothing reads {script.ObjectName}, and it has no role. The roles are {roles}.");
    }

    private IEnumerable<DeclarationFault> RoleFaults(Calculation subject)
    {
        Script? ViewIn(Role role) => InFolder(subject, $"{subject.Name}.{role.Name}");
        foreach (var role in Role.All)
        {
            if (ViewIn(role) is { } view && role.ColumnNames.Except(Sql.ColumnsOf(view)).FirstOrDefault() is { } column)
                yield return AtName(view, $"A view in the role {role.Name} must select {column}.");
        }

        var offences = ViewIn(Role.Offence)?.Text ?? "";
        var unreported = subject.Checks.Keys.Where(name => !offences.Contains($"'{name}'", StringComparison.Ordinal));
        foreach (var check in unreported)
            yield return At(subject, check, $"Its offence view never reports the check {check}.");

        var lines = subject.Period == PeriodType.Month ? Role.Line : Role.Amount;
        if (subject.Charges.Length > 0 && ViewIn(lines) is null)
            yield return At(subject, "charges", $"It has charges, but no {lines.Name} view.");
        if (subject.Sources is null != ViewIn(Role.Source) is null)
            yield return At(subject, "sources", "It must declare its sources if it has a source view, and only then.");
    }
}
