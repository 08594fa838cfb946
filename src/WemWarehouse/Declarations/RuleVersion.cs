using System.Text.Json.Serialization;

namespace WemWarehouse.Declarations;

/// <summary>
/// A calculation's rules over some days. It says only what differs from the version before it. Runs pin it by name, so
/// once it is released only its last day may change.
/// </summary>
internal sealed record RuleVersion
{
    public static readonly string[] Bases = ["sourced", "inferred", "assumed"];

    [JsonRequired]
    public string Name { get; set; } = "";

    [JsonRequired]
    public DateOnly From { get; set; }

    [JsonRequired]
    public DateOnly To { get; set; }

    /// <summary>An earlier version whose days it takes. That one stays, for the runs that pinned it.</summary>
    public string? Replaces { get; set; }

    /// <summary>Why the days before it have no rules, if they follow an earlier version.</summary>
    public string? AfterNoRules { get; set; }

    /// <summary>
    /// A view of the run_id and trading_date of the earlier results that it could move. With none, it could move any.
    /// </summary>
    public string? CouldMove { get; set; }

    public string? Clause { get; set; }

    public string? Instrument { get; set; }

    public string? Basis { get; set; }

    public string? Summary { get; set; }

    /// <summary>A null says that the rule has no such figure.</summary>
    public Dictionary<string, decimal?> Parameters { get; set; } = [];

    /// <summary>The view that holds each formula. A null says that the rule has no such formula.</summary>
    public Dictionary<string, string?> Formulas { get; set; } = [];

    /// <summary>The steps that it does without.</summary>
    public string[]? Skips { get; set; }

    public Provision[] Provisions { get; set; } = [];

    /// <summary>The clauses of the earlier provisions that end with it.</summary>
    public string[] Repeals { get; set; } = [];

    /// <summary>This version, with all that it does not say taken from the one before.</summary>
    public RuleVersion Inheriting(RuleVersion? earlier)
    {
        var kept = earlier?.Provisions.ExceptBy(Repeals, provision => provision.Clause) ?? [];
        return this with
        {
            Clause = Clause ?? earlier?.Clause,
            Instrument = Instrument ?? earlier?.Instrument,
            Basis = Basis ?? earlier?.Basis,
            Summary = Summary ?? earlier?.Summary,
            Parameters = Over(earlier?.Parameters, Parameters),
            Formulas = Over(earlier?.Formulas, Formulas),
            Skips = Skips ?? earlier?.Skips,
            Provisions = [.. kept, .. Provisions.Select(provision => provision with { From = provision.From ?? From })],
        };
    }

    private static Dictionary<string, T> Over<T>(Dictionary<string, T>? earlier, Dictionary<string, T> later)
    {
        var merged = new Dictionary<string, T>(earlier ?? []);
        foreach (var (name, value) in later)
            merged[name] = value;
        return merged;
    }
}
