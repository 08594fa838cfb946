using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>What each line reads and needs, as views of constants under the schema rulebook.</summary>
internal sealed class LineageLists(Rulebook rulebook)
{
    private const string ChargeColumn = "charge varchar(40)";
    private const string KindColumn = "kind varchar(40)";
    private const string CategoryColumn = "category varchar(40)";
    private const string TotalColumn = "total varchar(40)";

    private readonly Lineage lineage = new(rulebook);

    public IEnumerable<Script> Scripts() => [Reads(), SuppliedTotals(), ComputedTotals(), Needs()];

    private Script Reads() => Sql.Constants(
        "rulebook.line_read",
        "The kinds whose values move each charge or figure, and the calculation that looks for each.",
        [
            "calculation varchar(40)", ChargeColumn, KindColumn, CategoryColumn, "is_of_anybody bit",
            "reader varchar(40)",
        ],
        from calculation in rulebook.Calculations
        from charge in Lineage.LinesOf(calculation)
        from each in lineage.ReadsOf(calculation, charge)
        select new object?[]
        {
            calculation.Name, charge.Name, each.Read.Kind, each.Read.Word, each.IsOfAnybody, each.Reader.Name,
        });

    private Script SuppliedTotals() => Sql.Constants(
        "rulebook.total",
        "The operator's figures that each weekly charge needs, for a participant that holds only its own data.",
        ["calculation varchar(40)", ChargeColumn, KindColumn, CategoryColumn, TotalColumn],
        from calculation in rulebook.Of(PeriodType.Week)
        from charge in calculation.Charges
        from total in Lineage.TotalsOf(charge)
        select new object?[] { calculation.Name, charge.Name, total.Kind, total.Word, Lineage.NameOf(total) });

    private Script ComputedTotals() => Sql.Constants(
        "rulebook.total_read",
        "The kinds that each computed total holds, and what would make it exact. One that holds none has a null kind.",
        [TotalColumn, KindColumn, "exact_with varchar(64)", "is_stand_in bit"],
        from calculation in rulebook.Calculations
        from total in calculation.Totals
        from kind in lineage.KindsHeld(calculation, total.Value).DefaultIfEmpty()
        select new object?[] { total.Key, kind, lineage.ExactWith(total.Key, total.Value), total.Value.IsStandIn });

    private Script Needs()
    {
        var weekly = rulebook.Of(PeriodType.Week).SelectMany(each => each.AllReads).Select(read => read.Kind);
        var totals = rulebook.Of(PeriodType.Week).SelectMany(each => each.Charges).SelectMany(Lineage.TotalsOf);
        var asked =
            weekly.Except([Read.SettingsKind, .. totals.Select(total => total.Kind)]).Order(StringComparer.Ordinal);
        return Sql.Constants(
            "rulebook.kind_need",
            "What a week's bill does without each kind that it may ask for, other than the operator's totals.",
            [
                KindColumn, "needed_for varchar(10)", "taken_as varchar(60)", "needed_only varchar(60)",
                "stand_in varchar(40)", "is_sparse bit",
            ],
            from kind in asked.Select(InputKinds.Named)
            let need = kind.Need
            where !need.IsStandIn
            select new object?[]
            {
                kind.Name, need.For.ToString().ToLowerInvariant(), need.Otherwise, need.Only, need.Instead,
                need.IsSparse,
            });
    }
}
