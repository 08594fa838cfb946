using System.Globalization;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>A CAST to decimal that may drop places: of a quotient, or of anything with a product or more places.</summary>
/// <param name="Dividend">The whole operand, where there is no divisor.</param>
/// <param name="Divisor">Null unless it is a quotient.</param>
/// <param name="Precision">Of the type that it is cast to.</param>
/// <param name="Places">Of the type that it is cast to.</param>
internal sealed record Rounding(ScalarExpression Dividend, ScalarExpression? Divisor, int Precision, int Places)
{
    /// <summary>A dividend is cast to more places than this only so that a server keeps them.</summary>
    private const int MostMeantPlaces = 18;

    public static Rounding? Of(CastCall cast)
    {
        if (TypeOf(cast) is not var (precision, places) || places > ExactFunctions.MostPlaces)
            return null;
        if (cast.Parameter is BinaryExpression { BinaryExpressionType: BinaryExpressionType.Divide } division)
            return new(Unwidened(division.FirstExpression), division.SecondExpression, precision, places);
        var finder = new FinerFigure(places);
        cast.Parameter.Accept(finder);
        return finder.IsFound ? new(cast.Parameter, Divisor: null, precision, places) : null;
    }

    public static (int Precision, int Places)? TypeOf(CastCall cast) => cast.DataType
        is SqlDataTypeReference { SqlDataTypeOption: SqlDataTypeOption.Decimal, Parameters: [var digits, var places] }
        ? (Whole(digits), Whole(places))
        : null;

    public static bool IsProduct(TSqlFragment number) =>
        number is BinaryExpression { BinaryExpressionType: BinaryExpressionType.Multiply };

    /// <summary>A call of wem's own function.</summary>
    public string InProcedure(Func<TSqlFragment, string> translate)
    {
        var factors = Factors(Dividend).ToList();
        var operands = factors.Concat(Divisor is null ? [] : Factors(Divisor)).Select(translate);
        return $"{ExactFunctions.NameFor(Precision, Places)}({Places}, {factors.Count}, {string.Join(", ", operands)})";
    }

    /// <summary>A call of one of the <see cref="ViewMacros"/>.</summary>
    public string InView(Func<TSqlFragment, string> translate)
    {
        var (macro, first, second) = Dividend switch
        {
            _ when Divisor is not null => (ViewMacros.Quotient, Dividend, translate(Divisor)),
            BinaryExpression product when IsProduct(product) =>
                (ViewMacros.Product, product.FirstExpression, translate(product.SecondExpression)),
            _ => (ViewMacros.Product, Dividend, "1"),
        };
        var unit = Places == 0 ? "1" : $".{new string('0', Places - 1)}1";
        return $"{macro}({translate(first)}, {second}, {Places}, {unit})";
    }

    private static int Whole(Literal number) => int.Parse(number.Value, CultureInfo.InvariantCulture);

    private static ScalarExpression Unwidened(ScalarExpression dividend) =>
        dividend is CastCall cast && TypeOf(cast)?.Places > MostMeantPlaces ? cast.Parameter : dividend;

    private static IEnumerable<ScalarExpression> Factors(ScalarExpression number) => number switch
    {
        ParenthesisExpression bracketed => Factors(bracketed.Expression),
        BinaryExpression product when IsProduct(product) =>
            Factors(product.FirstExpression).Concat(Factors(product.SecondExpression)),
        _ => [number],
    };

    /// <summary>What lies under a CAST of its own has that one's places.</summary>
    private sealed class FinerFigure(int places) : TSqlFragmentVisitor
    {
        public bool IsFound { get; private set; }

        public override void Visit(BinaryExpression node) => IsFound |= IsProduct(node);

        public override void ExplicitVisit(CastCall node) => IsFound |= TypeOf(node)?.Places > places;
    }
}
