namespace WemWarehouse.Declarations;

internal sealed record Charge
{
    public string Name { get; set; } = "";

    public string Title { get; set; } = "";

    public string Clause { get; set; } = "";

    /// <summary>It is paid to someone outside the market, so the other charges net to 0 without it.</summary>
    public bool LeavesMarket { get; set; }

    /// <summary>
    /// The kinds whose values move it: its participant's own rows, and rows that are nobody's. A calculation that it
    /// needs stands for that one's kinds. With none named, it reads all that its calculation does.
    /// </summary>
    public string[] Reads { get; set; } = [];

    /// <summary>The kinds in which anybody's row can move it, whatever totals are supplied.</summary>
    public string[] ReadsAll { get; set; } = [];

    /// <summary>The operator's figures that one participant needs in place of the whole market's data.</summary>
    public string[] Totals { get; set; } = [];
}

/// <summary>A market-wide total, as it is computed from what is loaded.</summary>
internal sealed record ComputedTotal
{
    /// <summary>The kinds whose values it holds, named as a charge's are.</summary>
    public string[] Holds { get; set; } = [];

    /// <summary>What makes it exact, where no charge has it among its totals.</summary>
    public string? ExactWith { get; set; }

    /// <summary>It stands in for a figure that is not loaded, and makes an estimate even of a whole market.</summary>
    public bool IsStandIn { get; set; }
}
