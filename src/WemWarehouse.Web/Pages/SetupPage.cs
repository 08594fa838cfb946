using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>Leads from an empty warehouse to a week's bill. A step that is done has its forms folded away.</summary>
internal sealed class SetupPage(Visit visit, Session session)
{
    private static readonly Field FromHere = Field.Hidden("setup", "on");

    private readonly List<string> codes = OwnCodes(session);

    /// <summary>The latest week that has prices, and so was fetched for itself and not to be looked back on.</summary>
    private readonly Period? week =
        new Selection("facts.standing_load", "MAX(last_date) AS last_date").Where("kind", "reference-prices")
            .First(session)?["last_date"] is DateOnly day ? Period.WeekOf(day) : null;

    public static Link Root { get; } = new("Set-up", "/setup");

    public static Link Onward { get; } = Root with { Text = "Go on with the set-up" };

    public static Screen Build(Visit visit) => visit.Database.Read(session => new SetupPage(visit, session).Screen());

    /// <summary>Those whose bill it is. None where it is everybody's.</summary>
    public static List<string> OwnCodes(Session session) =>
    [
        .. new Selection("market.setting").Where("setting", "participants").Where("retired_load_id IS NULL")
            .Rows(session)
            .SelectMany(setting => setting.Text("value").Split(','))
            .Except(["*"]),
    ];

    public Screen Screen() => new("Set up your bill", Links.Home.Text)
    {
        Lead = "Do this once. After it, a week needs only a fetch and its meter readings.",
        Actions = [week is { } shown ? new($"See {shown}", Links.Of(shown)) : new("Upload files instead", "/upload")],
        Blocks = [.. Participant(), .. PublicData(), .. Meters(), .. Contracts(), .. YearlyFigures()],
    };

    private static IEnumerable<Block> Step(
        SetupStep step, string title, bool isDone, string lead, params Block[] blocks)
    {
        var charges = string.Join(", ", SetupSteps.Brings(step));
        string[] lines = charges.Length == 0 ? [lead] : [lead, $"It brings: {charges}."];
        return blocks.Select(block => block is Form form && isDone ? form with { IsFolded = true } : block)
            .Prepend(new Prose($"{(int)step}. {title}{(isDone ? ": done" : "")}", lines));
    }

    private bool Has(params string[] kinds) => Array.Exists(
        kinds, kind => new Selection("facts.standing_load").Where("kind", kind).Where("rows_added > 0").Any(session));

    private IEnumerable<Block> Participant()
    {
        var listed = new Selection("market.facility_register", "DISTINCT participant").Where("retired_load_id IS NULL")
            .OrderBy("participant")
            .Rows(session)
            .ConvertAll(row => (row.Text("participant"), row.Text("participant")));
        Form Ask(string heading, Field code) =>
            new(heading, EditPage.To("settings")
                .Address, "Save", [Field.Hidden("setting", "participants"), code, FromHere])
            {
                IsPost = true,
            };
        Field[] register = [Field.Hidden("feeds", "facilities"),
            Field.Hidden("period", Formats.Plain(Period.WeeklyMarketStart)), FromHere];
        var chosen =
            new Field("value", "Participant", codes.FirstOrDefault()) { Type = FieldType.Choice, Choices = listed };
        return Step(
            SetupStep.Participant,
            "Whose bill it is",
            codes.Count > 0,
            codes.Count > 0 ? $"It is the bill of {string.Join(" and ", codes)}." : "Only that participant gets lines.",
            listed.Count > 0
                ? Ask("Choose from the operator's register", chosen)
                : new Form("The operator's register", FetchPages.Address, "Fetch the register", register)
                {
                    IsPost = true,
                },
            Ask("Or type its code, as a retailer with no plant must", new("value", "Participant", Hint: "GENCO")));
    }

    private IEnumerable<Block> PublicData() => Step(
        SetupStep.PublicData,
        "The public data",
        week is not null,
        week is null ? "Prices, output, dispatch and Capacity Credits." : $"The latest is of {week}.",
        FetchPages.Ask(visit, week, FromHere));

    private IEnumerable<Block> Meters()
    {
        Field[] fields =
            [new("files", "Drop your meter list and NEM12 files here") { Type = FieldType.Files }, FromHere];
        var lacking = (Has("meters"), Has("meter-readings")) switch
        {
            (true, true) => "Upload each week's readings as they come.",
            (true, false) => "The meter list is loaded, but no readings are.",
            (false, true) => "Readings are loaded, but no list says whose the meters are.",
            _ => "The list may have its own headings. With plant and no loads, skip this step.",
        };
        return Step(
            SetupStep.Meters,
            "Meters and readings",
            Has("meters") && Has("meter-readings"),
            lacking,
            new Form("Upload them", "/upload", "See what they would change", fields) { IsPost = true });
    }

    private IEnumerable<Block> Contracts()
    {
        var kind = InputKinds.Named("bilateral-contracts");
        var hasTerms = Has(kind.Name);
        Block[] current = hasTerms ? [EditPage.Current(session, kind)] : [];
        return Step(
            SetupStep.Contracts,
            "Contracts",
            hasTerms || Has("contract-positions"),
            "Enter each one's terms. With none, enter one of 0 MW. STEM trades are uploaded, as contract-positions.",
            [.. current, EditPage.Row(kind, Prefilled, FromHere) with { Heading = "Add a contract" }]);
    }

    private IEnumerable<Block> YearlyFigures()
    {
        string[] needed = ["fee-rates", "capacity-years", "ircr-amounts"];
        var forms = needed.Append("credit-support").Select(name =>
        {
            var form = EditPage.Row(InputKinds.Named(name), Prefilled, FromHere);
            var heading = form.Heading + (Has(name) ? ": done" : needed.Contains(name) ? "" : ", for a Trading Margin");
            return (Block)(form with { Heading = heading, IsFolded = Has(name) || !needed.Contains(name) });
        });
        return Step(
            SetupStep.YearlyFigures,
            "The figures that seldom change",
            Array.TrueForAll(needed, kind => Has(kind)),
            "The operator sends these in its notices. The price of capacity is fetched, so give only the requirement.",
            [.. forms]);
    }

    private string? Prefilled(Column column) => column.Name switch
    {
        "participant" => codes.FirstOrDefault(),
        "capacity_year" => Formats.Plain(week?.First.AddMonths(-9).Year),
        "trading_month" when week is { } known => Formats.Month(known.First),
        _ => null,
    };
}
