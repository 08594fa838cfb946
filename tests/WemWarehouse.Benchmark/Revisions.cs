namespace WemWarehouse.Benchmark;

/// <summary>Other versions of a demo's file of readings. Each returns the path of its new file.</summary>
internal static class Revisions
{
    private const int FirstNem12Value = 2;
    private const int HalfHours = 48;

    /// <summary>One reading in every <paramref name="oneIn"/> gains a last digit.</summary>
    public static string OfCsv(string readings, int oneIn) =>
        Write(readings, rows => rows.Where((_, place) => place % oneIn == 0).Select(row => $"{row}5"));

    public static string OfNem12(string readings) => Write(readings, rows => rows.Select(Revised));

    /// <summary>Every reading is outside its usual range, and more than the whole market's demand.</summary>
    public static string Doubtful(string readings) =>
        Write(readings, rows => rows.Select(row => row.Insert(row.LastIndexOf(',') + 1, Padding(row))));

    // Makes the whole part of the row's reading 5 digits long.
    private static string Padding(string row) => "90000"[..^(row.LastIndexOf('.') - row.LastIndexOf(',') - 1)];

    private static string Revised(string record)
    {
        if (!record.StartsWith("300,", StringComparison.Ordinal))
            return record;
        var cells = record.Split(',');
        for (var i = FirstNem12Value; i < FirstNem12Value + HalfHours; i++)
            cells[i] += "5";
        return string.Join(',', cells);
    }

    private static string Write(string readings, Func<IEnumerable<string>, IEnumerable<string>> change)
    {
        var path = $"{Path.GetDirectoryName(readings)}-{Guid.NewGuid():N}.csv";
        File.WriteAllLines(path, change(File.ReadLines(readings).Skip(1)).Prepend(File.ReadLines(readings).First()));
        return path;
    }
}
