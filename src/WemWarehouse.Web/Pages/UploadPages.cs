using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>Files come in in two steps: first what they would change, and then a person's word.</summary>
internal static class UploadPages
{
    private const string Area = "Upload";
    private const string TooLateToStop = "They are being stored, so it is too late to discard them.";
    private const string TooLate = "It was too late to discard them. To undo a load, open it and withdraw it.";
    private const string Overtaken =
        "Other files have been loaded since the last preview, and these would now do something else. Check it again.";

    private static readonly TableColumn[] Columns =
    [
        new("source_file", typeof(string)),
        new("kind", typeof(string)),
        new("rows_read", typeof(int)),
        new("new", typeof(int)),
        new("revised", typeof(int)),
        new("withdrawn", typeof(int)),
        new("load_id", typeof(int)),
    ];

    private static IEnumerable<(string, string)> Kinds => InputKinds.All.Select(kind => (kind.Name, kind.Name));

    public static Screen Choose(Visit visit)
    {
        var limit = visit.Services.GetRequiredService<SiteSettings>().UploadLimitMb;
        Field[] fields =
        [
            new("files", "Drop files here, or choose them") { Type = FieldType.Files },
            new("replace", "Replace: withdraw earlier rows that these files lack") { Type = FieldType.Checkbox },
            new("from", "Replace from") { Type = FieldType.Date },
            new("to", "Replace to") { Type = FieldType.Date },
            new("kind", "Kind") { Type = FieldType.Choice, Choices = [("", "as each header says"), .. Kinds] },
        ];
        var upload = new Form("", "/upload", "See what they would change", fields)
        {
            IsPost = true,
            Note = $"CSV, workbooks, NEM12, JSON or zips of them, up to {limit} MB at a time. "
                + "The operator's own files go in unedited. Nothing is stored until you confirm.",
        };
        return new("Upload", Area)
        {
            Lead = visit.CanWrite ? null : "You can read, but not load.",
            Blocks =
            [
                upload, FetchPages.Ask(visit, period: null), EditPage.Menu, Templates(visit),
                new Grid("Kinds of file", Inputs.Templates.List()) { IsFolded = true },
            ],
        };
    }

    public static Screen Review(Visit visit)
    {
        var upload = visit.Services.GetRequiredService<Uploads>().Find(visit.Id);
        if (upload.IsLoading)
            return new("Loading the files", Area) { Status = "running", Lead = TooLateToStop, IsWaiting = true };

        var results = upload.Results;
        var sound = results.Where(result => !result.IsRefused).ToList();
        var stale = sound.SelectMany(result => result.StalePeriods).Distinct().Order().ToList();
        var files = Formats.Counted(sound.Count, "file");
        var changes = new Table(Columns, [.. sound.Select(ValuesOf)]);
        List<Link> unknown =
        [
            .. from result in results
               where result.FitsNoKind && !upload.IsLoaded
               select new Link($"Say how to read {result.Source}", MappingPage.Address(visit.Id, result.Source)),
        ];
        List<Block> blocks =
        [
            .. unknown.Count == 0 ? (Block[])[] : [new LinkList("These have headings of their own", unknown)],
            new Prose("Refused", [.. results.SelectMany(result => result.Problems)], IsNotice: true),
            new Prose("Warnings", [.. sound.SelectMany(result => result.Warnings)], IsNotice: true),
            new Prose("It would make these periods stale", stale, IsNotice: true),
            new Grid("Files", upload.IsLoaded ? changes : changes.Without("load_id")) { WhenEmpty = "None can load." },
            new Prose("Notes", [.. sound.SelectMany(result => result.Notes)]),
        ];
        if (upload.IsLoaded)
        {
            return new($"Loaded {files}", Area)
            {
                Status = "loaded",
                Lead = upload.WasDiscardedLate ? TooLate : null,
                Actions =
                [
                    upload.IsOfSetup ? SetupPage.Onward : new("See the periods", Links.Home.Address),
                    new("Upload more", "/upload"),
                ],
                Blocks = blocks,
            };
        }

        if (upload.WasOvertaken)
            blocks.Insert(0, new Prose("", [Overtaken], IsNotice: true));
        Link[] confirm = sound.Count == 0 ? [] : [new($"Load {files}", $"/upload/{visit.Id}/confirm", IsPost: true)];
        return new("What these files would change", Area)
        {
            Lead = "Nothing has been stored yet. A refused file loads nothing, and does not stop the others.",
            Actions = [.. confirm, new("Discard", $"/upload/{visit.Id}/discard", IsPost: true)],
            Blocks = blocks,
        };
    }

    private static object?[] ValuesOf(LoadResult result) =>
    [
        result.Source, result.Kind, result.RowsRead, result.RowsAdded - result.RowsSuperseded, result.RowsSuperseded,
        result.RowsWithdrawn, result.LoadId,
    ];

    private static Form Templates(Visit visit)
    {
        var period = visit["period"] ?? Period.WeekOf(MarketTime.TradingDayAt(DateTimeOffset.UtcNow)).Name;
        Field[] fields =
        [
            new("kind", "Kind of file", visit["kind"]) { Type = FieldType.Choice, Choices = [.. Kinds] },
            new("period", "Week or month", period, "2024-01-07"),
            new("code", "Facility, meter or participant", Hint: "optional"),
            new("format", "Format") { Type = FieldType.Choice, Choices = [("xlsx", "xlsx"), ("csv", "CSV")] },
        ];
        return new("A file to fill in", "/template", "Download the template", fields)
        {
            Note = "It has the right header, and a row for each of the period's intervals, charges or totals.",
        };
    }
}
