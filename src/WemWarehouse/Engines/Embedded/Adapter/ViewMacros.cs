namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>
/// A view must also work in other programs, which lack <see cref="ExactFunctions"/>. So it calls two macros that the
/// file defines in plain SQL. Each of wem's own connections hides those behind faster ones, which give the same digits.
/// </summary>
internal static class ViewMacros
{
    public const string Product = "exact_product";
    public const string Quotient = "exact_quotient";

    /// <summary>The unit is 1 in the last of the places.</summary>
    private const string Parameters = "(a, b, places, unit)";

    /// <summary>
    /// Division is long division on 128-bit integers, nine digits at a time: exact, and cut off at 18 places, which the
    /// CAST around it then rounds. Its operands keep 18 places, and its divisor is below 10^11.
    /// </summary>
    public static IEnumerable<string> Stored { get; } =
    [
        """
        CREATE OR REPLACE MACRO adapter.digits(x) AS
            CAST(replace(CAST(CAST(x AS DECIMAL(38, 18)) AS VARCHAR), '.', '') AS HUGEINT)
        """,
        """
        CREATE OR REPLACE MACRO adapter.long_division(a, b) AS
            ((a // b) * 1000000000 + (a % b) * 1000000000 // b) * 1000000000
                + ((a % b) * 1000000000 % b) * 1000000000 // b
        """,
        $"""
        CREATE OR REPLACE MACRO main.{Quotient}{Parameters} AS
            CAST(
                adapter.long_division(adapter.digits(a), adapter.digits(b))
                    + CASE WHEN b = 0 AND a IS NOT NULL THEN error('A view divided by 0.') ELSE 0 END
                AS DECIMAL(38, 0)) * .000000000000000001
        """,
        $"CREATE OR REPLACE MACRO main.{Product}{Parameters} AS CAST(1 AS DECIMAL(19, 0)) * a * b",
    ];

    public static string OfConnection { get; } = $"""
        CREATE TEMP MACRO {Quotient}{Parameters} AS {Digits}(places, 1, a, b) * unit;
        CREATE TEMP MACRO {Product}{Parameters} AS {Digits}(places, 2, a, b) * unit
        """;

    private static string Digits => ExactFunctions.NameFor(ExactArithmetic.MostDigits, places: 0);
}
