using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>Pages that show views as they are.</summary>
internal static class DataPages
{
    private const int RegisterRows = 12;

    private static readonly (string View, string Heading)[] RegisterViews =
    [
        ("stem_submission", "Standing STEM Submissions, 6.3B.1B"),
        ("stem_adjustment", "Their pairs before and after"),
        ("stem_fuel", "Their fuel declarations"),
        ("loss_factor_request", "Loss Factor requests, 2.27.1A"),
        ("loss_factor_basis", "Loss Factor bases, 2.27.2(c)"),
        ("outage_request", "Outage requests, 3.19.2(b)iii"),
        ("ancillary_contract", "Ancillary Services Contracts, 3.11.8E"),
        ("alleged_breach", "Alleged breaches, 2.13.8"),
        ("price_review", "Maximum price reviews, 4.16.4"),
        ("dispatch_revision", "Revised Dispatch Instructions, 7.1.3"),
    ];

    public static Screen Registers(Visit visit) => visit.Database.Read(session => new Screen("Registers", "Registers")
    {
        Lead = "Each entry's outcome, with its clause and reason.",
        Blocks = [.. RegisterViews.Select(register => Register(session, register.View, register.Heading))],
    });

    public static Screen Views(Visit visit) => new("Views", "Views")
    {
        Lead = $"What a BI tool sees in the report schema of {visit.Database.Engine.Name}.",
        Blocks =
        [
            new Grid("All views", ViewCatalog.BuiltIn.List())
            {
                LinkOf = (row, column) => column == "view" ? $"/views/{row.Text(column)}" : null,
            },
        ],
    };

    public static Screen View(Visit visit)
    {
        var view = ViewCatalog.BuiltIn.Named(visit.Required("view"));
        var columns = visit.Database.Read(new Selection($"report.{view.Name}").ColumnNames);
        Field[] fields = [.. Filters(view, columns).Select(field => field with { Value = visit[field.Name] })];
        List<Block> blocks = fields.Length == 0 ? [] : [new Form("", $"/views/{view.Name}", "Filter", fields)];
        try
        {
            blocks.Add(Paged(visit, view.Name, Asked(visit, view)));
        }
        catch (WarehouseException e) when (e.Failure == Failure.BadRequest && visit["csv"] is null)
        {
            // The form stays, so that the filter can be mended.
            visit.Fail();
            blocks.Add(new Prose("", [e.Message], IsNotice: true));
        }

        return new(Labels.Of(view.Name), "Views")
        {
            Lead = view.Description,
            Trail = [new("Views", "/views")],
            Blocks = blocks,
        };
    }

    /// <summary>One page of a view, which the database sorts and counts. Its CSV is the whole, in that order.</summary>
    public static Grid Paged(Visit visit, string heading, ReportRequest request, params string[] hidden)
    {
        var asked = Arrangement.Of(visit, heading, isPaged: true);
        var sorted = asked.Column is null ? request : request with { Sort = (asked.Column, asked.IsDescending) };
        return visit.Database.Read(session =>
        {
            var rows = (sorted with { Page = (asked.Skipped, Arrangement.PageRows) }).Read(session).Without(hidden);

            // Versions of one figure do not add up.
            var isHistory = rows.Has("retired_load_id") || rows.Has("scenario_id");
            var added = Arrangement.Amounts(rows).Where(column => column == "amount" && !isHistory).ToList();
            var isWhole = asked.Skipped == 0 && rows.Rows.Count() < Arrangement.PageRows;
            var leaf = isWhole ? OnlyLeaf(asked, rows, added) : LeafOf(asked, request.Summary(session, added), added);
            return new Grid(heading, rows) { Leaf = leaf, WriteAll = Csv(visit, sorted) };
        });
    }

    private static Leaf LeafOf(Arrangement asked, Row summary, List<string> added) =>
        new(asked, summary.Int("row_count"), added.Where(summary.Has).ToDictionary(column => column, summary.Decimal));

    // Some views are worked out as they are read, so one that fits a page is not read again to count it.
    private static Leaf OnlyLeaf(Arrangement asked, Table rows, List<string> added)
    {
        var totals = added.Where(column => rows.Rows.Any(row => row.Has(column)))
            .ToDictionary(column => column, column => rows.Rows.Sum(row => row[column] as decimal?) ?? 0);
        return new(asked, rows.Rows.Count(), totals);
    }

    private static ReportRequest Asked(Visit visit, ReportView view) =>
        new(view.Name, Period.Either(visit["month"], visit["week"]), visit["participant"], visit.Number("run"))
        {
            Charge = visit["charge"],
            Day = visit.Day("day"),
            Facility = visit["facility"],
            Meter = visit["meter"],
            TakesWeeksOfMonth = true,
        };

    private static IEnumerable<Field> Filters(ReportView view, HashSet<string> columns)
    {
        var (dated, part) = (view.DatedBy[0], view.Order.Contains("part_type") ? "part_type" : "");
        (Field Field, string[] Needs)[] all =
        [
            (new("month", "Month", Hint: "2024-01"), [dated, "trading_month", "trading_week", "close_month"]),
            (new("week", "Or week", Hint: "2024-01-07"), [dated, "trading_week"]),
            (new("day", "Trading Day") { Type = FieldType.Date }, ["trading_date"]),
            (new("participant", "Participant"), ["participant"]),
            (new("charge", "Charge", Hint: "energy trading"), ["charge"]),
            (new("facility", "Facility"), ["facility", part]),
            (new("meter", "Meter"), ["meter", part]),
            (new("run", "Run"), ["run_id"]),
        ];
        return all.Where(filter => columns.Overlaps(filter.Needs)).Select(filter => filter.Field);
    }

    private static Grid Register(Session session, string view, string heading)
    {
        var rows = new ReportRequest(view).Read(session);
        return new(heading, rows)
        {
            WhenEmpty = "Nothing is loaded for this register.",
            IsFolded = rows.Values.Count() > RegisterRows,
        };
    }

    private static Action<Stream> Csv(Visit visit, ReportRequest request) =>
        file => visit.Database.Read(session => request.Write(session, OutputFormat.Csv, file));
}
