namespace WemWarehouse.Inputs.Loading;

/// <summary>SQL fragments made from a kind's declaration. No text from a file enters them.</summary>
internal static class KindSql
{
    public const string OpenEnd = "CAST('9999-12-31' AS date)";

    /// <summary>Ends a query for problems, with one more than is shown so that the refusal says so.</summary>
    public static string FirstProblems { get; } = $"OFFSET 0 ROWS FETCH NEXT {Limits.ProblemsShown + 1} ROWS ONLY";

    public static string List(IEnumerable<Column> columns, string prefix = "") =>
        string.Join(", ", columns.Select(column => prefix + column.Name));

    public static string SameKey(InputKind kind, string one, string other) =>
        string.Join(" AND ", kind.KeyColumns.Select(column => $"{KeyPart(column, one)} = {KeyPart(column, other)}"));

    /// <summary>A part of a row's key, in a form that is never null.</summary>
    public static string KeyPart(Column column, string table) =>
        column.MayBeBlank ? $"COALESCE({table}.{column.Name}, -1)" : $"{table}.{column.Name}";

    /// <summary>A condition, to follow another, that two rows have one subject. Empty if the kind has none.</summary>
    public static string SameSubject(InputKind kind, string one, string other) =>
        kind.Subject is { } subject ? $" AND {one}.{subject} = {other}.{subject}" : "";

    /// <summary>A condition, to follow another, that a row lies between @first and @last.</summary>
    public static string InSpan(InputKind kind, string table) =>
        $" AND {table}.{kind.TimeColumn} BETWEEN @first AND @last";

    /// <summary>Whether two rows differ outside their key. It is never unknown, so it can be negated.</summary>
    public static string Differs(InputKind kind, string one, string other)
    {
        var differences = kind.Columns
            .Where(column => !column.IsKey)
            .Select(column => column.IsUnknownInOldRows
                ? $"CASE WHEN {one}.{column.Name} <> {other}.{column.Name} THEN 1 ELSE 0 END"
                : Difference($"{one}.{column.Name}", $"{other}.{column.Name}"))
            .ToList();
        return differences.Count == 0 ? "(1 = 0)" : $"({string.Join(" + ", differences)} > 0)";
    }

    public static string Difference(string one, string other) =>
        $"CASE WHEN {one} = {other} OR ({one} IS NULL AND {other} IS NULL) THEN 0 ELSE 1 END";
}
