using CsCheck;
using WemWarehouse.Reports;

namespace WemWarehouse.Tests.Weekly;

/// <summary>What one participant might hold of a whole market's files: its own rows, and the rest at random.</summary>
internal sealed class PartialMarket
{
    public const string Holder = "P1";

    private static readonly string[] OfOutput = ["scada_mwh", "cleared_mw", "enablement"];
    private static readonly string[] Optional =
        ["outage_mw", "allocated_mw", "offered_mw", "network_risk_mw", "payment"];

    private readonly PCG random;
    private readonly HashSet<string> others;

    /// <summary>The days, by their text, for which it has nobody else's output.</summary>
    private readonly HashSet<string> loneDays;
    private readonly string? unregistered;
    private readonly string? undispatched;
    private readonly string? missingKind;
    private readonly Dictionary<string, bool> keptTotals = [];

    /// <summary>The seed's last bits give the lone days, so that a few seeds have every pattern of them.</summary>
    public PartialMarket(RandomMarket market, ulong seed)
    {
        random = new(2, seed);
        var plant = market.Credited.Where(unit => unit.Owner != Holder).Select(unit => unit.Code).ToList();
        var meters = market.Meters.Where(meter => meter.Owner != Holder).Select(meter => meter.Code);
        others = [.. plant, .. meters, "NOTIONAL", .. RandomMarket.Owners.Except([Holder])];
        loneDays =
            [.. RandomMarket.Days.Where((_, place) => ((seed >> place) & 1) == 1).Select(day => Formats.Plain(day))];

        // The first six allocate credits, which would be a gap without their registration.
        unregistered = OneIn(2) ? plant[Whole(5, 7)] : null;
        undispatched = OneIn(3) ? plant[Whole(0, 4)] : null;
        missingKind = OneIn(2) ? Optional[Whole(0, Optional.Length - 1)] : null;
    }

    public IEnumerable<string> Held(IEnumerable<string> files) =>
        from file in files.Append($"setting,value\nparticipants,{Holder}")
        let lines = file.Split('\n')
        let header = lines[0].Split(',')
        where !header.Contains(missingKind)
        select string.Join('\n', lines.Skip(1).Where(line => Holds(header, line.Split(','))).Prepend(lines[0]));

    private bool Holds(string[] header, string[] row)
    {
        string? Cell(string column) => Array.IndexOf(header, column) is >= 0 and var at ? row[at] : null;
        var day = Cell("trading_date");
        var total = Cell("interval_total") ?? Cell("daily_total") ?? (Cell("service_cost") is null ? null : "services");
        if (total is not null)
            return keptTotals.TryGetValue(total + day, out var isKept) ? isKept : keptTotals[total + day] = !OneIn(4);

        var code = Cell("facility") ?? Cell("meter") ?? Cell("participant");
        if (code is null || !others.Contains(code) || header.Contains("allocated_mw"))
            return true;
        if (code == unregistered)
            return header.Contains("cleared_mw") && !loneDays.Contains(day!);
        if (code == undispatched && header.Contains("cleared_mw"))
            return false;

        // Nobody publishes another's meters, contracts or IRCR.
        return Cell("facility") is not null && !(header.Intersect(OfOutput).Any() && loneDays.Contains(day!));
    }

    private int Whole(int low, int high) => Gen.Int[low, high].Generate(random, null, out _);

    private bool OneIn(int odds) => Whole(1, odds) == 1;
}
