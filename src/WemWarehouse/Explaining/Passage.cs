using WemWarehouse.Declarations;

namespace WemWarehouse.Explaining;

/// <summary>
/// One [section] of a calculation's explain.txt: formula lines for each row of a view, the view as a table, or the
/// input rows behind a figure. The architecture page gives the format.
/// </summary>
internal sealed record Passage(string Heading)
{
    private static readonly string[] Keys = ["charges", "at", "from", "order", "limit", "sheet", "inputs"];

    private readonly Dictionary<string, string> values = [];

    public List<string> Lines { get; } = [];

    public bool IsOfInterval => values.ContainsKey("at");

    public string? View => values.GetValueOrDefault("from");

    public string[] Charges => ListOf("charges");

    public string[] Order => ListOf("order");

    public string[] Inputs => ListOf("inputs");

    public int? Limit => int.TryParse(values.GetValueOrDefault("limit"), out var rows) ? rows : null;

    /// <summary>Its name as a sheet of the evidence workbook, if it is one.</summary>
    public string? Sheet => IsOfInterval && Lines.Count > 0 && View is not null
        ? Heading
        : values.GetValueOrDefault("sheet");

    public static List<Passage> Of(Rulebook rulebook, Calculation calculation)
    {
        var path = $"{calculation.Folder}/explain.txt";
        var passages = new List<Passage>();
        foreach (var (index, line) in (rulebook.Library.At(path)?.Text ?? "").Split('\n').Index())
        {
            if (line is ['[', .. var heading, ']'])
                passages.Add(new(heading));
            else if (line.Length > 0 && !(passages is [.., var open] && open.TryRead(line)))
                throw new DeclarationException(new(path, index + 1, $"\"{line}\" is not understood."));
        }

        return passages;
    }

    /// <summary>A charge that goes by the day shows some passages only once one of its intervals is chosen.</summary>
    public bool Suits(Moment moment) => values.GetValueOrDefault("at") != "half hour" || moment.Number is not null;

    public bool Concerns(string charge) => Charges.Length == 0 || Charges.Contains(charge);

    private bool TryRead(string line)
    {
        if (line is ['>', ' ', .. var text])
            Lines.Add(text);
        else if (line is ['+', .. var more] && Lines.Count > 0)
            Lines[^1] += more;
        else if (line.Split(": ", 2) is [var key, var value] && Keys.Contains(key))
            values[key] = values.TryGetValue(key, out var earlier) ? $"{earlier}, {value}" : value;
        else
            return false;
        return true;
    }

    private string[] ListOf(string key) => values.GetValueOrDefault(key)?.Split(", ") ?? [];
}
