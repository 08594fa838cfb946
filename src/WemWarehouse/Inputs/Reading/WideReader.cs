using System.Globalization;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Reading;

/// <summary>Reads a file with a column for each charge or interval. A blank cell is no row.</summary>
internal sealed class WideReader : RowReader
{
    private readonly List<(long Key, Field Field)> cells = [];
    private readonly Column across;
    private readonly Column figure;

    public WideReader(ReadContext context)
        : base(context)
    {
        across = context.Layout.Across!;
        figure = context.Kind.MainFigure!;
        foreach (var (cell, key) in Keys(context.Layout, context.Header))
        {
            var value = across.Kind == ValueKind.Interval
                ? int.Parse(key, CultureInfo.InvariantCulture)
                : context.Sink.Texts.Add(key);
            cells.Add((value, context.Bind(figure.Optional(), cell)));
        }

        if (context.Layout.Mapping is null && context.Kind.NeedsOneOf.Count() > 1)
            context.Findings.Note($"its figures were read as {figure.Name}. A mapping can name another column.");

        // A day that starts at midnight is a calendar day, whose first eight hours are another Trading Day's.
        if (cells is [(var number, var field), ..] && context.Header[field.Cell].Contains(':') && number != 1)
            context.Findings.Problem(Sheet.Line, "its times do not start at 08:00, as a Trading Day's do. Move them.");
    }

    /// <summary>Intervals need a whole day of headings, since any file may have a few that are numbers.</summary>
    public static bool Fits(Layout layout, string[] header)
    {
        var count = Keys(layout, header).Count;
        if (layout.Across!.Kind != ValueKind.Interval || layout.Mapping is not null)
            return count > 0;
        return count == TimeSpan.MinutesPerDay / layout.Kind.IntervalMinutes && count + 10 > header.Length;
    }

    protected override void ReadRow()
    {
        ReadFields();
        var stated = Row.Copy();
        foreach (var (key, field) in cells.Where(cell => !Sheet[cell.Field.Cell].IsEmpty))
        {
            stated.Values.CopyTo(Row.Values, 0);
            if (across.Kind == ValueKind.Interval)
                SetInterval((int)key);
            else
                Row[across.Name] = key;
            Row[figure.Name] = field.Read(Sheet);
            Emit();
        }
    }

    private static List<(int Cell, string Key)> Keys(Layout layout, string[] header) =>
    [
        .. from heading in header.Index()
           let key = KeyOf(layout, heading.Item)
           where key is not null
           select (heading.Index, key),
    ];

    private static string? KeyOf(Layout layout, string heading)
    {
        var across = layout.Across!;
        var word = layout.Rules.GetValueOrDefault(across.Name)?.Translate?.Invoke(heading) ?? heading;
        if (across.Kind != ValueKind.Interval)
        {
            var charge = across.Synonyms?.GetValueOrDefault(Words.Bare(word)) ?? Words.Standard(word);
            return across.UsualWords.Contains(charge) || word != heading ? charge : null;
        }

        var number = int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : MarketClock.IntervalAt(word, layout.Kind.IntervalMinutes);
        return number >= 1 && number <= across.Limits!.Value.High ? Formats.Plain(number) : null;
    }
}
