using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>
/// The search for doubtful values: every view under db/checks, each run only if what it reads is being searched.
/// </summary>
internal sealed class DoubtSearch(ScriptLibrary library)
{
    private static readonly string[] PieceColumns =
    [
        "run_id", "kind", "doubt", "subject", "category", "first_date", "last_date", "interval_number", "doubted_value",
        "load_id", "source_line", "doubted_rows",
    ];

    /// <summary>A load is usually of one kind, and a test for each would cost more than its search.</summary>
    private const int KindsTestedTogether = 8;

    private static readonly string[] Gathered = ["ops.doubt_figure", "ops.doubt_code"];

    private readonly List<DoubtGathering> gatherings = [.. InputKinds.All.Select(kind => new DoubtGathering(kind))];

    public IEnumerable<Script> Scripts()
    {
        var steps =
            from some in gatherings.Where(each => each.Statements().Count > 0).Chunk(KindsTestedTogether)
            select IfUnquiet(some, some.Select(each => IfUnquiet([each], each.Statements())));
        var gather = Sql.Procedure(
            "doubts.gather", "@run_id int", "Picks out the codes and values that a search must look into.", steps);
        var check = Sql.Procedure(
            "doubts.apply_checks",
            "@run_id int",
            "Fills ops.doubt_piece with what each check doubts.",
            library.With(ScriptRole.Object).Where(script => script.Schema == "checks").Select(Run));
        var read = library.With(ScriptRole.Object).Append(gather).SelectMany(script => script.References).ToHashSet();
        return [gather, check, Figures(), .. gatherings.Where(g => read.Contains(g.View)).Select(g => g.Searched())];
    }

    private static string InScope(IEnumerable<DoubtGathering> some) =>
        "SELECT 1 FROM ops.doubt_scope WHERE run_id = @run_id AND kind IN (\n"
        + $"{Sql.List(some.Select(each => Sql.Literal(each.Kind.Name)))})";

    private static string IfUnquiet(DoubtGathering[] some, IEnumerable<string> statements) =>
        Sql.If($"{InScope(some)} AND is_quiet = 0", statements);

    private Script Figures() => Sql.Constants(
        "rulebook.figure",
        "The columns whose values may be doubted. One that is not held against its neighbours has no floors.",
        [
            "kind varchar(40)", "figure varchar(40)", "idle decimal(28, 9)", "least_doubted decimal(28, 9)",
            "usual_low decimal(28, 9)", "usual_high decimal(28, 9)", "usual_range varchar(40)",
        ],
        from each in gatherings
        from figure in each.Figures
        let floors = each.IsCompared(figure) ? each.Kind.FloorsOf(figure) : null
        let range = figure.Usual is var (low, high) ? $"{Sql.Literal(low)} to {Sql.Literal(high)}" : null
        select new object?[]
        {
            each.Kind.Name, figure.Name, floors?.Idle, floors?.LeastDoubted, figure.Usual?.Low, figure.Usual?.High,
            range,
        });

    /// <summary>A query that has a row if the check has anything to look at.</summary>
    private string Occasion(Script check)
    {
        var names = check.References.ToList();
        if (Gathered.FirstOrDefault(names.Contains) is { } gathered)
            return $"SELECT 1 FROM {gathered} WHERE run_id = @run_id";

        var read = gatherings.FindAll(each => names.Contains(each.View));
        if (read is [{ Kind.Screen: not null } only])
            return only.Suspects;
        var named = gatherings.Where(each => check.Text.Contains($"'{each.Kind.Name}'", StringComparison.Ordinal));
        return InScope(read.Count > 0 ? read : named);
    }

    private string Run(Script check)
    {
        // Only a check that sums its rows up says how many each stands for.
        var columns = Sql.ColumnsOf(check).Contains(PieceColumns[^1]) ? PieceColumns : [.. PieceColumns[..^1], "NULL"];
        return Sql.If(Occasion(check), [$"""
            INSERT INTO ops.doubt_piece SELECT
            {Sql.List(columns)}
            FROM {check.ObjectName} WHERE run_id = @run_id;
            """]);
    }
}
