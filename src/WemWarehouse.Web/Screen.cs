using WemWarehouse.Reports;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web;

// What a page shows.
// These are public only because Razor components must be, and no package offers them to other programs.

/// <summary><paramref name="Area"/> is the item of the main menu under which it sits.</summary>
public sealed record Screen(string Title, string Area)
{
    public string? Status { get; init; }

    public string? Lead { get; init; }

    public IReadOnlyList<Link> Trail { get; init; } = [];

    public IReadOnlyList<Link> Actions { get; init; } = [];

    public IReadOnlyList<Block> Blocks { get; init; } = [];

    /// <summary>It shows work in progress, and the browser asks for it again each second.</summary>
    public bool IsWaiting { get; init; }

    public bool CanPost => Actions.Any(action => action.IsPost) || Blocks.OfType<Form>().Any(form => form.IsPost);

    /// <summary>The state of what its forms act on. Each is refused if that has since moved.</summary>
    public string? Shown { get; init; }

    /// <summary>Without what that role may not do.</summary>
    public Screen For(PersonRole role) => this with
    {
        Actions = [.. Actions.Where(action => !action.IsPost || action.Needs <= role)],
        Blocks = [.. Blocks.Where(block => block is not Form { IsPost: true } form || form.Needs <= role)],
    };
}

public sealed record Link(string Text, string Address, bool IsPost = false, PersonRole Needs = PersonRole.Analyst);

/// <summary>What every form that changes something sends besides its own fields.</summary>
public sealed record Posting(string? Token, string? Shown);

public abstract record Block(string Heading);

public sealed record Prose(string Heading, IReadOnlyList<string> Lines, bool IsFormula = false, bool IsNotice = false)
    : Block(Heading)
{
    public bool IsSerious => Heading == "Serious warnings";
}

/// <summary>Doubts about the figures on a page. Notes, and what holds for every run, are folded away.</summary>
public sealed record Cautions(IReadOnlyList<string> Lines, IReadOnlyList<string> Standing) : Block("")
{
    /// <summary>They come first, and apart.</summary>
    public IReadOnlyList<string> Serious { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool HasOthers => Lines.Count + Notes.Count + Standing.Count > 0;
}

public sealed record Grid(string Heading, Table Table) : Block(Heading)
{
    public string Name => NameOf(Heading);

    public string WhenEmpty { get; init; } = "There are no rows.";

    /// <summary>A sentence under the heading.</summary>
    public string? Note { get; init; }

    /// <summary>It is long, and shown only when asked for.</summary>
    public bool IsFolded { get; init; }

    /// <summary>Where a cell leads, given its row and column.</summary>
    public Func<Row, string, string?> LinkOf { get; init; } = Pages.Links.Usual;

    public IReadOnlyList<Link> More { get; init; } = [];

    /// <summary>Writes the whole as CSV, where the page shows only a part.</summary>
    public Action<Stream>? WriteAll { get; init; }

    /// <summary>False where its amounts are alternatives, or balances, and do not add up.</summary>
    public bool HasTotal { get; init; } = true;

    /// <summary>Set where the database has sorted and paged it, and otherwise as the page is drawn.</summary>
    public Leaf? Leaf { get; init; }

    internal static string NameOf(string heading) => Responder.Slug(heading) is { Length: > 0 } slug ? slug : "table";
}

/// <summary>The place of a table's rows among them all.</summary>
/// <param name="Asked">Its order and page.</param>
/// <param name="Rows">How many there are in all.</param>
/// <param name="Totals">The sums of them all, by column.</param>
public sealed record Leaf(Arrangement Asked, int Rows, IReadOnlyDictionary<string, decimal> Totals)
{
    public int Pages => Math.Max((Rows + Arrangement.PageRows - 1) / Arrangement.PageRows, 1);
}

public sealed record Tile(string Label, string Value, string? Note = null, string? Tone = null)
{
    /// <summary>An amount with no sign, and words that say which way it goes.</summary>
    internal static Tile Signed(string label, object? amount, string ifPositive, string ifNegative) => amount switch
    {
        decimal known => new(
            label, $"${Formats.Money(Math.Abs(known))}", known > 0 ? ifPositive : known < 0 ? ifNegative : null),
        _ => new(label, "not known"),
    };
}

public sealed record Tiles(IReadOnlyList<Tile> Items) : Block("");

public sealed record LinkList(string Heading, IReadOnlyList<Link> Links) : Block(Heading);

public sealed record Point(string Label, decimal? Value, string? Address = null, string? Mark = null);

/// <summary>The figure that a page was asked for, as the largest thing on it.</summary>
public sealed record Headline(string Label, string Figure, string Words, params string[] Notes) : Block("")
{
    public Link? More { get; init; }

    internal static Headline Of(string label, object? amount, string participant, params string[] notes)
    {
        var tile = Tile.Signed(label, amount, $"payable to {participant}", $"payable by {participant}");
        return new(label, tile.Value, tile.Note ?? "", [.. notes.Where(note => note.Length > 0)]);
    }
}

/// <summary>
/// A series over time, as a line or as bars. <paramref name="PerTick"/> is the points from one axis label to the next.
/// </summary>
public sealed record Chart(string Heading, IReadOnlyList<Point> Points, bool IsLine, int PerTick)
{
    /// <summary>A second line over the same points.</summary>
    public IReadOnlyList<Point> Beside { get; init; } = [];

    /// <summary>The names of the two lines.</summary>
    public IReadOnlyList<string> Key { get; init; } = [];
}

public sealed record Charts(IReadOnlyList<Chart> Items) : Block("");

public sealed record Ranking(string Heading, IReadOnlyList<Point> Points) : Block(Heading);

/// <summary>How much of one series a day has: full, part or none.</summary>
public sealed record Cover(string State, string Description);

public sealed record MonthCard(
    string Month,
    string Status,
    IReadOnlyList<(DateOnly Day, IReadOnlyList<Cover> Series)> Days);

public sealed record Calendar(string Heading, IReadOnlyList<MonthCard> Months, IReadOnlyList<Link> Years)
    : Block(Heading);

public enum FieldType
{
    Text,
    Checkbox,
    Date,
    Choice,
    Paragraph,
    Password,
    Files,
    Hidden,
}

public sealed record Field(string Name, string Label, string? Value = null, string Hint = "")
{
    public FieldType Type { get; init; }

    /// <summary>What a browser may fill it in with, as HTML names that.</summary>
    public string? Completion { get; init; }

    /// <summary>The most characters that a paragraph takes.</summary>
    public int Longest { get; init; } = Runs.Holds.LongestReason;

    public IReadOnlyList<(string Value, string Label)> Choices { get; init; } = [];

    public static Field Hidden(string name, string? value) => new(name, "", value) { Type = FieldType.Hidden };
}

/// <summary>One that is no post only asks for another page.</summary>
public sealed record Form(string Heading, string Address, string Button, IReadOnlyList<Field> Fields) : Block(Heading)
{
    public bool IsPost { get; init; }

    public PersonRole Needs { get; init; } = PersonRole.Analyst;

    public bool IsFolded { get; init; }

    public string? Note { get; init; }
}
