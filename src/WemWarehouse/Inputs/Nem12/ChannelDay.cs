namespace WemWarehouse.Inputs.Nem12;

/// <summary>NEM12 quality flags from best to worst. Null is no reading at all, and Unstated awaits a 400 record.</summary>
internal enum Quality : byte
{
    Actual,
    Final,
    Substituted,
    Estimated,
    Null,
    Unstated,
}

/// <summary>A 200 record: one data stream of one meter. <paramref name="Places"/> is the decimals that its unit keeps as MWh to nine places.</summary>
internal sealed record Channel(long Meter, string Suffix, int Minutes, int Places)
{
    public bool IsEnergy => Suffix[0] is 'E' or 'B';

    public bool IsConsumed => Suffix[0] == 'E';

    public int ValuesPerDay => 24 * 60 / Minutes;
}

/// <summary>A 300 record: one channel's calendar day. A blank value is <see cref="RowBatch.Null"/>.</summary>
internal sealed record ChannelDay(Channel Channel, int Day, int Line, long UpdatedAt, long[] Values, Quality[] Qualities)
{
    public bool HasReading(int index) => Values[index] != RowBatch.Null && Qualities[index] < Quality.Null;

    public bool SaysTheSameAs(ChannelDay other) => Values.AsSpan().SequenceEqual(other.Values) && Qualities.AsSpan().SequenceEqual(other.Qualities);
}
