using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DuckDB.NET.Data;
using DuckDB.NET.Native;
using static DuckDB.NET.Native.NativeMethods;
using ScalarFunction = DuckDB.NET.Native.NativeMethods.ScalarFunction;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>
/// Gives DuckDB the decimal arithmetic that a server has. Its own division makes a float, and it rounds a wide decimal
/// one bit at a time. Each function takes a count of places, a count of factors, those factors, and then any divisors.
/// They differ only in the type that they return.
/// </summary>
internal static unsafe class ExactFunctions
{
    public const string TooLarge = "A product or quotient has too many digits.";
    public const int MostPlaces = 24;

    /// <summary>DuckDB holds a decimal of up to this many digits in 64 bits.</summary>
    private const int NarrowDigits = 18;
    private const int FirstOperand = 2;

    public static string NameFor(int precision, int places) =>
        $"exact_{(precision <= NarrowDigits ? NarrowDigits : ExactArithmetic.MostDigits)}_{places}";

    public static void Register(DuckDBConnection connection)
    {
        for (var places = 0; places <= MostPlaces; places++)
        {
            Register(connection, ExactArithmetic.MostDigits, places);
            if (places <= NarrowDigits)
                Register(connection, NarrowDigits, places);
        }
    }

    private static void Register(DuckDBConnection connection, int precision, int places)
    {
        var function = ScalarFunction.DuckDBCreateScalarFunction();
        using var operand = LogicalType.DuckDBCreateLogicalType(DuckDBType.Any);
        using var result = LogicalType.DuckDBCreateDecimalType((byte)precision, (byte)places);
        ScalarFunction.DuckDBScalarFunctionSetName(function, NameFor(precision, places));
        ScalarFunction.DuckDBScalarFunctionSetVarargs(function, operand);
        ScalarFunction.DuckDBScalarFunctionSetReturnType(function, result);
        ScalarFunction.DuckDBScalarFunctionSetFunction(function, &Compute);
        ScalarFunction.DuckDBRegisterScalarFunction(connection.NativeConnection, function);
        ScalarFunction.DuckDBDestroyScalarFunction(ref function);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Compute(IntPtr call, IntPtr arguments, IntPtr result)
    {
        // An exception must not unwind through native code.
        try
        {
            Compute(new(arguments), new(result));
        }
        catch (Exception e)
        {
            ScalarFunction.DuckDBScalarFunctionSetError(call, e is OverflowException ? TooLarge : e.Message);
        }
    }

    private static void Compute(DuckDBDataChunk arguments, NumberVector result)
    {
        var rows = (int)DataChunks.DuckDBDataChunkGetSize(arguments);
        var vectors = new NumberVector[DataChunks.DuckDBDataChunkGetColumnCount(arguments)];
        for (var i = 0; i < vectors.Length; i++)
        {
            vectors[i] = new(DataChunks.DuckDBDataChunkGetVector(arguments, i));
            result.TakeNullsOf(vectors[i], rows);
        }

        var places = (int)vectors[0][0];
        var factors = vectors.AsSpan(FirstOperand, (int)vectors[1][0]);
        var divisors = vectors.AsSpan(FirstOperand + factors.Length);
        var buffer = ArrayPool<Int128>.Shared.Rent(2 * rows);
        var tops = buffer.AsSpan(0, rows);
        var bottoms = buffer.AsSpan(rows, rows);
        var shift = places - Multiply(factors, tops, result);
        if (!divisors.IsEmpty || shift != 0)
        {
            shift += Multiply(divisors, bottoms, result);
            Divide(tops, bottoms, shift, result);
        }

        result.Write(tops);
        ArrayPool<Int128>.Shared.Return(buffer);
    }

    /// <summary>Returns the scale of the products. A row that is null has no meaning, and may not fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Multiply(ReadOnlySpan<NumberVector> factors, Span<Int128> products, NumberVector result)
    {
        products.Fill(Int128.One);
        var scale = 0;
        foreach (var factor in factors)
        {
            scale += factor.Scale;
            for (var row = 0; row < products.Length; row++)
            {
                if (result.HasValue(row))
                    products[row] = ExactArithmetic.Product(products[row], factor[row]);
            }
        }

        return scale;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Divide(Span<Int128> tops, ReadOnlySpan<Int128> bottoms, int shift, NumberVector result)
    {
        for (var row = 0; row < tops.Length; row++)
            tops[row] = result.HasValue(row) ? ExactArithmetic.Quotient(tops[row], bottoms[row], shift) : 0;
    }
}
