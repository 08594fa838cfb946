namespace WemWarehouse.Inputs.Nem12;

/// <summary>One meter's 300 records. Of a repeated channel and day, the later update time wins.</summary>
internal sealed class MeterDays
{
    private readonly Dictionary<(int Day, string Suffix), (ChannelDay Record, ChannelDay? Rival)> records = [];

    public void Add(ChannelDay record)
    {
        var key = (record.Day, record.Channel.Suffix);
        if (!records.TryGetValue(key, out var held) || record.UpdatedAt > held.Record.UpdatedAt)
            records[key] = (record, null);
        else if (record.UpdatedAt == held.Record.UpdatedAt && !record.SaysTheSameAs(held.Record))
            records[key] = (held.Record, record);
    }

    /// <summary>Each calendar day's channels, in order of day.</summary>
    public IEnumerable<ChannelDay[]> Latest(Findings findings)
    {
        foreach (var (record, rival) in records.Values)
        {
            if (rival is not null)
                findings.Problem(rival.Line, $"this 300 record differs from line {record.Line} for the same channel and day, and neither has the later update time. Remove the wrong one.");
        }

        return records.Values.Select(held => held.Record).GroupBy(record => record.Day).OrderBy(day => day.Key).Select(day => day.ToArray());
    }
}
