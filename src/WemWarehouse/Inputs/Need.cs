namespace WemWarehouse.Inputs;

/// <summary>Whose lines need a kind.</summary>
internal enum NeededFor
{
    Anybody,
    Plant,
    Load,
}

/// <summary>What a week's bill does without a kind. By default, the lines that read it cannot be computed.</summary>
internal sealed record Need(NeededFor For = NeededFor.Anybody)
{
    /// <summary>What is taken to be so while none is loaded, if the lines can do without it.</summary>
    public string? Otherwise { get; init; }

    /// <summary>When alone it is needed, such as "for STEM trades".</summary>
    public string? Only { get; init; }

    /// <summary>A kind that would do in its place.</summary>
    public string? Instead { get; init; }

    /// <summary>A missing row is no gap, so nothing else would show that it is all missing.</summary>
    public bool IsSparse { get; init; }

    /// <summary>Another kind names it as its stand-in, so it is not asked for itself.</summary>
    public bool IsStandIn { get; init; }
}
