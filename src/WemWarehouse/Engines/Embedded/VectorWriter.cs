using System.Buffers.Binary;
using System.Runtime.InteropServices;
using DuckDB.NET.Native;
using WemWarehouse.Inputs;
using static DuckDB.NET.Native.NativeMethods;

namespace WemWarehouse.Engines.Embedded;

/// <summary>Writes a column's values straight into a vector of DuckDB's C interface.</summary>
internal static unsafe class VectorWriter
{
    private const int InlineTextBytes = 12;
    private static readonly int UnixEpochDay = DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;

    public static DuckDBLogicalType TypeOf(Column column) => column.Storage == Storage.Decimal
        ? LogicalType.DuckDBCreateDecimalType((byte)column.Precision, (byte)column.Scale)
        : LogicalType.DuckDBCreateLogicalType(column.Storage switch
        {
            Storage.Text => DuckDBType.Varchar,
            Storage.Date => DuckDBType.Date,
            Storage.Timestamp => DuckDBType.Timestamp,
            Storage.SmallInt => DuckDBType.SmallInt,
            Storage.Int => DuckDBType.Integer,
            _ => DuckDBType.Boolean,
        });

    public static void Fill(IntPtr vector, Column column, ReadOnlySpan<long> values, TextPool texts)
    {
        if (values.Contains(RowBatch.Null))
        {
            Vectors.DuckDBVectorEnsureValidityWritable(vector);
            var validity = Vectors.DuckDBVectorGetValidity(vector);
            for (var row = 0; row < values.Length; row++)
            {
                if (values[row] == RowBatch.Null)
                    validity[row >> 6] &= ~(1UL << (row & 63));
            }
        }

        var data = Vectors.DuckDBVectorGetData(vector);
        switch (column.Storage)
        {
            case Storage.Text:
                FillText(vector, (Int128*)data, values, texts);
                break;
            case Storage.Date:
                Copy(values, (int*)data, UnixEpochDay);
                break;
            case Storage.Timestamp:
                for (var row = 0; row < values.Length; row++)
                    ((long*)data)[row] = (values[row] - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerMicrosecond;
                break;
            case Storage.Bit:
                Copy(values, (byte*)data);
                break;
            case Storage.SmallInt:
            case Storage.Decimal when column.Precision <= 4:
                Copy(values, (short*)data);
                break;
            case Storage.Int:
            case Storage.Decimal when column.Precision <= 9:
                Copy(values, (int*)data);
                break;
            default:
                values.CopyTo(new(data, values.Length));
                break;
        }
    }

    private static void Copy<T>(ReadOnlySpan<long> values, T* target, long origin = 0)
        where T : unmanaged, System.Numerics.IBinaryInteger<T>
    {
        for (var row = 0; row < values.Length; row++)
            target[row] = T.CreateTruncating(values[row] - origin);
    }

    // A duckdb_string_t is 16 bytes: a length, then the text itself if it fits in 12.
    private static void FillText(IntPtr vector, Int128* strings, ReadOnlySpan<long> values, TextPool texts)
    {
        for (var row = 0; row < values.Length; row++)
        {
            if (row > 0 && values[row] == values[row - 1])
            {
                new Span<byte>(strings + row - 1, 16).CopyTo(new(strings + row, 16));
                continue;
            }

            ReadOnlySpan<byte> text = values[row] == RowBatch.Null ? [] : texts.Utf8(values[row]);
            if (text.Length <= InlineTextBytes)
            {
                var slot = new Span<byte>(strings + row, 16);
                slot.Clear();
                BinaryPrimitives.WriteInt32LittleEndian(slot, text.Length);
                text.CopyTo(slot[4..]);
                continue;
            }

            fixed (byte* start = &MemoryMarshal.GetReference(text))
                Vectors.DuckDBVectorAssignStringElementLength(vector, (ulong)row, start, text.Length);
        }
    }
}
