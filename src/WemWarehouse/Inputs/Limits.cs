namespace WemWarehouse.Inputs;

/// <summary>Bounds far above real use, past which a file is refused before it can exhaust memory or disk.</summary>
internal static class Limits
{
    public const int LineCharacters = 1_000_000;
    public const int Columns = 2_000;
    public const int RowsAboveHeader = 50;
    public const int ArchiveDepth = 3;
    public const int ArchiveEntries = 100_000;
    public const long UnpackedBytes = 16L << 30;
    public const long WorkbookBytes = 1L << 30;

    /// <summary>Past <see cref="RatioFreeBytes"/>, how many times its packed size an archive may unpack to.</summary>
    public const int UnpackRatio = 500;
    public const long RatioFreeBytes = 64L << 20;

    /// <summary>A JSON document is streamed, and only one of its records is held at a time.</summary>
    public const int JsonRecordBytes = 64 << 20;
    public const int JsonDepth = 32;

    /// <summary>How far into a JSON document its "data" may start.</summary>
    public const int JsonLeadCharacters = 32_768;

    /// <summary>Three years, so that a slip in a date cannot make millions of rows.</summary>
    public const int SpanDays = 1_096;

    /// <summary>About a screenful.</summary>
    public const int ProblemsShown = 20;
}
