using System.Runtime.CompilerServices;
using DuckDB.NET.Native;
using static DuckDB.NET.Native.NativeMethods;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>A vector of DuckDB's C interface that holds whole numbers, or decimals without their points.</summary>
internal sealed unsafe class NumberVector
{
    private const int RowsOfAMask = 64;

    private readonly IntPtr vector;
    private readonly void* values;
    private readonly DuckDBType storage;
    private readonly int digits;
    private ulong* validity;

    public NumberVector(IntPtr vector)
    {
        this.vector = vector;
        using var type = Vectors.DuckDBVectorGetColumnType(vector);
        storage = LogicalType.DuckDBGetTypeId(type);
        if (storage == DuckDBType.Decimal)
        {
            storage = LogicalType.DuckDBDecimalInternalType(type);
            digits = LogicalType.DuckDBDecimalWidth(type);
            Scale = LogicalType.DuckDBDecimalScale(type);
        }

        if (storage is not (DuckDBType.SmallInt or DuckDBType.Integer or DuckDBType.BigInt or DuckDBType.HugeInt))
            throw new ArgumentException($"Exact arithmetic takes no {storage}.", nameof(vector));
        values = Vectors.DuckDBVectorGetData(vector);
        validity = Vectors.DuckDBVectorGetValidity(vector);
    }

    public int Scale { get; }

    public Int128 this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => storage switch
        {
            DuckDBType.BigInt => ((long*)values)[row],
            DuckDBType.HugeInt => Unsafe.ReadUnaligned<Int128>((Int128*)values + row),
            DuckDBType.Integer => ((int*)values)[row],
            _ => ((short*)values)[row],
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasValue(int row) => validity is null || (validity[row >> 6] & (1UL << (row & 63))) != 0;

    public void TakeNullsOf(NumberVector other, int rows)
    {
        if (other.validity is null)
            return;
        Vectors.DuckDBVectorEnsureValidityWritable(vector);
        validity = Vectors.DuckDBVectorGetValidity(vector);
        for (var mask = 0; mask * RowsOfAMask < rows; mask++)
            validity[mask] &= other.validity[mask];
    }

    /// <summary>It must be a decimal of 64 or 128 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(ReadOnlySpan<Int128> numbers)
    {
        var highest = ExactArithmetic.Limit(digits) - 1;
        var lowest = -highest;
        for (var row = 0; row < numbers.Length; row++)
        {
            var number = numbers[row];
            if (number > highest || number < lowest)
                throw new OverflowException();
            if (storage == DuckDBType.BigInt)
                ((long*)values)[row] = (long)number;
            else
                Unsafe.WriteUnaligned((Int128*)values + row, number);
        }
    }
}
