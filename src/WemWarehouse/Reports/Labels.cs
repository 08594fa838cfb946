using System.Globalization;

namespace WemWarehouse.Reports;

/// <summary>Column and value names as a reader would write them.</summary>
internal static class Labels
{
    private static readonly string[] Capitals =
    [
        "mw", "mcap", "ircr", "rtfo", "rcoq", "capa", "dsq", "msq", "lfr", "lf", "r", "stem", "ntdl", "tdl", "dsm",
        "ilrcr", "ntdlrcr", "tdlrcr", "titm", "fcess", "ncess", "sessm", "scada", "gst",
    ];

    /// <summary>The market's words, where a column's name is not them.</summary>
    private static readonly Dictionary<string, string> Phrases = new()
    {
        ["trading_date"] = "Trading Day",
        ["trading_period"] = "Period",
        ["trading_week"] = "Week",
        ["trading_month"] = "Month",
        ["interval_number"] = "Interval",
        ["adjustment_number"] = "Invoice",
        ["operator_amount"] = "Operator's amount",
        ["operator_value"] = "Operator's value",
        ["dollars_per_mwh"] = "$ a MWh",
        ["dollars_per_mw"] = "$ a MW of credits",
        ["capacity_amount"] = "Of which capacity",
        ["change_on_last"] = "Change on the one before",
        ["date_name"] = "What",
        ["part_type"] = "Type",
        ["scenario_id"] = "Scenario number",
        ["present_on"] = "Shown by",
        ["has_serious_warnings"] = "Serious warning",
        ["is_estimate"] = "Estimate",
        ["is_incomplete"] = "Leaves lines out",
    };

    public static string Of(string name)
    {
        if (Phrases.TryGetValue(name, out var phrase))
            return phrase;
        var words = string.Join(' ', name.Split('_').Where(word => word != "id").Select(Spelt));
        return words.Length == 0 ? name : char.ToUpperInvariant(words[0]) + words[1..];
    }

    public static string Of(Period period) => period.Type == PeriodType.Month
        ? period.First.ToString("MMMM yyyy", CultureInfo.InvariantCulture)
        : $"Week of {period.First.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)}";

    public static string Month(string month) => Of(Period.ParseMonth(month));

    public static string Date(DateOnly day) => day.ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture);

    public static string Day(DateOnly day) => day.ToString("ddd d MMM", CultureInfo.InvariantCulture);

    /// <summary>The colour of a status. The word is always shown too.</summary>
    public static string Tone(string status) => status switch
    {
        "published" or "loaded" or "pass" or "reconciled" or "valid" => "good",
        "kept" or "notified" or "assessed" or "in use" => "good",
        "stale" or "adjusted" or "reduced" or "deleted" or "not_notified" or "unknown" => "warn",
        "failed" or "abandoned" or "refused" or "fail" or "differs" or "wrong_party" or "unassessed" => "bad",
        "overdue" or "locked" or "disabled" => "bad",
        "estimated" or "part_paid" or "unanswered" or "open" or "held" or "withdrawn" => "warn",
        "invoiced" or "closed" or "accepted" or "approved" or "active" or "paid" => "good",
        "draft" or "due" or "expected" or "projected" or "lodged" => "info",
        "ready" or "trial" or "running" or "revised" => "info",
        _ => "plain",
    };

    private static string Spelt(string word) => word switch
    {
        "mwh" => "MWh",
        "rocof" => "RoCoF",
        _ => Capitals.Contains(word) ? word.ToUpperInvariant() : word,
    };
}
