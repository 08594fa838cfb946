using WemWarehouse.Engines;
using WemWarehouse.Inputs.Nem12;
using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Versions a NEM12 sheet's channels against the stored ones as it is read, and then the readings that all of them make
/// together. The caller holds a transaction.
/// </summary>
internal sealed class ChannelMerge(Session session, KnownSheet sheet, int loadId, Replacement? replacement)
{
    /// <summary>How many meters' days are held in memory at once.</summary>
    public const int DaysAtOnce = 25_000;

    private static readonly char[] Sides = [Channel.Consumed, Channel.Generated];

    private readonly Findings findings = new(sheet.Name, sheet.RowName);
    private readonly ChannelStore store = new(session, loadId);
    private readonly List<List<ChannelDay>> offered = [];
    private ReadingRevision? revision;
    private int outdatedDays;

    public StoredSheet Run()
    {
        new Nem12Reader(sheet.Open, new(sheet.Kind), findings).ReadChannels(Offer);
        findings.RefuseIfAny();
        MergeOffered();
        var stored = revision?.Run(loadId, replacement) ?? new(sheet.Name, sheet.Kind, 0, [.. findings.Warnings]);
        return stored with { Rows = stored.Rows + (MarketTime.IntervalsPerDay * outdatedDays) };
    }

    private void Offer(List<ChannelDay> channels)
    {
        offered.Add(channels);
        if (offered.Count == DaysAtOnce)
            MergeOffered();
    }

    private void MergeOffered()
    {
        if (offered.Count == 0)
            return;
        var days = Compare();
        offered.Clear();
        HoldBack(days.FindAll(day => !IsReplacing(day)));
        store.FetchHalfHours([.. days.SelectMany(day => day.NeededFromStore)]);
        days.ForEach(day => ChannelNotes.Warn(day, findings));

        var accepted = days.FindAll(day => day.Accepted.Count > 0);
        var changed = accepted.FindAll(day => !day.IsRepeat);
        changed.ForEach(day => day.Itemise());
        store.Retire([.. changed.SelectMany(day => day.Replaced).Distinct()]);
        store.Add([.. changed.SelectMany(day => day.Accepted)]);
        outdatedDays += days.Count - accepted.Count;
        revision ??= new(session, sheet, findings, IsReplacing);
        revision.Add(accepted);
    }

    private bool IsReplacing(MeterDay day) => replacement?.Covers(day.Date) == true;

    // What an earlier release or a meter-readings file stored may be the sum of channels that the file does not have.
    private void HoldBack(List<MeterDay> days)
    {
        var incomplete = days.FindAll(day => Array.Exists(Sides, side => day.Awaited(side).Count > 0));
        var read = store.SidesRead([.. incomplete.Select(day => day.First)]);
        foreach (var day in incomplete)
        {
            foreach (var record in day.Accepted)
            {
                var side = record.Channel.Side;
                record.IsWaiting = day.Awaited(side).Count > 0 && read.Contains((day.Meter, record.Day, side));
            }
        }
    }

    /// <summary>Under --replace, what earlier commands stored is retired, and so has no say.</summary>
    private List<MeterDay> Compare()
    {
        var current = store.Current([.. offered.Select(channels => channels[0])]);
        var days = new List<MeterDay>();
        var withdrawn = new List<ChannelDay>();
        foreach (var channels in offered)
        {
            var day = channels[0].Day;
            var firstKeptLoad = replacement?.Covers(DateOnly.FromDayNumber(day)) == true ? replacement.FirstLoadId : 0;
            var stored = current[(channels[0].Channel.Meter, day)].ToList();
            withdrawn.AddRange(stored.Where(held => held.StoredBy < firstKeptLoad).Select(held => held.Channel));
            days.Add(new(channels, [.. stored.Where(held => held.StoredBy >= firstKeptLoad).Select(h => h.Channel)]));
        }

        store.Retire(withdrawn);
        return days;
    }
}
