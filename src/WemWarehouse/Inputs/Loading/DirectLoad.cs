using WemWarehouse.Engines;
using WemWarehouse.Inputs.Nem12;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Most interval data is new, and goes straight into its table as it is read. That saves the time and memory of
/// staging a second copy. The caller holds a transaction.
/// </summary>
internal sealed class DirectLoad(Session session, KnownSheet sheet, int loadId)
{
    private readonly InputKind kind = sheet.Kind;
    private readonly RowSink sink = new(sheet.Kind);
    private readonly Findings findings = new(sheet.Name, sheet.RowName);
    private readonly Dictionary<string, object?> arguments = new() { ["load_id"] = loadId };

    /// <summary>The days that a file of this name covered when it was last loaded.</summary>
    private (DateOnly First, DateOnly Last)? earlierDays;

    // The span read so far, in intervals counted from 0 at the start of day 0.
    private long first = long.MaxValue;
    private long last = long.MinValue;

    private int IntervalsPerDay =>
        kind.Timing == Timing.DispatchInterval ? MarketTime.DispatchIntervalsPerDay : MarketTime.IntervalsPerDay;

    public static bool Suits(InputKind kind) => kind.IntervalColumn is not null;

    public StoredSheet Run(Action<string> progress)
    {
        earlierDays = new LoadLedger(session).DaysLastLoaded(sheet.Name, kind);
        if (sheet.Layout is null)
            ReadNem12(progress);
        else
            sheet.Read(sink, findings, progress, Add);
        findings.RefuseIfAny();
        var stored = new StoredSheet(sheet.Name, kind, sink.Rows, [.. findings.Warnings])
        {
            Added = sink.Rows,
            ExtractedAt = sink.ExtractedAt,
            Notes = findings.Notes,
        };
        if (sink.Rows == 0)
            return stored;

        var sharesSpan = session.Exists($"SELECT 1 FROM {kind.Table} AS earlier WHERE {EarlierInSpan()}", arguments);
        if (sharesSpan && MayShareKey())
            throw new RevisionException();
        if (kind.CanMakeStale)
        {
            var near = KindSql.InSpan(kind, kind.TableName);
            session.Execute(LoadChanges.Insert(kind, near, isRevision: sharesSpan), arguments);
        }

        return stored with { Days = (DayOf(first), DayOf(last)) };
    }

    private void ReadNem12(Action<string> progress)
    {
        var writer = new ReadingWriter(sink, findings);
        var channels = new List<ChannelDay>();
        void Keep(MeterDay day)
        {
            day.Itemise();
            channels.AddRange(day.Accepted);
            foreach (var plain in day.Accepted.Where(channel => !channel.IsItemised))
                plain.HalfHours = [];
        }

        RowBatch Announced(RowBatch batch)
        {
            progress($"Reading {sheet.Name}: {Formats.Counted(sink.Rows, "row")}");
            return batch;
        }

        var reader = new Nem12Reader(sheet.Open, sink, findings);
        sink.Pump(() => reader.ReadAsNew(writer, Keep), batches => Add(batches.Select(Announced)));
        findings.RefuseIfAny();
        var store = new ChannelStore(session, loadId);
        store.Add(channels);

        // A half hour that is null has no row here, and so would not be seen to revise a stored one.
        if (channels.Count > 0 && store.MeetsEarlierData(channels, countsReadings: writer.HasUnreadHalfHours))
            throw new RevisionException();
    }

    private DateOnly DayOf(long interval) => DateOnly.FromDayNumber((int)(interval / IntervalsPerDay));

    private long NumberOf(long interval) => (interval % IntervalsPerDay) + 1;

    private void Add(IEnumerable<RowBatch> batches)
    {
        using var source = batches.GetEnumerator();
        if (source.MoveNext())
        {
            Measure(source.Current);
            if (StartsWithRevision(source.Current))
                throw new RevisionException();
            session.AddFacts(kind.Table, sink.StoredColumns, WhileNew(source), loadId);
        }

        if (NeedsComparing())
            throw new RevisionException();
    }

    private IEnumerable<RowBatch> WhileNew(IEnumerator<RowBatch> source)
    {
        yield return source.Current;
        while (!NeedsComparing() && source.MoveNext())
        {
            Measure(source.Current);
            yield return source.Current;
        }
    }

    private bool NeedsComparing() => sink.Repeats > 0 || ReachesEarlierDays();

    // The operator rewrites a file as it grows, newest first, so it looks new until it reaches the days it had before.
    // One day in common is not enough: successive NEM12 files have that.
    private bool ReachesEarlierDays() =>
        first <= last && earlierDays is { } days && DayOf(first) < days.Last && DayOf(last) > days.First;

    // A revision usually shows in its first rows, which saves reading the whole file twice.
    private bool StartsWithRevision(RowBatch batch)
    {
        var conditions = EarlierInSpan();
        foreach (var code in kind.KeyColumns.Where(column => column.Kind == ValueKind.Code))
        {
            var firstValue = batch.Values[kind.IndexOf(code.Name)][0];
            arguments[code.Name] = batch.Texts[firstValue];
            conditions += $" AND earlier.{code.Name} = @{code.Name}";
        }

        return session.Exists($"SELECT 1 FROM {kind.Table} AS earlier WHERE {conditions}", arguments);
    }

    // One pass, which needs no index: whether any subject's new and earlier intervals of a day interleave. If they do
    // and share no key, staging gives the same result.
    private bool MayShareKey()
    {
        string Edge(string extreme, string loads) =>
            $"{extreme}(CASE WHEN load_id {loads} @load_id THEN {kind.IntervalColumn} END)";
        return session.Exists(
            $"""
            SELECT 1
            FROM {kind.Table} AS fact
            WHERE retired_load_id IS NULL{KindSql.InSpan(kind, "fact")}
            GROUP BY {KindSql.List(kind.KeyColumns.Where(column => column.Name != kind.IntervalColumn))}
            HAVING {Edge("MIN", "=")} <= {Edge("MAX", "<")} AND {Edge("MIN", "<")} <= {Edge("MAX", "=")}
            """,
            arguments);
    }

    private void Measure(RowBatch batch)
    {
        var days = batch.Values[kind.IndexOf("trading_date")];
        var numbers = batch.Values[kind.IndexOf(kind.IntervalColumn!)];
        var perDay = IntervalsPerDay;
        for (var row = 0; row < batch.Count; row++)
        {
            var interval = (perDay * days[row]) + numbers[row] - 1;
            first = Math.Min(first, interval);
            last = Math.Max(last, interval);
        }

        arguments["first"] = DayOf(first);
        arguments["last"] = DayOf(last);
    }

    // To the interval, because NEM12 files of one month and the next share a Trading Day.
    private string EarlierInSpan() => $"""
        earlier.load_id < @load_id AND earlier.retired_load_id IS NULL{KindSql.InSpan(kind, "earlier")}
        AND (earlier.trading_date > @first OR earlier.{kind.IntervalColumn} >= {NumberOf(first)})
        AND (earlier.trading_date < @last OR earlier.{kind.IntervalColumn} <= {NumberOf(last)})
        """;
}
