using System.Buffers.Binary;
using System.Runtime.InteropServices;
using DuckDB.NET.Data;
using DuckDB.NET.Native;
using WemWarehouse.Inputs;
using static DuckDB.NET.Native.NativeMethods;

namespace WemWarehouse.Engines.Embedded;

/// <summary>Appends a batch a column at a time through DuckDB's C interface. The driver's appender goes value by value.</summary>
internal static unsafe class ChunkWriter
{
    private const int ChunkRows = 2048;
    private const int InlineTextBytes = 12;
    private static readonly int UnixEpochDay = DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;

    public static void Write(DuckDBConnection connection, string table, RowBatch batch)
    {
        var created = Appender.DuckDBAppenderCreateExt(connection.NativeConnection, "temp", "main", table, out var appender);
        using var closing = appender;
        Check(created, appender);
        var types = Enumerable.Range(0, batch.Columns.Count).Select(i => Appender.DuckDBAppenderColumnType(appender, (ulong)i)).ToArray();
        try
        {
            using var chunk = DataChunks.DuckDBCreateDataChunk([.. types.Select(t => t.DangerousGetHandle())], (ulong)types.Length);
            for (var start = 0; start < batch.Count; start += ChunkRows)
            {
                var count = Math.Min(ChunkRows, batch.Count - start);
                DataChunks.DuckDBDataChunkReset(chunk);
                for (var i = 0; i < types.Length; i++)
                    Fill(DataChunks.DuckDBDataChunkGetVector(chunk, i), batch.Columns[i], batch.Values[i].AsSpan(start, count), batch.Texts);
                _ = DataChunks.DuckDBDataChunkSetSize(chunk, (ulong)count);
                Check(Appender.DuckDBAppendDataChunk(appender, chunk), appender);
            }

            Check(Appender.DuckDBAppenderClose(appender), appender);
        }
        finally
        {
            Array.ForEach(types, type => type.Dispose());
        }
    }

    private static void Fill(IntPtr vector, Column column, ReadOnlySpan<long> values, TextPool texts)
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

    private static void Check(DuckDBState state, DuckDB.NET.Native.DuckDBAppender appender)
    {
        if (state == DuckDBState.Success)
            return;
        using var error = Appender.DuckDBAppenderErrorData(appender);
        throw WarehouseException.Unreachable($"The rows could not be staged: {error.Message}");
    }
}
