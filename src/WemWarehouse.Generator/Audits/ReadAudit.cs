using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator.Audits;

/// <summary>
/// Whatever a folder's SQL reads must be declared, because a change to anything else would never make a period stale.
/// </summary>
internal sealed class ReadAudit(Rulebook rulebook, IEnumerable<Script> ruleViews) : Audit(rulebook)
{
    private readonly Dictionary<string, (Script Script, List<string> References)> objects =
        rulebook.Library.With(ScriptRole.Object).Concat(ruleViews)
            .ToDictionary(script => script.ObjectName, script => (script, script.References.ToList()));

    public override IEnumerable<DeclarationFault> Faults() =>
        from subject in Rulebook.Pinned
        from fault in Faults(subject)
        select At(subject, "reads", fault);

    private static InputKind? KindOf(string name) =>
        name.Split('.') is ["inputs" or "lookback" or "market", var table]
            ? InputKinds.All.FirstOrDefault(kind => kind.TableName == table && kind.Name != Read.SettingsKind)
            : null;

    private static string? KindFault(string name, InputKind kind, List<Read> reads, bool hasSpans)
    {
        var spans = reads.Where(read => read.Kind == kind.Name).Select(read => read.Span).ToList();
        if (name == kind.Table)
            return $"It reads {name} as it now stands. Read inputs.{kind.TableName}, which a run pins.";
        if (spans.Count == 0)
            return $"It reads {kind.Name}, but does not declare it.";
        if (!kind.CanMakeStale)
            return $"It reads {kind.Name}, whose declaration says that it cannot make a period stale.";
        var looksBack = hasSpans && name.StartsWith("lookback.", StringComparison.Ordinal);
        return looksBack && spans.TrueForAll(span => span == "period")
            ? $"It looks back on {kind.Name}, but declares it only for the period."
            : null;
    }

    private IEnumerable<string> Faults(Calculation subject)
    {
        var reads = subject.AllReads.ToList();
        var roles = Role.All.Except([Role.Comparison, Role.Alarm]).Select(role => Rulebook.ViewOf(subject, role));
        var triggers = (subject.Trigger?.Kinds ?? []).Select(kind => $"inputs.{InputKinds.Named(kind).TableName}");
        var names = Reach(
            [.. subject.Steps, .. subject.Prepare.Procedures, .. subject.OnlyIf.Values, .. roles, .. triggers]);

        // Alarms are raised once the statement is drawn up, so they alone may read it.
        names.UnionWith(Reach([Rulebook.ViewOf(subject, Role.Alarm)])
            .Where(name => OwnerOf(name) != Rulebook.Statement));
        foreach (var name in names)
        {
            var hasSpans = Rulebook.ViewOf(subject, Role.Span) is not null;
            if (KindOf(name) is { } kind && KindFault(name, kind, reads, hasSpans) is { } fault)
                yield return fault;
            if (OwnerOf(name) is { } owner && !MayRead(subject, owner))
                yield return $"It reads {name}, but does not declare that it needs {owner.Name}.";
        }

        foreach (var setting in Rulebook.Settings.Where(each => Quotes(names, each.Name)))
        {
            if (!reads.Exists(read => read.Kind == Read.SettingsKind && read.Word == setting.Name))
                yield return $"It reads the setting {setting.Name}, but does not declare settings:{setting.Name}.";
        }

        foreach (var read in reads.Where(each => each.Span != "period"))
        {
            var (role, word) =
                read.Span == Calculation.Selected ? (Role.Dependency, read.Kind) : (Role.Span, read.Span);
            if (!Quotes(Reach([Rulebook.ViewOf(subject, role)]), word))
                yield return $"It declares a read of {read.Kind}, but its {role.Name} view never gives '{word}'.";
        }
    }

    private bool Quotes(IEnumerable<string> names, string word) =>
        names.Where(objects.ContainsKey)
            .Any(name => objects[name].Script.Text.Contains($"'{word}'", StringComparison.Ordinal));

    private bool MayRead(Calculation subject, Calculation owner) =>
        Rulebook.WithNeeds(subject).Contains(owner) || (subject.Sources is not null && owner.Period != subject.Period);

    private Calculation? OwnerOf(string table) => Rulebook.Pinned.FirstOrDefault(subject =>
        subject.Prepare.Tables.Contains(table) || subject.Results.Any(result => $"result.{result.Table}" == table));

    /// <summary>Some objects, and all that they read, in whichever folder it lies.</summary>
    private HashSet<string> Reach(IEnumerable<string?> names)
    {
        var reached = new HashSet<string>();
        var waiting = new Queue<string>(names.OfType<string>());
        while (waiting.TryDequeue(out var name))
        {
            if (reached.Add(name) && objects.TryGetValue(name, out var found))
                found.References.ForEach(waiting.Enqueue);
        }

        return reached;
    }
}
