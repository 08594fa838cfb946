using Microsoft.AspNetCore.WebUtilities;
using WemWarehouse.Books;
using WemWarehouse.Disputes;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>The site's addresses. A user's text goes only into the query, escaped.</summary>
internal static class Links
{
    public static Link Home { get; } = new("Home", "/");

    public static string With(string path, params (string Name, object? Value)[] query)
    {
        var pairs = query.Where(part => part.Value is not null)
            .Select(part => $"{part.Name}={Uri.EscapeDataString(Formats.Plain(part.Value))}")
            .ToList();
        var joint = path.Contains('?', StringComparison.Ordinal) ? '&' : '?';
        return pairs.Count == 0 ? path : $"{path}{joint}{string.Join('&', pairs)}";
    }

    /// <summary>The same page, with one of its tables in another order or at another page.</summary>
    public static string Arranged(string address, Grid grid, Arrangement asked)
    {
        var parts = address.Split('?', 2);
        var kept = QueryHelpers.ParseQuery(parts.ElementAtOrDefault(1))
            .Where(pair => !Arrangement.Keys.Contains(pair.Key))
            .Select(pair => (Uri.EscapeDataString(pair.Key), (object?)pair.Value[0]));
        (string, object?)[] own =
        [
            ("table", grid.Name), ("sort", asked.Column), ("order", asked.IsDescending ? "down" : null),
            ("page", asked.Page > 1 ? asked.Page : null),
        ];
        return $"{With(parts[0], [.. kept, .. own])}#{grid.Name}";
    }

    public static string Of(Period period) => $"/{period.Noun}s/{period.Name}";

    public static Link To(Period period) => new(Labels.Of(period), Of(period));

    public static string Month(string month) => Of(Period.ParseMonth(month));

    public static string Reconciliation(Period period) => $"{Of(period)}/reconciliation";

    public static string Reconciliation(Comparison asked) =>
        With(Reconciliation(asked.Period), ("run", asked.Run), ("tolerance", asked.Tolerance));

    public static string Difference(StatementLine line) => OfLine(line, "difference");

    public static string OfLine(StatementLine line, string page) =>
        With($"{Of(line.Period)}/{page}", ("participant", line.Participant), ("charge", line.Charge));

    public static string Evidence(Comparison asked) => With(
        $"{Of(asked.Period)}/evidence.xlsx",
        ("participant", asked.Participant),
        ("run", asked.Run),
        ("tolerance", asked.Tolerance));

    public static string Disagreement(int id, string page = "") => $"/disagreements/{id}{page}";

    public static string Close(MonthClose close, string page = "") =>
        With($"/closes/{close.Month.Name}{page}", ("participant", close.Participant));

    public static string Invoices(Period week, string participant) =>
        With($"/invoices/{week.Name}", ("participant", participant));

    public static string Parts(string participant, Period first, Period? last = null, string holding = "") =>
        With($"/parts{holding}", ("participant", participant), ("from", first.Name), ("to", (last ?? first).Name));

    public static string Outlook(string participant, DateOnly? asAt = null, string? scenario = null) =>
        With("/outlook", ("participant", participant), ("as_at", asAt), ("scenario", scenario));

    public static string Scenario(string name, string page = "") => $"/scenarios/{Uri.EscapeDataString(name)}{page}";

    public static string Participant(string code) => With("/participant", ("code", code));

    public static string Template(string kind, Period period) =>
        With("/template", ("kind", kind), ("period", period.Name), ("format", "xlsx"));

    public static string Load(int load) => $"/loads/{load}";

    public static string Run(int run) => $"/runs/{run}";

    public static string Diff(object? from, object? to) => With("/diff", ("from", from), ("to", to));

    public static string Statement(Period period, string participant, int? run = null) =>
        With($"{Of(period)}/statement", ("participant", participant), ("run", run));

    public static string Charge(Period period, string participant, string charge, int? run = null) =>
        With($"{Of(period)}/charge", ("participant", participant), ("charge", charge), ("run", run));

    /// <summary>A period, a run or a load leads to its page, in any table.</summary>
    public static string? Usual(Row row, string column) => row[column] switch
    {
        not null when column is "trading_month" or "trading_week" or "trading_period" or "source_period" =>
            Of(Period.Parse(row.Text(column))),
        int run when column.EndsWith("run_id", StringComparison.Ordinal) => Run(run),
        int id when column == "disagreement_id" => Disagreement(id),
        int load when load > 0 && column.EndsWith("load_id", StringComparison.Ordinal) => Load(load),
        _ => null,
    };
}
