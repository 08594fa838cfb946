namespace WemWarehouse.Inputs.Reading;

/// <summary>The ways in which a user may lay out a kind under its own headings.</summary>
internal static class OwnLayouts
{
    /// <summary>The release that brought spans, wide files and columns that stand for one another.</summary>
    private const int AsHeld = 3;

    public static IEnumerable<Layout> Of(InputKind kind)
    {
        foreach (var (place, needed) in kind.NeedsOneOf.Index())
        {
            var release = place == 0 ? kind.FirstRelease : AsHeld;
            var plain = new Layout(kind, kind.Name) { IsOwn = true, AlsoNeeds = needed, FirstRelease = release };
            yield return plain;
            if (kind.Timing == Timing.DispatchInterval)
                yield return plain with { Stamp = Layout.IntervalStart };
            foreach (var spanned in Spans(plain))
                yield return spanned with { FirstRelease = AsHeld, Reader = context => new SpanReader(context) };
        }

        foreach (var wide in Wide(kind))
            yield return wide;
    }

    private static IEnumerable<Layout> Spans(Layout plain)
    {
        var kind = plain.Kind;
        if (!kind.IsByDay)
            yield break;

        // Beside an interval, a span of days stands for that interval of each.
        yield return plain with { Span = SpanHeadings.Days, Derives = ["trading_date"] };
        string[] time = ["trading_date", kind.IntervalColumn ?? "trading_date"];
        if (kind.IntervalColumn is not null)
            yield return plain with { Span = SpanHeadings.Days, Derives = time };
        yield return plain with { Span = SpanHeadings.Stamps, Derives = time };
    }

    private static IEnumerable<Layout> Wide(InputKind kind) =>
        from across in kind.KeyColumns
        where kind.MainFigure is { IsWide: false } && (across.Name == "charge" || across.Name == kind.IntervalColumn)
        select new Layout(kind, kind.Name)
        {
            IsOwn = true,
            FirstRelease = AsHeld,
            Across = across,
            Derives = [across.Name, kind.MainFigure!.Name],
            Reader = context => new WideReader(context),
        };
}
