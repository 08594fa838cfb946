using WemWarehouse.Declarations;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>For each sort of result that folders give in one shape, a view of all of theirs together.</summary>
internal sealed class UnitedViews(Rulebook rulebook)
{
    private const string CalculationColumn = "calculation varchar(40)";

    public IEnumerable<Script> Scripts() => Role.All.Where(role => role.IsUnited).Select(United);

    private Script United(Role role)
    {
        string[] columns = ["run_id int", .. role.Columns];
        var typed = columns.Select(column => Sql.Cast(Sql.NameOf(column), column));
        var selects =
            from calculation in rulebook.Calculations
            let view = rulebook.ViewOf(calculation, role)
            where view is not null
            let name = Sql.Cast(Sql.Literal(calculation.Name), CalculationColumn)
            select $"SELECT\n{Sql.List(typed.Prepend(name))}\nFROM {view}";
        var query = Sql.UnionAll(selects.DefaultIfEmpty(Sql.Nothing([CalculationColumn, .. columns])));
        return Sql.View($"calculations.{role.Name}", $"{role.Selects}.", query);
    }
}
