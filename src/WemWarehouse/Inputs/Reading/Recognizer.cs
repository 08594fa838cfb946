using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Nem12;

namespace WemWarehouse.Inputs.Reading;

/// <summary>Knows a sheet by its header, never by its name.</summary>
internal sealed class Recognizer
{
    private readonly SheetSource source;
    private readonly InputKind? wanted;
    private readonly List<Layout> layouts;
    private readonly Lazy<List<Mapping>> mappings;
    private readonly List<(int Line, string[] Cells)> unknownRows = [];

    private Recognizer(SheetSource source, InputKind? wanted, Func<List<Mapping>>? saved)
    {
        mappings = new(() => [.. (saved?.Invoke() ?? []).Where(mapping => IsWanted(mapping.Kind))]);
        this.source = source;
        this.wanted = wanted;
        layouts = [.. Layout.All.Where(layout => layout.Json is null && IsWanted(layout.Kind))];
    }

    /// <summary>
    /// The sheet once for each kind that it holds, and not at all if it is empty. <paramref name="wanted"/> settles a
    /// header that fits two kinds. <paramref name="saved"/> is asked only for a header that fits none.
    /// </summary>
    public static List<KnownSheet> Recognize(SheetSource source, InputKind? wanted, Func<List<Mapping>>? saved = null)
    {
        var recognizer = new Recognizer(source, wanted, saved);
        var sheets = source.Documents.Count > 0 ? recognizer.AsDocuments() : recognizer.ByHeader();
        return sheets.ConvertAll(sheet => sheet with { Cautions = [.. sheet.Cautions, .. source.Cautions] });
    }

    private static bool IsNem13(string[] cells) =>
        cells is ["100", var format, ..] && format.Equals("NEM13", StringComparison.OrdinalIgnoreCase);

    private static bool IsPlain(Layout layout) => layout is { Span: null, Across: null };

    private bool IsWanted(InputKind kind) => wanted is null || wanted == kind;

    private List<KnownSheet> AsDocuments()
    {
        var sheets =
            from document in source.Documents.Zip(source.Readings)
            where IsWanted(document.First.Kind)
            select new KnownSheet(source.Name, document.First.Kind, document.First, document.Second)
            {
                RowName = source.RowName,
            };
        var kinds = string.Join(" and ", source.Documents.Select(layout => layout.Kind));
        return sheets.ToList() is [_, ..] known
            ? known
            : throw new RefusalException($"{source.Name}: it holds {kinds}, not {wanted}. Leave out --kind.");
    }

    private List<KnownSheet> ByHeader()
    {
        RefusalException? unreadable = null;
        foreach (var open in source.Readings)
        {
            try
            {
                if (FindHeader(open) is [_, ..] known)
                    return known;
            }
            catch (RefusalException refusal)
            {
                unreadable ??= refusal;
            }
            catch (UnderstoodException refusal)
            {
                throw new RefusalException(refusal.Message);
            }
        }

        // Some systems export a web page under the name .xls, and a failed download can be one too.
        if (unknownRows is [(_, [['<', _, ..], ..]), ..])
        {
            throw new UnknownHeaderException(
                $"{source.Name}: this is a web page or XML, whatever its name says. Save its table as xlsx or CSV.");
        }

        if (unreadable is not null)
            throw unreadable;
        if (wanted is not null && OtherKind() is { } other)
        {
            throw new UnknownHeaderException(
                $"{source.Name}: its columns are those of {other}, not {wanted}. Leave out --kind.");
        }

        if (unknownRows.Count > 0)
            throw UnknownHeaderException.Nearest(source.Name, unknownRows, layouts.FindAll(IsPlain));
        return [];
    }

    private InputKind? OtherKind() => Layout.All
        .Where(layout => layout.Json is null && unknownRows.Exists(row => layout.Lacking(row.Cells).Count == 0))
        .OrderBy(layout => layout.FirstRelease)
        .ThenByDescending(layout => layout.Needed.Count())
        .FirstOrDefault()?.Kind;

    private List<KnownSheet> FindHeader(Func<Sheet> open)
    {
        using var sheet = open();
        for (var count = 0; count <= Limits.RowsAboveHeader && sheet.Next(); count++)
        {
            var cells = sheet.Cells();
            if (Nem12Reader.Starts(cells) && IsWanted(InputKinds.MeterReadings))
                return [new(source.Name, InputKinds.MeterReadings, Layout: null, open)];
            if (IsNem13(cells))
            {
                throw Refusal(
                    sheet.Line,
                    "NEM13 holds accumulated readings, not half hours. Ask the provider for NEM12.");
            }

            RefuseIfLookalike(sheet.Line, cells);
            if ((Fitting(sheet.Line, cells) ?? Mapped(sheet.Line, cells)) is [var first, ..] fits)
            {
                RefuseIfReport(sheet.Line, cells, first.Kind);
                return fits.ConvertAll(layout => new KnownSheet(source.Name, layout.Kind, layout, open, sheet.Line)
                {
                    Cautions = layout == first ? [.. UnreadKinds(cells, first), .. Overrides(cells, first)] : [],
                });
            }

            unknownRows.Add((sheet.Line, cells));
        }

        return [];
    }

    private List<Layout>? Fitting(int line, string[] header)
    {
        var fits = layouts.FindAll(layout => layout.Lacking(header).Count == 0);
        if (fits.Count == 0)
            return null;

        var firstRelease = fits.Min(layout => layout.FirstRelease);
        var earliest = fits.Where(layout => layout.FirstRelease == firstRelease).DistinctBy(fit => fit.Kind).ToList();

        // A file of meters that name their facilities has all that loss-factors needs, but is no such file.
        var widest = earliest.FindAll(fit => !earliest.Exists(other => other.Covers(fit) && !fit.Covers(other)));
        if (widest.TrueForAll(fit => fit is { IsOwn: true, Across: null }))
            widest = widest.FindAll(fit => fit.Kind.FirstRelease == widest.Min(other => other.Kind.FirstRelease));
        if (widest.TrueForAll(layout => layout.Name == widest[0].Name))
            return widest;

        var kinds = string.Join(" and ", widest.Select(layout => layout.Kind));
        throw Refusal(line, $"the header fits {kinds}. Say which with --kind {widest[0].Kind}.");
    }

    private List<Layout> Mapped(int line, string[] header)
    {
        var fits = mappings.Value.FindAll(mapping => mapping.Fits(header));
        bool IsWithin(Mapping one, Mapping other) => other.Headings.Count() > one.Headings.Count()
            && one.Kind == other.Kind && one.Fits([.. other.Headings]);
        var widest = fits.FindAll(fit => !fits.Exists(other => IsWithin(fit, other)));
        if (widest.Count > 1)
        {
            var named = string.Join(" and ", widest.Select(fit => $"{fit.Name} as {fit.Kind}"));
            var remedy = widest.DistinctBy(fit => fit.Kind).Count() == widest.Count
                ? "Say which kind with --kind, or withdraw one."
                : "Withdraw the load that saved the one that you do not want.";
            throw Refusal(line, $"the header fits the mappings {named}. {remedy}");
        }

        if (widest is not [var mapping])
            return [];
        var layout = mapping.AsLayout(out var lacking);
        if (layout is not null && (layout.Across is null || WideReader.Fits(layout, header)))
            return [layout];
        var missing = layout is null ? string.Join(", ", lacking) : layout.Across!.Name;
        throw Refusal(
            line,
            $"the mapping {mapping.Name} fits, but gives no {missing}, which {mapping.Kind} needs. Add that to it.");
    }

    private IEnumerable<string> Overrides(string[] header, Layout fit) => fit.Mapping is null
        ? []
        : mappings.Value.Where(each => each.Name == fit.Mapping).SelectMany(each => each.Overrides(header));

    // It has the register's columns, but only some of its facilities.
    private void RefuseIfLookalike(int line, string[] header)
    {
        if (header.Any(heading => heading.StartsWith("Max Accredited", StringComparison.OrdinalIgnoreCase)))
        {
            throw Refusal(
                line,
                "this is the operator's list of FCESS accreditations, which no charge reads. "
                    + "The register of facilities is facilities.csv.");
        }
    }

    // One of the operator's files holds two kinds, and a column lost from one would otherwise drop it unseen.
    private IEnumerable<string> UnreadKinds(string[] header, Layout fit) =>
        from other in layouts
        where !fit.IsOwn && other.Name == fit.Name && other.Kind != fit.Kind
        let lacking = other.Lacking(header)
        where lacking.Count > 0 && other.Needed.Except(fit.Needed).Except(lacking).Any()
        select $"its {other.Kind} were not loaded, because it lacks {string.Join(", ", lacking)}.";

    // Our own statement would pass for the operator's, and our computed shares for supplied ones.
    private void RefuseIfReport(int line, string[] header, InputKind kind)
    {
        if (wanted is null && header.Any(heading => heading is "run_id" or "published_run_id"))
        {
            throw Refusal(
                line,
                $"this is a report from a run, not an input. To load it as {kind} all the same, add --kind {kind}.");
        }
    }

    private UnderstoodException Refusal(int line, string remedy) => new($"{source.Name}, line {line}: {remedy}");

    /// <summary>The sheet was read and understood, so no other separator is worth trying.</summary>
    private sealed class UnderstoodException(string message) : Exception(message);
}
