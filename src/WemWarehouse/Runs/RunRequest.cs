using WemWarehouse.Declarations;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>A request to settle, checked before any run is numbered.</summary>
internal sealed record RunRequest(
    Period Period, SettleOptions Options, IReadOnlyList<string> Only, IReadOnlyDictionary<string, string> Overrides)
{
    private static readonly DateOnly FirstTradingDay = new(2006, 9, 21);
    private static readonly DateOnly LastCalendarDay = new(2049, 12, 31);

    public string StartedBy { get; init; } = Environment.UserName;

    /// <summary>A job asked for it, so a serious warning holds the period.</summary>
    public bool IsUnattended { get; init; }

    public bool IsTrial =>
        Options.Trial
        || Options.AllowGaps
        || Options.Scenario is not null
        || (Options.From ?? Options.To ?? Options.RulesAsAt) is not null
        || Only.Count + Overrides.Count > 0;

    public static RunRequest From(string period, SettleOptions options) => From(Period.Parse(period), options);

    public static RunRequest From(Period period, SettleOptions options)
    {
        CheckDays(period, options);
        CheckAdjustment(period, options);

        var overrides = new Dictionary<string, string>();
        foreach (var (name, value) in options.Settings)
        {
            var setting = SettingNamed(period, name);
            overrides[setting.Name] = setting.Standard(value) ?? throw WarehouseException.BadRequest(
                $"\"{value}\" is not a value of {setting.Name}. Use {setting.Allowed()}.");
        }

        return new(period, options, [.. options.Only.Select(name => CalculationNamed(period, name))], overrides);
    }

    private static void CheckDays(Period period, SettleOptions options)
    {
        // The market opened part of the way through a month, which counts. A week must be whole.
        var opening = period.Type == PeriodType.Month ? period.Last : period.First;
        if (opening < FirstTradingDay || period.Last > LastCalendarDay)
        {
            throw WarehouseException.RunNotMade(
                $"{period.Title} has no rules: the market's calendar runs from {Formats.Plain(FirstTradingDay)} "
                + $"to {Formats.Plain(LastCalendarDay)}.");
        }

        foreach (var day in new[] { options.From, options.To }.OfType<DateOnly>())
        {
            if (!period.Holds(day) || day < FirstTradingDay)
            {
                throw WarehouseException.BadRequest(
                    $"{Formats.Plain(day)} is not a Trading Day of {period}. "
                    + $"--from and --to name days within the {period.Noun}.");
            }
        }

        if (options.From > options.To)
            throw WarehouseException.BadRequest("--from is after --to.");
    }

    private static void CheckAdjustment(Period period, SettleOptions options)
    {
        if (options.Adjustment is not { } number)
            return;
        if (number is < 1 or > 3)
            throw WarehouseException.BadRequest("--adjustment is 1, 2 or 3.");
        if (period.Type != PeriodType.Week)
            throw WarehouseException.BadRequest("Only a week has named adjustments. Settle the month without it.");
        if ((options.From ?? options.To) is not null || options.Only.Count > 0)
            throw WarehouseException.BadRequest("An adjustment is of a whole week. Leave out --from, --to and --only.");
    }

    private static string CalculationNamed(Period period, string typed)
    {
        var names = Rulebook.BuiltIn.Selectable(period.Type).ToList();
        return names.Find(name => name == Words.Standard(typed)) ?? throw WarehouseException.BadRequest(
            $"There is no calculation \"{typed.Trim()}\" of a {period.Noun}. "
            + $"The calculations are {string.Join(", ", names)}.");
    }

    private static Setting SettingNamed(Period period, string typed)
    {
        var settings = Rulebook.BuiltIn.SettingsOf(period.Type).ToList();
        return settings.Find(setting => setting.Name == Words.Standard(typed)) ?? throw WarehouseException.BadRequest(
            $"A run has no setting \"{typed}\" for a {period.Noun}. "
            + $"Its settings are {string.Join(", ", settings.Select(setting => setting.Name))}.");
    }
}
