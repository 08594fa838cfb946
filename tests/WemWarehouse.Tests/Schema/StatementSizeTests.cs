using Microsoft.SqlServer.TransactSql.ScriptDom;
using WemWarehouse.Engines;
using WemWarehouse.Schema;
using Xunit.Abstractions;

namespace WemWarehouse.Tests.Schema;

/// <summary>
/// SQL Server compiles a statement with every view and every use of a CTE written out in place, and the time that
/// takes grows fast with the tables that result.
/// </summary>
public sealed class StatementSizeTests(ITestOutputHelper output)
{
    private const int EverydayBound = 65;
    private const int AnyBound = 175;

    private static readonly Dictionary<string, List<TSqlStatement>> Objects = ScriptLibrary.BuiltIn
        .With(ScriptRole.Object)
        .ToDictionary(script => script.ObjectName, script => TSql.Parse(script.Path, script.Text).ToList());

    [Theory]
    [InlineData("runs.loose_end")]
    [InlineData("previews.previewed_change")]
    [InlineData("previews.period_status")]
    [InlineData("previews.period_gap")]
    [InlineData("previews.due_period")]
    [InlineData("staleness.stale_cause")]
    [InlineData("staleness.stale_source")]
    [InlineData("report.month_status")]
    [InlineData("report.week_status")]
    [InlineData("report.month_gap")]
    [InlineData("report.week_gap")]
    [InlineData("report.statement_line")]
    [InlineData("report.weekly_statement_line")]
    public void What_status_and_the_jobs_read_is_small(string view)
    {
        var tables = Largest(view);
        output.WriteLine($"{view}: {tables}");
        Assert.InRange(tables, 1, EverydayBound);
    }

    [Fact]
    public void No_statement_is_large()
    {
        var sizes = Objects.Keys.Select(name => (name, Tables: Largest(name))).OrderByDescending(size => size.Tables);
        output.WriteLine(string.Join('\n', sizes.Take(10)));
        Assert.DoesNotContain(sizes, size => size.Tables > AnyBound);
    }

    [Fact]
    public void A_view_and_a_CTE_count_each_time_that_they_are_used()
    {
        // previews.latest_change reads two tables.
        const string Query = """
            WITH pair AS (SELECT 1 AS one FROM previews.latest_change AS a CROSS JOIN ops.run AS b)
            SELECT (SELECT MAX(one) FROM pair) FROM pair WHERE EXISTS (SELECT 1 FROM market.price)
            """;
        Assert.Equal((2 * (2 + 1)) + 1, Tables(TSql.Parse("query", Query).Single()));
    }

    private static int Largest(string name) => Objects[name].SelectMany(CompiledApart).Max(Tables);

    private static IEnumerable<TSqlFragment> CompiledApart(TSqlStatement? statement) => statement switch
    {
        null => [],
        ProcedureStatementBodyBase body => body.StatementList.Statements.SelectMany(CompiledApart),
        BeginEndBlockStatement block => block.StatementList.Statements.SelectMany(CompiledApart),
        IfStatement branch =>
            [branch.Predicate, .. CompiledApart(branch.ThenStatement), .. CompiledApart(branch.ElseStatement)],
        _ => [statement],
    };

    private static int Tables(TSqlFragment statement)
    {
        var found = new Parts();
        statement.Accept(found);
        int Within(TSqlFragment? cte) => found.References
            .Where(reference => found.Ctes.Find(each => Holds(each, reference)) == cte)
            .Sum(reference => Expanded(reference.SchemaObject));
        int Expanded(SchemaObjectName table)
        {
            var name = string.Join('.', table.Identifiers.Select(part => part.Value));
            if (found.Ctes.Find(cte => cte.ExpressionName.Value == name) is { } named)
                return Within(named);
            return Objects.ContainsKey(name) ? Largest(name) : 1;
        }

        return Within(cte: null);
    }

    private static bool Holds(TSqlFragment outer, TSqlFragment inner) =>
        outer.FirstTokenIndex <= inner.FirstTokenIndex && inner.LastTokenIndex <= outer.LastTokenIndex;

    private sealed class Parts : TSqlFragmentVisitor
    {
        public List<CommonTableExpression> Ctes { get; } = [];

        public List<NamedTableReference> References { get; } = [];

        public override void Visit(CommonTableExpression node) => Ctes.Add(node);

        public override void Visit(NamedTableReference node) => References.Add(node);
    }
}
