using System.Text;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>Rewrites the few things that DuckDB spells differently, and keeps the rest of the text as it is.</summary>
internal sealed class Translator
{
    public const string ClockVariable = "host_clock";
    public const string RowCountVariable = "host_row_count";

    private static readonly string[] DateParts = ["year", "month", "day"];
    private static readonly string[] TimeParts = ["hour", "minute", "second", "millisecond"];

    private readonly string file;
    private readonly bool isStrict;
    private bool isInView;

    private Translator(string file, bool isStrict) => (this.file, this.isStrict) = (file, isStrict);

    /// <summary>The DuckDB type of each variable in scope, by its name without the @.</summary>
    public Dictionary<string, string> Variables { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static Translator ForScript(string file) => new(file, isStrict: true);

    /// <summary>A user's query settles nothing, so what is not on the list is left for DuckDB to judge.</summary>
    public static Translator ForQuery() => new("The query", isStrict: false);

    public static string Placeholder(string variable) => $"\u0001{variable.ToLowerInvariant()}\u0001";

    public string Translate(TSqlFragment node) => node switch
    {
        SqlDataTypeReference type => TypeNames.Map(Source(type)) ?? Unlisted(type, $"the type {Source(type)}"),
        VariableReference variable when Variables.TryGetValue(variable.Name[1..], out var type) =>
            $"CAST({Placeholder(variable.Name[1..])} AS {type})",
        StringLiteral { IsNational: true } text => Constant.Quoted(text.Value),
        Identifier { QuoteType: QuoteType.SquareBracket } name =>
            $"\"{name.Value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        CreateSchemaStatement { Owner.Value: "dbo", StatementList.Statements: [] } schema =>
            $"CREATE SCHEMA {Translate(schema.Name)}",
        SelectStatement { Into: { } copy, QueryExpression: QuerySpecification query } when IsWholeTable(query) =>
            $"CREATE TABLE {Source(copy)} AS SELECT * FROM {Source(query.FromClause.TableReferences[0])}",
        CreateOrAlterViewStatement { Columns: [], ViewOptions: [] } view => Define(view),
        QuerySpecification { TopRowFilter: { Percent: false, WithTies: false } top } when !isStrict =>
            $"{Rebuild(node)} LIMIT {Translate(top.Expression)}",
        TopRowFilter { Percent: false, WithTies: false } when !isStrict => "",
        CastCall cast when isStrict && Rounding.Of(cast) is { } rounding =>
            $"CAST({(isInView ? rounding.InView(Translate) : rounding.InProcedure(Translate))} "
            + $"AS {Translate(cast.DataType)})",
        BinaryExpression { BinaryExpressionType: BinaryExpressionType.Divide } =>
            Unlisted(node, "a division that is not the whole of a CAST to decimal"),
        BinaryExpression { BinaryExpressionType: BinaryExpressionType.Multiply } product => isStrict
            ? $"({Wide(product.FirstExpression)} * ({Translate(product.SecondExpression)}))"
            : Rebuild(node),
        FunctionCall { CallTarget: null } call when MapFunction(call) is { } mapped => mapped,
        _ when SharedSyntax.Contains(node) => Rebuild(node),
        FunctionCall call => Unlisted(node, $"the function {call.FunctionName.Value}"),
        _ => Unlisted(node, node.GetType().Name),
    };

    // ScriptDom leaves the keyword EXISTS out of its predicate's tokens.
    public string Condition(IfStatement branch) =>
        Rebuild(branch, [branch.Predicate], branch.FirstTokenIndex + 1, branch.ThenStatement.FirstTokenIndex);

    public WarehouseException Refusal(TSqlFragment node, string what) => WarehouseException.BadRequest(
        $"{file}, line {node.StartLine}: the embedded engine does not support {what}. Try plainer SQL.");

    private static bool IsWide(ScalarExpression number) => number switch
    {
        ParenthesisExpression bracketed => IsWide(bracketed.Expression),
        CastCall cast => Rounding.TypeOf(cast)?.Precision > 18,
        _ => Rounding.IsProduct(number),
    };

    private static bool IsBigTwo(ScalarExpression number) => number is CastCall
    {
        DataType: SqlDataTypeReference { SqlDataTypeOption: SqlDataTypeOption.BigInt },
        Parameter: IntegerLiteral { Value: "2" },
    };

    private static bool IsWholeTable(QuerySpecification query) => query is
    {
        SelectElements: [SelectStarExpression],
        FromClause.TableReferences: [NamedTableReference],
        WhereClause: null,
    };

    private static string Source(TSqlFragment node) => Tokens(node, node.FirstTokenIndex, node.LastTokenIndex + 1);

    private static string Tokens(TSqlFragment node, int first, int end)
    {
        var text = new StringBuilder();
        for (var i = first; i < end; i++)
            text.Append(node.ScriptTokenStream[i].Text);
        return text.ToString();
    }

    private string Define(CreateOrAlterViewStatement view)
    {
        isInView = true;
        return $"CREATE OR REPLACE VIEW {Source(view.SchemaObjectName)} AS {Translate(view.SelectStatement)}";
    }

    // DuckDB keeps a product of narrow decimals in 18 digits, and overflows where a server would widen.
    private string Wide(ScalarExpression number) =>
        IsWide(number) ? $"({Translate(number)})" : $"CAST(1 AS DECIMAL(19, 0)) * ({Translate(number)})";

    private string? MapFunction(FunctionCall call)
    {
        var name = call.FunctionName.Value.ToUpperInvariant();
        string Argument(int index) => Translate(call.Parameters[index]);
        var hasPart = name is "DATEADD" or "DATEDIFF" && call.Parameters.Count == 3;
        var part = hasPart ? Source(call.Parameters[0]).ToLowerInvariant() : "";
        return name switch
        {
            "DATEADD" when DateParts.Contains(part) =>
                $"CAST({Argument(2)} + to_{part}s(CAST({Argument(1)} AS INT)) AS DATE)",
            "DATEADD" when TimeParts.Contains(part) => $"({Argument(2)} + to_{part}s(CAST({Argument(1)} AS BIGINT)))",
            "DATEDIFF" when DateParts.Contains(part) || TimeParts.Contains(part) =>
                $"date_diff('{part}', {Argument(1)}, {Argument(2)})",
            "DATEFROMPARTS" when call.Parameters.Count == 3 =>
                $"make_date({Argument(0)}, {Argument(1)}, {Argument(2)})",
            "ISNULL" when call.Parameters.Count == 2 => $"COALESCE({Argument(0)}, {Argument(1)})",
            "POWER" when call.Parameters is [var number, _] && IsBigTwo(number) =>
                $"(CAST(1 AS BIGINT) << ({Argument(1)}))",

            // A cast would go by the reader's time zone.
            "SYSUTCDATETIME" when isInView => "make_timestamp(epoch_us(now()))",

            // DuckDB's own clock stands still for the length of a transaction.
            "SYSUTCDATETIME" when isStrict => $"CAST({Placeholder(ClockVariable)} AS TIMESTAMP)",
            _ => null,
        };
    }

    private string Unlisted(TSqlFragment node, string what) => isStrict ? throw Refusal(node, what) : Rebuild(node);

    /// <summary>The node's own tokens, with each child's replaced by its translation.</summary>
    private string Rebuild(TSqlFragment node)
    {
        var children = new Children();
        node.AcceptChildren(children);
        return Rebuild(node, children.Nodes, node.FirstTokenIndex, node.LastTokenIndex + 1);
    }

    private string Rebuild(TSqlFragment node, IEnumerable<TSqlFragment> children, int first, int end)
    {
        var text = new StringBuilder();
        var next = first;
        foreach (var child in children.Where(c => c.FirstTokenIndex >= 0).OrderBy(c => c.FirstTokenIndex))
        {
            if (child.FirstTokenIndex < next)
                continue;
            text.Append(Tokens(node, next, child.FirstTokenIndex)).Append(Translate(child));
            next = child.LastTokenIndex + 1;
        }

        return text.Append(Tokens(node, next, end)).ToString();
    }

    /// <summary>ScriptDom's visitor walks a whole subtree; this keeps the nodes that no kept node contains.</summary>
    private sealed class Children : TSqlFragmentVisitor
    {
        public List<TSqlFragment> Nodes { get; } = [];

        public override void Visit(TSqlFragment fragment)
        {
            var isInLast = Nodes is [.., var last]
                && fragment.FirstTokenIndex >= last.FirstTokenIndex
                && fragment.LastTokenIndex <= last.LastTokenIndex;
            if (!isInLast)
                Nodes.Add(fragment);
        }
    }
}
