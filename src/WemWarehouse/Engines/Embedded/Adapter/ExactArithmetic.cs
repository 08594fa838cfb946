using System.Runtime.CompilerServices;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>Decimals without their points. What does not fit 38 digits throws an overflow.</summary>
internal static class ExactArithmetic
{
    public const int MostDigits = 38;

    private const int DigitsAtOnce = 9;

    private static readonly UInt128[] PowersOfTen = Powers();

    public static Int128 Limit(int digits) => (Int128)PowersOfTen[digits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Int128 Product(Int128 one, Int128 other) =>
        one == (long)one && other == (long)other ? Math.BigMul((long)one, (long)other) : WideProduct(one, other);

    /// <summary>
    /// The whole number nearest to dividend x 10^shift / divisor, with a half rounded away from zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Int128 Quotient(Int128 dividend, Int128 divisor, int shift)
    {
        var by = (UInt128)Int128.Abs(divisor);
        if (shift < 0)
            by = checked(by * PowersOfTen[-shift]);
        var (quotient, rest) = UInt128.DivRem((UInt128)Int128.Abs(dividend), by);

        // Long division, because the shifted dividend need not fit 128 bits.
        for (; shift > 0; shift -= DigitsAtOnce)
        {
            var power = PowersOfTen[Math.Min(shift, DigitsAtOnce)];
            (var digits, rest) = UInt128.DivRem(checked(rest * power), by);
            quotient = checked((quotient * power) + digits);
        }

        var isHalfOrMore = rest >= by - rest;
        if (isHalfOrMore)
            quotient++;
        if (quotient >= PowersOfTen[MostDigits])
            throw new OverflowException();
        var haveSameSign = (dividend < 0) == (divisor < 0);
        return haveSameSign ? (Int128)quotient : -(Int128)quotient;
    }

    private static Int128 WideProduct(Int128 one, Int128 other) => checked(one * other);

    private static UInt128[] Powers()
    {
        var powers = new UInt128[MostDigits + 1];
        for (var i = 0; i < powers.Length; i++)
            powers[i] = i == 0 ? 1 : powers[i - 1] * 10;
        return powers;
    }
}
