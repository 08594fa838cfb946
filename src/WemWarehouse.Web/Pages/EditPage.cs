using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Loading;
using WemWarehouse.Reports;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>The kinds that have so few rows that a form suits them better than a file. Each edit is a load.</summary>
internal static class EditPage
{
    private static readonly Dictionary<string, string> Titles = new()
    {
        ["settings"] = "Settings",
        ["bilateral-contracts"] = "Contracts",
        ["fee-rates"] = "Fee rates",
        ["capacity-years"] = "The Reserve Capacity Requirement",
        ["ircr-amounts"] = "Your IRCR",
        ["credit-support"] = "Credit support",
        ["accounts"] = "The ledger's accounts",
        ["operator-invoices"] = "The operator's invoices",
        ["invoice-payments"] = "Payments",
        ["mapping-words"] = "The words of mappings",
    };

    public static LinkList Menu { get; } = new("Edit in a form", [.. Titles.Keys.Select(To), SetupPage.Root]);

    public static Link To(string kind) => new(Titles[kind], $"/edit/{kind}");

    public static Screen Build(Visit visit) => visit.Database.Read(session =>
    {
        var kind = KindOf(visit);
        var ownCode = SetupPage.OwnCodes(session) is [var only] ? only : null;
        string? ValueOf(Column column) => visit[column.Name] ?? (column.Name == "participant" ? ownCode : null);
        return new Screen(Titles[kind.Name], "Upload")
        {
            Lead = "Each edit is a load, with its author. To take a row away, open its load and withdraw it.",
            Trail = [new("Upload", "/upload"), SetupPage.Root],
            Shown = Subject.Of(kind).State(session),
            Blocks = [Current(session, kind), Row(kind, ValueOf) with { Heading = "Add or change a row" }],
        };
    });

    /// <summary>The rows in force. The first cell of each leads to a form that is filled in with it.</summary>
    public static Grid Current(Session session, InputKind kind)
    {
        var columns = kind.FileColumns.Select(column => column.Name).ToArray();
        var rows = new Selection(kind.Table).Where("retired_load_id IS NULL")
            .OrderBy([.. kind.KeyColumns.Select(column => column.Name)])
            .Read(session)
            .Only([.. columns, "load_id"]);
        return new($"{Titles[kind.Name]} now", rows)
        {
            WhenEmpty = "There is none yet.",
            LinkOf = (row, column) => column == columns[0]
                ? Links.With(To(kind.Name).Address, [.. columns.Select(name => (name, row[name]))])
                : Links.Usual(row, column),
        };
    }

    public static Form Row(InputKind kind, Func<Column, string?> valueOf, params Field[] more) => new(
        Titles[kind.Name],
        To(kind.Name).Address,
        "Save",
        [.. kind.FileColumns.Select(column => FieldOf(column, valueOf(column))), .. more])
    {
        IsPost = true,
        Note = kind.Summary,
    };

    public static Deed Save(Visit visit)
    {
        var kind = KindOf(visit);
        var rows = new TypedRows(kind, [[.. kind.FileColumns.Select(column => visit[column.Name])]]);
        var (database, author) = (visit.Database, visit.Author);
        var back = (visit["setup"] is null ? To(kind.Name) : SetupPage.Root).Address;
        return new Deed("Saving", _ => rows.Load(database, author) is { Warnings: [_, ..] } doubted
            ? Links.Load(doubted.LoadId)
            : back).On(Subject.Of(kind));
    }

    private static InputKind KindOf(Visit visit) => Titles.ContainsKey(visit.Required("kind"))
        ? InputKinds.Named(visit.Required("kind"))
        : throw WarehouseException.NotFound("That kind has no form. Upload a file of it.");

    private static Field FieldOf(Column column, string? value)
    {
        List<string> choices = column.Name == "setting"
            ? [.. Rulebook.BuiltIn.Settings.Select(setting => setting.Name)]
            : [.. column.Choices];
        var label = Labels.Of(column.Heading) + (column.Presence == Presence.Optional ? " (optional)" : "");
        return new(column.Name, label, value, column.Example.Length == 0 ? "" : $"such as {column.Example}")
        {
            Type =
                choices.Count > 0 ? FieldType.Choice : column.Kind == ValueKind.Date ? FieldType.Date : FieldType.Text,
            Choices = choices.ConvertAll(choice => (choice, choice)),
        };
    }
}
