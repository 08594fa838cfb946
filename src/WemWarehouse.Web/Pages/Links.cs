using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>The site's addresses. A user's text goes only into the query, escaped.</summary>
internal static class Links
{
    public static Link Home { get; } = new("Months", "/");

    public static string With(string path, params (string Name, object? Value)[] query) =>
        query.Where(q => q.Value is not null).Select(q => $"{q.Name}={Uri.EscapeDataString(Formats.Plain(q.Value))}").ToList() is [_, ..] pairs
            ? $"{path}{(path.Contains('?', StringComparison.Ordinal) ? '&' : '?')}{string.Join('&', pairs)}"
            : path;

    public static string Month(string month) => $"/months/{month}";

    public static string Run(int run) => $"/runs/{run}";

    public static string Statement(string month, string participant, int? run = null) => With($"{Month(month)}/statement", ("participant", participant), ("run", run));

    public static string Charge(string month, string participant, string charge, int? run = null, object? day = null, object? interval = null) =>
        With($"{Month(month)}/charge", ("participant", participant), ("charge", charge), ("run", run), ("day", day), ("interval", interval));

    /// <summary>A month or a run leads to its page, in any table.</summary>
    public static string? Usual(Row row, string column) => row[column] switch
    {
        string month when column is "trading_month" or "earlier_month" => Month(month),
        int run when column.EndsWith("run_id", StringComparison.Ordinal) => Run(run),
        _ => null,
    };
}
