using System.Collections.Concurrent;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Reading;

/// <summary>
/// Gathers a sheet's rows into batches, and marks each row whose key an earlier row had. The sheet is read on one
/// thread while the batches are stored on another.
/// </summary>
internal sealed class RowSink
{
    private const int FirstBatchRows = 4_096;
    private const int BatchRows = 30_720;

    /// <summary>How many days gather at once, for a kind that is stored by day.</summary>
    private const int DayBatches = 64;

    private readonly SeenKeys keys;
    private readonly int dayIndex;
    private readonly RowBatch?[] open = new RowBatch?[DayBatches];
    private readonly ConcurrentQueue<RowBatch> spare = new();
    private Action<RowBatch> deliver = _ => { };
    private RowBatch? firstBatch;

    public RowSink(InputKind kind)
    {
        Columns = [.. kind.Columns, Whole("source_line", "", lowest: 1), Flag("is_repeat", "")];
        keys = new(kind);
        dayIndex = kind.IsStoredByDay ? kind.IndexOf("trading_date") : -1;
        firstBatch = new(Columns, Texts, FirstBatchRows);
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>All but is_repeat.</summary>
    public IReadOnlyList<Column> StoredColumns => [.. Columns.SkipLast(1)];

    public TextPool Texts { get; } = new();

    public int Rows { get; private set; }

    public int Repeats { get; private set; }

    /// <summary>When the operator extracted the sheet, if it says.</summary>
    public DateTime? ExtractedAt { get; set; }

    /// <summary>
    /// Runs <paramref name="read"/>, which adds the rows, and meanwhile gives the batches to <paramref name="store"/>,
    /// which must take them all or throw. It may be called again for more rows.
    /// </summary>
    public void Pump(Action read, Action<IEnumerable<RowBatch>> store)
    {
        using var full = new BlockingCollection<RowBatch>(boundedCapacity: DayBatches / 2);
        using var stop = new CancellationTokenSource();
        deliver = filled => full.Add(filled, stop.Token);
        var reading = Task.Factory.StartNew(() => Fill(full, read), TaskCreationOptions.LongRunning);
        try
        {
            store(Drain(full));
        }
        catch
        {
            stop.Cancel();
            Task.WaitAny(reading);
            throw;
        }

        reading.GetAwaiter().GetResult();
    }

    public void Add(long[] values, int line) => Add(values, line, isRepeat: !keys.Add(values));

    /// <summary>For a reader that knows whether it has given this key before.</summary>
    public void Add(long[] values, int line, bool isRepeat)
    {
        var slot = dayIndex < 0 ? 0 : (int)values[dayIndex] % DayBatches;
        var batch = firstBatch ?? (open[slot] ??= EmptyBatch());
        var columns = batch.Values;
        var row = batch.Count++;
        for (var i = 0; i < values.Length; i++)
            columns[i][row] = values[i];
        columns[values.Length][row] = line;
        columns[values.Length + 1][row] = isRepeat ? 1 : 0;
        Rows++;
        if (isRepeat)
            Repeats++;
        if (!batch.IsFull)
            return;

        deliver(batch);
        firstBatch = null;
        open[slot] = null;
    }

    private void Fill(BlockingCollection<RowBatch> full, Action read)
    {
        try
        {
            read();
            foreach (var batch in open.Prepend(firstBatch).OfType<RowBatch>())
                deliver(batch);
            firstBatch = null;
            Array.Clear(open);
        }
        finally
        {
            full.CompleteAdding();
        }
    }

    private RowBatch EmptyBatch()
    {
        var batch = spare.TryDequeue(out var used) ? used : new(Columns, Texts, BatchRows);
        batch.Count = 0;
        return batch;
    }

    private IEnumerable<RowBatch> Drain(BlockingCollection<RowBatch> full)
    {
        foreach (var filled in full.GetConsumingEnumerable().Where(batch => batch.Count > 0))
        {
            yield return filled;
            if (filled.Count == BatchRows)
                spare.Enqueue(filled);
        }
    }
}
