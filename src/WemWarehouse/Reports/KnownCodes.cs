using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Reports;

/// <summary>Tells a mistyped code from one that merely has no rows.</summary>
internal static class KnownCodes
{
    private const int MostOffered = 12;

    public static Selection Of(string type) =>
        new Selection("facts.known_code", "code").Where("code_type", type).OrderBy("code");

    /// <summary>A sentence for each code of the request that the warehouse has never seen.</summary>
    public static IEnumerable<string> Unknown(Session session, ReportRequest request)
    {
        (string Type, string? Code)[] filters =
            [("participant", request.Participant), ("facility", request.Facility), ("meter", request.Meter)];
        var given = filters.Where(filter => filter.Code is not null).ToList();
        if (given.Count == 0 || (request with { Page = (0, 1) }).Read(session).Rows.Any())
            return [];
        return given.Select(filter => Doubt(session, filter.Type, Words.Code(filter.Code!))).OfType<string>();
    }

    /// <summary>Null if the code is known.</summary>
    public static string? Doubt(Session session, string type, string code)
    {
        var known = Of(type).Rows(session).ConvertAll(row => row.Text("code"));
        if (known.Contains(code))
            return null;
        var nearest = known.OrderByDescending(each => each.AsSpan().CommonPrefixLength(code)).Take(MostOffered);
        var offer = known.Count == 0 ? "" : $" It knows {string.Join(", ", nearest)}";
        var end = known.Count > MostOffered ? " and others." : known.Count > 0 ? "." : "";
        return $"The warehouse has no {type} {code}.{offer}{end}";
    }
}
