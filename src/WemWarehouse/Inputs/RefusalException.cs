namespace WemWarehouse.Inputs;

/// <summary>A file cannot be loaded. Each problem gives its place and its remedy.</summary>
internal sealed class RefusalException(IReadOnlyList<string> problems) : Exception(string.Join('\n', problems))
{
    public RefusalException(string problem)
        : this([problem])
    {
    }

    public IReadOnlyList<string> Problems => problems;

    /// <summary>The file was read, but no kind or mapping has its header.</summary>
    public bool FitsNoKind { get; init; }
}
