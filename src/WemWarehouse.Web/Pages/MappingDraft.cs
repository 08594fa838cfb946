using System.Globalization;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Inputs.Mapped;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>A mapping as its form stands: what the person has chosen, and suggestions for the rest.</summary>
internal sealed class MappingDraft
{
    /// <summary>In place of a column: the heading itself names a charge or an interval.</summary>
    private const string Across = "*";

    private const int MostWords = 60;

    private static readonly (string, string)[] Factors =
    [
        ("", "as they stand"), ("-1", "with the sign reversed"), ("0.001", "divided by 1,000, as from kWh"),
        ("-0.001", "divided by 1,000, with the sign reversed"), ("0.5", "halved, as from MW"),
        ("0.01", "divided by 100"),
    ];

    private readonly Visit visit;
    private readonly UnknownFile file;
    private readonly List<Column> columns;

    /// <summary>Whether the form has been sent, so that a blank is a choice and not a lack of one.</summary>
    private readonly bool isSent;

    public MappingDraft(Visit visit, UnknownFile file, string fileName, string? ownCode)
    {
        (this.visit, this.file) = (visit, file);
        Kind = visit["kind"] is { } kind ? InputKinds.Named(kind) : Suggestions.KindOf(file.Header);
        columns = Mapping.ColumnsOf(Kind);
        isSent = visit["name"] is not null;
        var name = visit["name"] ?? Words.Code(Path.GetFileNameWithoutExtension(fileName).Split('/')[^1]);
        Fields =
            [Field.Hidden("kind", Kind.Name), new("name", "Name of the mapping", name[..Math.Min(64, name.Length)])];
        Mapping = new(Words.Code(Fields[1].Value!), Kind, [], []);

        var wide = AskForColumns();
        AskForConstants(ownCode, isWide: wide.Count > 0);
        AskForFactors(isWide: wide.Count > 0);
        AskForWords(wide);
    }

    public InputKind Kind { get; }

    public Mapping Mapping { get; }

    public List<Field> Fields { get; }

    public List<string> Problems { get; } = [];

    private Column? AcrossColumn =>
        Kind.KeyColumns.FirstOrDefault(column => column.Name == "charge" || column.Name == Kind.IntervalColumn);

    public IEnumerable<TypedRows> AsRows()
    {
        var words = Mapping.Words.Select(each => new[] { Mapping.Name, each.Key.Column, each.Key.Word, each.Value });
        if (Mapping.Words.Count > 0)
            yield return new(InputKinds.Named("mapping-words"), [.. words]);
        var rows = Mapping.Columns.Select(column => new[]
        {
            Mapping.Name, Kind.Name, column.Name, column.Heading, column.Constant, Formats.Plain(column.Factor),
        });
        yield return new(InputKinds.Named("mappings"), [.. rows]);
    }

    private string? Ask(string name, string label, string? suggested, IEnumerable<(string, string)>? choices = null)
    {
        var value = isSent && visit.Has(name) ? visit[name] : suggested;
        var type = choices is null ? FieldType.Text : FieldType.Choice;
        Fields.Add(new(name, label, value ?? "") { Type = type, Choices = [.. choices ?? []] });
        return value;
    }

    /// <summary>Returns the headings that run across.</summary>
    private List<string> AskForColumns()
    {
        var (suggested, across) = (Suggestions.ColumnsOf(Kind, file.Header), Suggestions.AcrossOf(Kind, file.Header));
        List<(string, string)> choices = [("", "not read"), .. columns.Select(column => (column.Name, column.Heading))];
        if (AcrossColumn is { } key && Kind.MainFigure is { } figure)
            choices.Add((Across, $"the {figure.Name} of one {key.Name}"));

        var wide = new List<string>();
        foreach (var (cell, heading) in file.Header.Index().Where(each => each.Item.Length > 0))
        {
            var guess = across.Contains(heading) ? Across : suggested.GetValueOrDefault(heading);
            var column = Ask($"h{cell}", $"\"{heading}\" is", guess, choices);
            if (column == Across && choices[^1].Item1 == Across)
                wide.Add(heading);
            else if (Mapping.Columns.Exists(each => each.Name == column))
                Problems.Add($"Two headings are both {column}. Choose one.");
            else if (columns.Exists(each => each.Name == column))
                Mapping.Columns.Add(new(column!, heading));
        }

        return wide;
    }

    private void AskForConstants(string? ownCode, bool isWide)
    {
        var unheaded = Kind.FileColumns.Where(column => !Mapping.Columns.Exists(each => each.Name == column.Name));
        var isTimed = Mapping.Columns.Exists(each => !Kind.FileColumns.Any(column => column.Name == each.Name));
        foreach (var column in unheaded.Where(column => column.IsNeededInHeader || column.MayBeBlank).ToList())
        {
            var isTime = Kind.IsByDay && (column.Name == Kind.TimeColumn || column.Name == Kind.IntervalColumn);
            if ((isTime && isTimed) || (isWide && (column == AcrossColumn || column == Kind.MainFigure)))
                continue;
            var words = Suggestions.WordsOf(column).ConvertAll(word => (word, word));
            var label = $"Every row's {column.Heading}{(column.MayBeBlank ? ", if it has one" : "")}";
            var guess = column.Name == "participant" ? ownCode : null;
            if (Ask($"c_{column.Name}", label, guess, words.Count == 0 ? null : [("", ""), .. words]) is { } constant)
                Mapping.Columns.Add(new(column.Name, Heading: null, constant));
        }
    }

    private void AskForFactors(bool isWide)
    {
        if (isWide && !Mapping.Columns.Exists(each => each.Name == Kind.MainFigure!.Name))
            Mapping.Columns.Add(new(Kind.MainFigure!.Name, Heading: null));
        foreach (var (place, mapped) in Mapping.Columns.Index().ToList())
        {
            var column = columns.Find(each => each.Name == mapped.Name)!;
            if (column is not { Kind: ValueKind.Number, IsFraction: false } || mapped.Constant is not null)
                continue;
            var guess = mapped.Heading?.Contains("kWh", StringComparison.OrdinalIgnoreCase) == true ? "0.001"
                : mapped.Heading?.Contains("payable", StringComparison.OrdinalIgnoreCase) == true ? "-1"
                : null;
            var sign = column.Name == "operator_amount" ? " (positive if paid to you)" : "";
            var factor = Ask($"f_{column.Name}", $"Read its {column.Name}{sign}", guess, Factors);
            if (decimal.TryParse(factor, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
                Mapping.Columns[place] = mapped with { Factor = number };
        }
    }

    private void AskForWords(List<string> wide)
    {
        var unknown =
            from column in columns
            where Suggestions.WordsOf(column).Count > 0
            let heading = Mapping.Columns.Find(each => each.Name == column.Name)?.Heading
            from word in heading is not null ? file.WordsUnder(heading, MostWords) : column == AcrossColumn ? wide : []
            where !Suggestions.IsKnown(column, word)
            select (Column: column, Word: word);
        foreach (var (column, word) in unknown)
        {
            var other = column.UsualWords.Count > 0 ? "none of these" : "";
            var choices = Suggestions.WordsOf(column).Select(ours => (ours, ours)).Prepend(("", other));
            var code = Words.Code(word);
            var guess = Suggestions.WordFor(column, word);
            if (Ask($"w_{column.Name}_{code}", $"\"{word}\" means", guess, choices) is { } ours)
                Mapping.Words[(column.Name, code)] = ours;
        }
    }
}
