using WemWarehouse.Declarations;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>The other ways to settle a period than simply publishing it.</summary>
internal static class SettleForms
{
    private static readonly (string, string) AsItStands = ("", "as it stands");

    public static Form Trial(Period period)
    {
        var calculations = Rulebook.BuiltIn.Selectable(period.Type).Select(name => (name, Labels.Of(name)));
        var settings = Rulebook.BuiltIn.SettingsOf(period.Type);
        Field[] fields =
        [
            Field.Hidden("trial", "on"),
            .. settings.Select(FieldOf),
            new("only", "Calculations") { Type = FieldType.Choice, Choices = [("", "all"), .. calculations] },
            new("from", "First day") { Type = FieldType.Date },
            new("to", "Last day") { Type = FieldType.Date },
            new("rules_as_at", "Under the rules of") { Type = FieldType.Date },
            new("allow_gaps", "Count missing values as 0") { Type = FieldType.Checkbox },
        ];
        return new("Run a trial", $"{Links.Of(period)}/settle", "Run the trial", fields)
        {
            IsPost = true,
            IsFolded = true,
            Note = "A trial is kept, and can be explained and reconciled, but is never published.",
        };
    }

    public static Form Adjustment(Period period)
    {
        var number = new Field("adjustment", "Adjustment")
        {
            Type = FieldType.Choice,
            Choices = [("1", "1"), ("2", "2"), ("3", "3")],
        };
        return new("Settle a named adjustment", $"{Links.Of(period)}/settle", "Settle the adjustment", [number])
        {
            IsPost = true,
            IsFolded = true,
            Note = "It is published, and carries interest on what moved. It needs bank-bill-rates.",
        };
    }

    public static Form Acknowledgement(Period period, int runId, List<Row> warnings)
    {
        var subjects = warnings.Select(warning => warning.Text("subject")).Distinct().Select(each => (each, each));
        Field[] fields =
        [
            Field.Hidden("run", $"{runId}"),
            new("subject", "The warnings of") { Type = FieldType.Choice, Choices = [.. subjects, ("", "them all")] },
            new("reason", "Why the figures are right") { Type = FieldType.Paragraph },
        ];
        return new("Acknowledge a serious warning", $"{Links.Of(period)}/acknowledge", "Acknowledge it", fields)
        {
            IsPost = true,
            IsFolded = true,
            Note = "From now on it is a note for that subject, and holds no period.",
        };
    }

    public static Form Retirement(Period period)
    {
        var reason = new Field("reason", "Why") { Type = FieldType.Paragraph };
        return new($"Retire this {period.Noun}", $"{Links.Of(period)}/retire", "Retire it", [reason])
        {
            IsPost = true,
            IsFolded = true,
            Note = "For one that was published by mistake. It is no longer published, and its runs stay in the ledger.",
        };
    }

    private static Field FieldOf(Setting setting)
    {
        var field = new Field($"set_{setting.Name}", Labels.Of(setting.Name), Hint: AsItStands.Item2);
        var choices = setting.Type == SettingType.Flag ? ["true", "false"] : setting.Choices;
        return choices.Length == 0
            ? field
            : field with { Type = FieldType.Choice, Choices = [AsItStands, .. choices.Select(each => (each, each))] };
    }
}
