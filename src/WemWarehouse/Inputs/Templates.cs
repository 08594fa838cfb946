using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>The input kinds as their users see them, from the declarations that the reader uses.</summary>
internal static class Templates
{
    public static string Csv(InputKind kind)
    {
        var header = string.Join(',', kind.FileColumns.Select(column => column.Heading));
        var example = string.Join(',', kind.FileColumns.Select(Example));
        return $"{header}\n{example}\n";
    }

    public static Table List() => new(
        [new("kind", typeof(string)), new("holds", typeof(string))],
        [.. InputKinds.All.Select(kind => new object?[] { kind.Name, kind.Summary })]);

    public static Table Columns(InputKind kind) => new(
        [new("column", typeof(string)), new("need", typeof(string)), new("values", typeof(string))],
        [.. kind.FileColumns.Select(column => new object?[] { column.Heading, Need(kind, column), Values(column) })]);

    private static string Example(Column column) =>
        column.Kind == ValueKind.Number ? column.Example : TableWriter.CsvCell(column.Example);

    private static string Need(InputKind kind, Column column)
    {
        if (kind.NeedsOneOf.Any(set => set.Contains(column.Name)))
            return $"needs {string.Join(", or ", kind.NeedsOneOf.Select(set => string.Join(" and ", set)))}";

        var need = column.Presence switch
        {
            Presence.Key => column.MayBeBlank ? "key; optional" : "key",
            Presence.Required => "required",
            Presence.Measurement => "blank is missing",
            _ => "optional",
        };
        return column.Default is null ? need : $"{need}; blank is {column.Default}";
    }

    private static string Values(Column column) => column switch
    {
        { Choices: [_, ..] } => string.Join(", ", column.Choices),
        { UsualWords: [_, ..] } => $"{string.Join(", ", column.UsualWords)}, or another word",
        { Kind: ValueKind.Number } => $"number, up to {column.Scale} decimal places{Range(column)}",
        { Kind: ValueKind.Whole or ValueKind.Interval } => $"whole number{Range(column)}",
        { IsWeek: true } => "date of a Sunday",
        { Kind: ValueKind.Flag } => "true or false",
        { Kind: ValueKind.CapacityYear } => "the year it starts in",
        { Kind: ValueKind.Timestamp } => "date and time",
        _ => column.Kind.ToString().ToLowerInvariant(),
    };

    private static string Range(Column column) => column.Limits switch
    {
        null => "",
        (var low, decimal.MaxValue) => $", at least {Formats.Plain(low)}",
        var (low, high) => $", {Formats.Plain(low)} to {Formats.Plain(high)}",
    };
}
