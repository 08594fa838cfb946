namespace WemWarehouse.Inputs.Reading;

/// <param name="First">The heading of a span's first day, or of its start.</param>
/// <param name="Last">That of its last day, which is included, or of its end, which is not.</param>
/// <param name="AreStamps">Whether they are timestamps.</param>
internal sealed record SpanHeadings(string First, string Last, bool AreStamps)
{
    public static SpanHeadings Days { get; } = new("from_date", "to_date", AreStamps: false);

    public static SpanHeadings Stamps { get; } = new("start", "end", AreStamps: true);
}

/// <summary>Reads rows that each stand for every day or interval of a span.</summary>
internal sealed class SpanReader : RowReader
{
    private readonly Field first;
    private readonly Field last;
    private readonly bool areStamps;

    /// <summary>The column that numbers what each row stands for. Null where that is a day.</summary>
    private readonly string? interval;
    private readonly int minutes;

    public SpanReader(ReadContext context)
        : base(context)
    {
        var span = context.Layout.Span!;
        areStamps = span.AreStamps;
        var own = areStamps ? SpanHeadings.Stamps : SpanHeadings.Days;
        var time = (areStamps ? Columns.Timestamp("", "") : Columns.Date("", "")) with { IsMarketTime = true };
        first = context.Bind(time with { Name = own.First }, span.First);
        last = context.Bind(time with { Name = own.Last }, span.Last);
        interval = context.Layout.Derives.FirstOrDefault(name => name == context.Kind.IntervalColumn);
        minutes = interval is null ? (int)TimeSpan.MinutesPerDay : context.Kind.IntervalMinutes;
    }

    protected override void ReadRow()
    {
        ReadFields();
        var (start, end) = (StartOf(first, daysLater: 0), StartOf(last, daysLater: 1));
        if (RowHasProblems)
            return;
        if (end <= start)
            Context.Refuse(last.Cell, areStamps ? "is not after the start. Correct it." : "is before the first day.");
        if ((end - start).TotalDays > Limits.SpanDays)
            Context.Refuse(last.Cell, $"makes a span of over {Limits.SpanDays} days. Correct it, or split the row.");

        var stated = Row.Copy();
        for (var time = start; time < end && !RowHasProblems; time = time.AddMinutes(minutes))
        {
            var (day, number) = MarketTime.IntervalAt(time, minutes);
            stated.Values.CopyTo(Row.Values, 0);
            Row["trading_date"] = day.DayNumber;
            if (interval is not null)
                SetInterval(number);
            Emit();
        }
    }

    private DateTime StartOf(Field field, int daysLater)
    {
        var value = field.Read(Sheet);
        if (value == RowBatch.Null)
            return default;
        if (!areStamps)
            return MarketTime.StartOf(DateOnly.FromDayNumber((int)value + daysLater), 1);

        var time = new DateTime(value);
        var (day, number) = MarketTime.IntervalAt(time, minutes);
        if (MarketTime.StartOf(day, number, minutes) != time)
        {
            var starts = interval is null ? "Trading Days start at" : $"Intervals start every {minutes} minutes from";
            Context.Refuse(field.Cell, $"is not the start of a day or an interval of {Context.Kind}. {starts} 08:00.");
        }

        return time;
    }
}
