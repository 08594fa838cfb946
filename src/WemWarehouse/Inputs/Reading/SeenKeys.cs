namespace WemWarehouse.Inputs.Reading;

/// <summary>The keys that a sheet has had so far. An interval takes one bit, so that millions fit in memory.</summary>
internal sealed class SeenKeys
{
    private const int BitsPerBlock = 64;
    private const int MostParts = 4;

    private readonly int[] parts;
    private readonly int interval;
    private readonly Dictionary<Block, ulong> seen = [];
    private Block current;
    private ulong currentBits;

    public SeenKeys(InputKind kind)
    {
        interval = kind.IndexOf(kind.IntervalColumn ?? "interval_number");
        parts = [.. kind.KeyColumns.Select(column => kind.IndexOf(column.Name)).Where(index => index != interval)];
        if (parts.Length > MostParts)
            throw new ArgumentException($"{kind.Name} has more key columns than a key holds.", nameof(kind));
    }

    /// <summary>False if an earlier row had this row's key.</summary>
    public bool Add(long[] values)
    {
        var number = interval < 0 ? 0 : (int)values[interval];
        var (run, place) = Math.DivRem(number, BitsPerBlock);
        var block = new Block(values[parts[0]], Part(values, 1), Part(values, 2), Part(values, 3), run);

        // Rows of one day often come together, so the dictionary is touched only when the rest of the key changes.
        if (block != current)
        {
            seen[current] = currentBits;
            current = block;
            currentBits = seen.GetValueOrDefault(block);
        }

        var bit = 1UL << place;
        var isNew = (currentBits & bit) == 0;
        currentBits |= bit;
        return isNew;
    }

    // Days, years, small counts and pooled texts all fit an int. A blank must differ from each of them.
    private int Part(long[] values, int index) =>
        index < parts.Length ? (int)Math.Max(values[parts[index]], int.MinValue) : 0;

    /// <summary>The rest of a key, and which run of 64 intervals: a day has 288 Dispatch Intervals.</summary>
    private readonly record struct Block(long First, int Second, int Third, int Fourth, int Run)
    {
        public override int GetHashCode() =>
            (int)((First * 1_000_003) + Second + (Third * 7_919) + (Fourth * 104_729) + (Run * 15_485_863));
    }
}
