using WemWarehouse.Reports;

namespace WemWarehouse.Inputs;

/// <summary>The input kinds as their users see them, from the declarations that the reader uses.</summary>
internal static class Templates
{
    public static string Csv(InputKind kind) =>
        $"{string.Join(',', kind.FileColumns.Select(c => c.Name))}\n{string.Join(',', kind.FileColumns.Select(c => c.Kind == ValueKind.Number ? c.Example : TableWriter.CsvCell(c.Example)))}\n";

    public static Table List() => new(
        [new("kind", typeof(string)), new("holds", typeof(string))],
        [.. InputKinds.All.Select(kind => new object?[] { kind.Name, kind.Summary })]);

    public static Table Columns(InputKind kind) => new(
        [new("column", typeof(string)), new("need", typeof(string)), new("values", typeof(string))],
        [.. kind.FileColumns.Select(c => new object?[] { c.Name, Need(c), Values(c) })]);

    private static string Need(Column column) => column.Presence switch
    {
        Presence.Key => "key",
        Presence.Required => "required",
        Presence.Measurement => "blank is missing",
        _ => "optional",
    } + (column.Default is null ? "" : $"; blank is {column.Default}");

    private static string Values(Column column) => column switch
    {
        { Choices: [_, ..] } => string.Join(", ", column.Choices),
        { UsualWords: [_, ..] } => $"{string.Join(", ", column.UsualWords)}, or another word",
        { Kind: ValueKind.Number } => $"number, up to {column.Scale} decimal places{Range(column)}",
        { Kind: ValueKind.Whole or ValueKind.Interval } => $"whole number{Range(column)}",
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
