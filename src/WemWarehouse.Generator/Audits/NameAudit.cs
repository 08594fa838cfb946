using WemWarehouse.Declarations;
using WemWarehouse.Inputs;

namespace WemWarehouse.Generator.Audits;

/// <summary>Whatever a declaration names must exist.</summary>
internal sealed class NameAudit(Rulebook rulebook, FinalTables tables) : Audit(rulebook)
{
    public override IEnumerable<DeclarationFault> Faults() => Rulebook.Subjects.SelectMany(Faults);

    private IEnumerable<DeclarationFault> Faults(Calculation subject)
    {
        var kinds = subject.AllReads.Select(read => read.Kind)
            .Concat(subject.Trigger?.Kinds ?? [])
            .Concat(subject.Charges.SelectMany(charge => charge.Totals).Select(total => total.Split(':')[0]));
        var own = ObjectsOf(subject).Select(script => script.ObjectName).ToList();
        var formulas = subject.Versions.SelectMany(version => version.Formulas).ToList();
        var views = formulas.Select(formula => formula.Value).Concat(subject.Versions.Select(each => each.CouldMove));
        var dated = formulas.Select(formula => $"{subject.Name}.{formula.Key}");
        var steps = subject.Versions.SelectMany(version => version.Skips ?? []).Concat(subject.OnlyIf.Keys);
        var stored = subject.Results.Select(result => $"result.{result.Table}").Concat(subject.Prepare.Tables);
        var peers = Rulebook.Calculations.Where(other => other.Period == subject.Period).Select(other => other.Name);
        var bases = subject.Versions.Select(each => each.Basis).Concat(subject.AllProvisions.Select(p => p.Basis));
        var cautioned = subject.Caveats.SelectMany(caveat => caveat.Charges);
        var lineage = subject.Charges.SelectMany(charge => charge.Reads.Concat(charge.ReadsAll))
            .Concat(subject.Totals.Values.SelectMany(total => total.Holds))
            .Select(name => name.Split(':')[0]);
        var lined = subject.Results.Select(result => result.Charge);
        return
        [
            .. Unknown(subject, lineage, Readable(subject), "a kind or a calculation that it reads"),
            .. Unknown(subject, lined, subject.Charges.Select(charge => charge.Name), "one of its charges"),
            .. Unknown(subject, kinds, InputKinds.All.Select(kind => kind.Name), "an input kind"),
            .. Unknown(subject, [.. subject.Steps, .. subject.Prepare.Procedures, .. views], own, "in this folder"),
            .. Unknown(subject, subject.OnlyIf.Values, own.Concat(dated), "in this folder"),
            .. Unknown(subject, steps, subject.Steps, "one of its steps"),
            .. Unknown(subject, stored, tables.All.Select(table => table.Name), "a table"),
            .. Unknown(subject, subject.Needs, peers, "a calculation of the same type of period"),
            .. Unknown(subject, bases, RuleVersion.Bases, "sourced, inferred or assumed"),
            .. Unknown(subject, subject.Caveats.Select(each => each.Type), Caveat.Types, "amendment or not_computed"),
            .. Unknown(subject, cautioned, Rulebook.Charges(PeriodType.Week), "a weekly charge"),
            .. subject.Needs.Where(needed => LeadsTo(needed, subject.Name, [])).Select(needed =>
                At(subject, needed, $"It needs {needed}, which needs it in turn.")),
        ];
    }

    private List<string> Readable(Calculation subject)
    {
        var reached = Rulebook.Calculations.Where(other => LeadsTo(subject.Name, other.Name, [])).ToList();
        return [.. reached.SelectMany(each => each.AllReads.Select(read => read.Kind).Append(each.Name))];
    }

    private bool LeadsTo(string from, string to, HashSet<string> seen) =>
        from == to
        || (seen.Add(from) && Rulebook.Calculations
            .Where(calculation => calculation.Name == from)
            .SelectMany(calculation => calculation.Needs)
            .Any(needed => LeadsTo(needed, to, seen)));
}
