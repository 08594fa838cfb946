namespace WemWarehouse.Declarations;

/// <param name="Read">The kind, and any category of it.</param>
/// <param name="Reader">The calculation that looks for it.</param>
/// <param name="IsOfAnybody">Whether other participants' rows count too.</param>
internal sealed record LineRead(Read Read, Calculation Reader, bool IsOfAnybody);

/// <summary>Which facts move which lines, as the charges and totals declare it.</summary>
internal sealed class Lineage(Rulebook rulebook)
{
    private readonly HashSet<string> totalKinds =
        [.. rulebook.Calculations.SelectMany(each => each.Charges).SelectMany(TotalsOf).Select(total => total.Kind)];

    public static IEnumerable<Read> TotalsOf(Charge charge) => charge.Totals.Select(Parse);

    /// <summary>A supplied total has the name of its category, or else of its table.</summary>
    public static string NameOf(Read total) => total.Word ?? Inputs.InputKinds.Named(total.Kind).TableName;

    /// <summary>A calculation's charges, or else its figure, which takes its name.</summary>
    public static IEnumerable<Charge> LinesOf(Calculation calculation) =>
        calculation.Figure is null ? calculation.Charges : [new Charge { Name = calculation.Name }];

    public IEnumerable<LineRead> ReadsOf(Calculation calculation, Charge charge)
    {
        var named = charge.Reads.Length > 0
            ? charge.Reads.SelectMany(name => Spread(calculation, name))
            : KindsOf(calculation).Select(read => (read, calculation));
        var own = named.Select(each => new LineRead(each.Item1, each.Item2, IsOfAnybody: false));
        var anybodys = charge.ReadsAll.Select(name => new LineRead(Parse(name), calculation, IsOfAnybody: true));
        return anybodys.Concat(own).DistinctBy(each => each.Read);
    }

    public IEnumerable<string> KindsHeld(Calculation calculation, ComputedTotal total) =>
        total.Holds.SelectMany(name => Spread(calculation, name)).Select(each => each.Read.Kind).Distinct();

    /// <summary>Such as "spare_mw in market-totals".</summary>
    public string? ExactWith(string name, ComputedTotal total) => total.ExactWith
        ?? rulebook.Calculations.SelectMany(each => each.Charges).SelectMany(TotalsOf)
            .Where(supplied => NameOf(supplied) == name)
            .Select(supplied => supplied.Word is null ? supplied.Kind : $"{supplied.Word} in {supplied.Kind}")
            .FirstOrDefault();

    private static Read Parse(string text) => Read.Parse("period", text);

    private static IEnumerable<Read> KindsOf(Calculation calculation) => calculation.AllReads
        .Where(read => read.Kind != Read.SettingsKind)
        .Select(read => Parse(read.Kind))
        .Distinct();

    private IEnumerable<(Read Read, Calculation Reader)> Spread(Calculation calculation, string name)
    {
        if (rulebook.WithNeeds(calculation).FirstOrDefault(needed => needed.Name == name) is not { } named)
            return [(Parse(name), calculation)];
        var reader = named.IsSupporting ? calculation : named;
        return from read in rulebook.WithNeeds(named).SelectMany(KindsOf)
               where !totalKinds.Contains(read.Kind)
               select (read, reader);
    }
}
