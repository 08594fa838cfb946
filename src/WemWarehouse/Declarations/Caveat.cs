using System.Text.Json.Serialization;

namespace WemWarehouse.Declarations;

/// <summary>
/// A later amendment whose text is not at hand, or a part of the rules that is not computed. It changes no figure, so
/// it has dates of its own and begins no version.
/// </summary>
internal sealed record Caveat
{
    public static readonly string[] Types = ["amendment", "not_computed"];

    [JsonRequired]
    public string Name { get; set; } = "";

    [JsonRequired]
    public string Type { get; set; } = "";

    [JsonRequired]
    public DateOnly From { get; set; }

    public DateOnly? To { get; set; }

    public string? Clause { get; set; }

    [JsonRequired]
    public string Summary { get; set; } = "";

    /// <summary>What a user can supply in its place.</summary>
    public string? Remedy { get; set; }

    /// <summary>With none, it bears on the whole statement.</summary>
    public string[] Charges { get; set; } = [];
}
