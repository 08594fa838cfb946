using System.Text.Json.Serialization;

namespace WemWarehouse.Declarations;

internal sealed record Provision
{
    [JsonRequired]
    public string Clause { get; set; } = "";

    /// <summary>Its place in lists, if not that of its calculation and its place there.</summary>
    public int? Order { get; set; }

    public string? Instrument { get; set; }

    /// <summary>Under a version, it is that version's first day.</summary>
    public DateOnly? From { get; set; }

    [JsonRequired]
    public string Basis { get; set; } = "";

    [JsonRequired]
    public string Summary { get; set; } = "";

    public string? Assumption { get; set; }

    /// <summary>The input or setting with which a user overrides the assumption.</summary>
    public string? OverriddenBy { get; set; }

    [JsonRequired]
    public string Sql { get; set; } = "";

    [JsonRequired]
    public string View { get; set; } = "";
}
