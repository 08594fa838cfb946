using WemWarehouse.Declarations;
using WemWarehouse.Reports;

namespace WemWarehouse.Generator.Audits;

/// <summary>A folder's versions must follow one another day for day, and each must be whole.</summary>
internal sealed class VersionAudit(Rulebook rulebook, Calculation subject) : Audit(rulebook)
{
    public override IEnumerable<DeclarationFault> Faults()
    {
        var names = subject.Versions.Select(version => version.Name).ToList();
        var current = subject.CurrentVersions.ToList();
        var everyName = Rulebook.Subjects.SelectMany(each => each.Versions).Select(version => version.Name);
        var repeated = everyName.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key);
        DeclarationFault[] none = subject.Period is not null && names.Count == 0
            ? [At(subject, "period", "It has no versions, so no day has rules.")]
            : [];
        return
        [
            .. none,
            .. repeated.Intersect(names).Select(name => At(subject, name, $"Two versions are named {name}.")),
            .. Unknown(subject, subject.Versions.Select(version => version.Replaces), names, "one of its versions"),
            .. current.Zip(current.Skip(1), Seam).OfType<DeclarationFault>(),
            .. subject.Versions.SelectMany(Faults),
        ];
    }

    private DeclarationFault? Seam(RuleVersion earlier, RuleVersion later)
    {
        var next = earlier.To.AddDays(1);
        var dates = $"{earlier.Name} ends on {Formats.Plain(earlier.To)}, "
            + $"and {later.Name} begins on {Formats.Plain(later.From)}";
        if (later.From < next)
            return At(subject, later.Name, $"Two versions overlap: {dates}. End the earlier one, or replace it.");
        return later.From > next && later.AfterNoRules is null
            ? At(subject, later.Name, $"There is a hole: {dates}. Close it, or say why in \"afterNoRules\".")
            : null;
    }

    private IEnumerable<DeclarationFault> Faults(RuleVersion version, int place)
    {
        DeclarationFault Fault(string message) => At(subject, version.Name, $"{version.Name} {message}.");
        if (version.To < version.From)
            yield return Fault("ends before it begins");
        if (version is { Clause: null } or { Instrument: null } or { Basis: null } or { Summary: null })
            yield return Fault("needs a clause, an instrument, a basis and a summary");
        foreach (var parameter in subject.Parameters.Keys.Except(version.Parameters.Keys))
            yield return Fault($"gives no value for {parameter}. Write null if its rule has no such figure");

        var repealable = place == 0 ? [] : subject.Versions[place - 1].Provisions.Select(each => each.Clause);
        DeclarationFault[] misspelt =
        [
            .. Unknown(subject, version.Parameters.Keys, subject.Parameters.Keys, "among the declared parameters"),
            .. Unknown(
                subject, version.Formulas.Keys, subject.Versions[0].Formulas.Keys, "a formula of the first version"),
            .. Unknown(subject, version.Repeals, repealable, "a provision of the version before"),
        ];
        foreach (var fault in misspelt.Concat(version.Formulas.SelectMany(ShapeFaults)))
            yield return fault;
    }

    private IEnumerable<DeclarationFault> ShapeFaults(KeyValuePair<string, string?> formula)
    {
        if (formula.Value is null)
            yield break;

        var first =
            subject.Versions.Select(each => each.Formulas.GetValueOrDefault(formula.Key)).OfType<string>().First();
        var view = InFolder(subject, formula.Value)!;
        var columns = Sql.ColumnsOf(view);
        string[] keys = subject.Period == PeriodType.Week ? ["run_id", "trading_date"] : ["run_id"];
        if (keys.Except(columns).Any())
            yield return new(view.Path, view.LineOf("SELECT"), $"A formula must select {string.Join(" and ", keys)}.");
        if (!columns.SequenceEqual(Sql.ColumnsOf(InFolder(subject, first)!)))
            yield return new(view.Path, view.LineOf("SELECT"), $"It must have the columns of {first}, in their order.");
    }
}
