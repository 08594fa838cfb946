using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>The values that each setting may take, whether from a file or from --set. The defaults are in rulebook.setting.</summary>
internal static class Settings
{
    private const string StemAdjustmentFrom = "stem_adjustment_from";

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["reserve_share_method"] = ["blocks", "runway"],
        ["refund_price_basis"] = ["greater_of", "monthly_price"],
        ["peak_day_ranking"] = ["daily_total", "daily_maximum"],
    };

    public static IEnumerable<string> Names => Choices.Keys.Append(StemAdjustmentFrom);

    public static RowFault? Check(RowValues row)
    {
        var name = row.Text("setting");
        if (Standard(name, row.Text("value")) is not { } value)
            return new("value", $"is not a value of {name}. Use {Allowed(name)}.");
        row.SetText("value", value);
        return null;
    }

    /// <summary>A trial's override, in its standard form.</summary>
    public static (string Name, string Value) ForRun(string name, string value)
    {
        var setting = Words.Standard(name);
        if (!Choices.ContainsKey(setting))
            throw WarehouseException.BadRequest($"A run has no setting \"{name}\". Its settings are {string.Join(", ", Choices.Keys)}.");
        return (setting, Standard(setting, value) ?? throw WarehouseException.BadRequest($"\"{value}\" is not a value of {setting}. Use {Allowed(setting)}."));
    }

    private static string? Standard(string name, string value) => name == StemAdjustmentFrom
        ? Dates.Day(value, out var day) is null ? Formats.Plain(day) : null
        : Choices[name].FirstOrDefault(choice => choice == Words.Standard(value));

    private static string Allowed(string name) => name == StemAdjustmentFrom ? "a date, such as 2006-12-15" : string.Join(" or ", Choices[name]);
}
