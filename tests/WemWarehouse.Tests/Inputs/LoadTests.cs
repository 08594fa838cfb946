using ClosedXML.Excel;
using WemWarehouse.Inputs;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

public sealed class LoadTests
{
    [SkippableTheory]
    [BothEngines]
    public void Every_template_loads_and_loading_it_again_changes_nothing(On engine)
    {
        using var box = new Sandbox(engine);
        string Template(InputKind kind) =>
            box.Write($"{kind}.csv", Forms.Utf8(box.Wem("template", kind.Name).Exits(0).Output));
        var kinds = InputKinds.All.Where(kind => kind.Name != "published-loss-factors").ToList();
        var files = kinds.ConvertAll(Template);
        var first = box.Warehouse.Load(files);
        Assert.Equal(kinds.Select(kind => kind.Name), first.Select(each => each.Kind).Order(StringComparer.Ordinal));
        Assert.All(first, result => Assert.Equal(1, result.RowsAdded));

        var again = box.Warehouse.Load(files, new() { Replace = true });
        Assert.All(again, result => Assert.Equal((1, 0, 0), (result.RowsRead, result.RowsAdded, result.RowsWithdrawn)));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_later_row_supersedes_an_earlier_one_which_is_kept(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{Prices}\n2010-02-01,1..3,10",
            $"{Prices}\n2010-02-01,1,10\n2010-02-01,2,20\n2010-02-01,2,20.0\n2010-02-01,3,");
        Assert.Equal(
            ["1,10,1,2,", "2,10,1,3,2", "2,20,2,3,", "3,10,1,4,2", "3,,2,5,"],
            box.Rows("""
                SELECT interval_number, mcap, load_id, source_line, retired_load_id
                FROM market.price
                ORDER BY interval_number, load_id
                """));
        Assert.Equal(["1,10", "2,20"], box.Rows("SELECT interval_number, mcap FROM report.price ORDER BY 1"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_refused_file_loads_nothing_and_does_not_stop_the_others(On engine)
    {
        using var box = new Sandbox(engine);
        box.Write("in/a.csv", $"{Prices}\n2010-01-01..2010-04-30,1..48,10\n2010-01-01,1,11");
        box.Write("in/b.csv", $"{Facilities}\nF,P,scheduled_generator,2010-01-01,");
        box.Write(
            "in/c.csv",
            $"{Facilities}\nG,P,scheduled_generator,2010-01-01,\nf,Q,scheduled_generator,2010-06-01,");
        box.Write("in/d.csv", "");
        box.Wem("load", box.At("in"), box.At("absent.csv")).Exits(2).Says(
            "a.csv, line 5762, column mcap: \"11\" contradicts line 2",
            "c.csv, line 3, column from_date: \"2010-06-01\" overlaps line 2 of",
            "d.csv, line 1: the file is empty",
            "no such file",
            "Refused 4 of 5 files");
        Assert.Equal((0, 1), (box.Count("market.price"), box.Count("market.facility")));
        Assert.Equal(4, box.Count("report.file_load WHERE status = 'refused'"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Replace_withdraws_only_within_its_span_and_never_a_sibling_files_rows(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{Outages}\n2010-02-01,1..6,A,forced,1\n2010-02-01,3,B,forced,1",
            $"{Readings}\n2010-02-01,1..3,M,1,A\n2010-02-01,1..3,N,1,A",
            $"{Facilities}\nF,P,scheduled_generator,2010-01-05,");
        box.Write("new/1.csv", $"{Outages}\n2010-02-01,2,A,forced,1\n2010-02-01,5,A,forced,2");
        box.Write("new/2.csv", $"{Outages}\n2010-02-01,3,B,forced,1");
        box.Write("new/3.csv", $"{Readings}\n2010-02-01,1,M,1,A\n2010-02-01,3,M,1,A");
        box.Write("new/4.csv", $"{Facilities}\nF,P,scheduled_generator,2010-01-10,");
        box.Wem("load", box.At("new"), "--replace").Exits(0).Says("1 revised, 2 withdrawn", "nothing changed");

        Assert.Equal(
            ["A,1,1", "A,2,1", "A,5,2", "A,6,1", "B,3,1"],
            box.Rows("""
                SELECT facility, interval_number, outage_mw
                FROM market.outage
                WHERE retired_load_id IS NULL
                ORDER BY 1, 2
                """));
        Assert.Equal(
            ["M,1", "M,3", "N,1", "N,2", "N,3"],
            box.Rows("SELECT meter, interval_number FROM report.meter_reading ORDER BY 1, 2"));
        Assert.Equal(["2010-01-10"], box.Rows("SELECT from_date FROM market.facility WHERE retired_load_id IS NULL"));
    }

    [Fact]
    public void Replace_warns_that_a_refused_file_kept_nothing_and_mending_it_restores_its_rows()
    {
        using var box = new Sandbox();
        List<string> Current() =>
            box.Rows("SELECT facility, interval_number FROM market.outage WHERE retired_load_id IS NULL ORDER BY 1, 2");
        box.Load($"{Outages}\n2010-02-01,1..3,A,forced,1\n2010-02-01,2,B,forced,1");
        box.Write("new/1.csv", $"{Outages}\n2010-02-01,1..3,A,forced,1");
        box.Write("new/2.csv", $"{Outages}\n2010-02-01,2,B,forced,1\n2010-02-01,3,B,forced,x");
        box.Wem("load", box.At("new"), "--replace").Exits(2).Says("1 withdrawn", "2.csv was to keep");
        Assert.Equal(["A,1", "A,2", "A,3"], Current());

        box.Write("new/2.csv", $"{Outages}\n2010-02-01,2..3,B,forced,1");
        Assert.All(
            box.Warehouse.Load([box.At("new")], new() { Replace = true }),
            result => Assert.Empty(result.Warnings));
        Assert.Equal(["A,1", "A,2", "A,3", "B,2", "B,3"], Current());
    }

    [SkippableTheory]
    [BothEngines]
    public void A_workbook_loads_each_known_sheet_or_none_of_them(On engine)
    {
        using var box = new Sandbox(engine);
        string Book(string secondOwnerFrom) => box.Write("book.xlsx", Forms.Workbook(book =>
        {
            Forms.Fill(book.AddWorksheet("Notes"), "Prepared for the February review");
            Forms.Fill(book.AddWorksheet("Prices"), $"{Prices}\n2010-02-01,1,10.1");
            Forms.Fill(
                book.AddWorksheet("Plant"),
                $"{Facilities}\nF,P,scheduled_generator,2010-01-01,2010-01-31\n"
                    + $"F,Q,scheduled_generator,{secondOwnerFrom},");
        }));

        box.Wem("load", Book("2010-01-31")).Exits(2).Says("book.xlsx [Plant], line 3");
        Assert.Equal(0, box.Count("market.price"));
        box.Wem("load", Book("2010-02-01")).Exits(0).Says("A sheet was skipped", "[Notes]");
        Assert.Equal((1, 2), (box.Count("report.price WHERE mcap = 10.1"), box.Count("market.facility")));
    }

    [SkippableTheory]
    [BothEngines]
    public void Two_sheets_may_not_disagree_and_a_hidden_one_is_skipped(On engine)
    {
        using var box = new Sandbox(engine);
        string Book(bool hidesOld) => box.Write("book.xlsx", Forms.Workbook(book =>
        {
            Forms.Fill(book.AddWorksheet("Final"), $"{Prices}\n2010-02-01,1,10");
            var old = Forms.Fill(book.AddWorksheet("Old"), $"{Prices}\n2010-02-01,1,999");
            old.Visibility = hidesOld ? XLWorksheetVisibility.Hidden : XLWorksheetVisibility.Visible;
        }));

        box.Wem("load", Book(hidesOld: false)).Exits(2)
            .Says("[Old], line 2, column mcap: \"999\" contradicts line 2 of", "[Final]");
        box.Wem("load", Book(hidesOld: true)).Exits(0).Says("[Old]: the sheet is hidden");
        Assert.Equal(["10"], box.Rows("SELECT mcap FROM market.price"));
    }

    [Fact]
    public void Kind_settles_a_header_that_fits_two()
    {
        using var box = new Sandbox();
        var file = box.Write("both.csv", $"{Prices},demand_mw\n2010-02-01,1,10,2000");
        box.Wem("load", file, "--kind", "system-demand").Exits(0);
        Assert.Equal((0, 1), (box.Count("market.price"), box.Count("report.system_demand WHERE demand_mw = 2000")));
        box.Wem("load", file, "--kind", "demand").FailsPlainly(2, "There is no input kind");
    }

    [SkippableTheory]
    [BothEngines("1900-01-01")]
    [BothEngines("9998-12-31")]
    [BothEngines("9999-12-31")]
    public void A_date_at_either_end_of_time_is_refused_or_leaves_every_view_readable(On engine, string date)
    {
        using var box = new Sandbox(engine);
        static bool IsFreeDate(Column column) =>
            column.Kind is ValueKind.Date or ValueKind.Timestamp && column.Name != "trading_date";
        string Dated(InputKind kind)
        {
            var header = kind.FileColumns.Select(column => column.Heading);
            var row = kind.FileColumns.Select(column => IsFreeDate(column) ? date : $"\"{column.Example}\"");
            return box.Write($"{kind}.csv", Forms.Utf8($"{string.Join(',', header)}\n{string.Join(',', row)}"));
        }

        var problems = box.Warehouse.Load(InputKinds.All.Select(Dated)).SelectMany(result => result.Problems);
        Assert.All(problems, problem => Assert.Contains(date, problem, StringComparison.Ordinal));
        var views = WemWarehouse.Reports.ViewCatalog.BuiltIn.Views.Where(view => !view.HasHistory);
        Assert.All(views, view => box.Wem("report", view.Name, "--format", "csv").Exits(0));
    }

    [SkippableTheory]
    [BothEngines(false)]
    [BothEngines(true)]
    public void Values_arrive_whole_across_batches(On engine, bool isStaged)
    {
        using var box = new Sandbox(engine);
        var file = box.Write(
            "r.csv",
            $"{Readings}\n2010-01-01..2010-04-30,1..48,A_METER_NAME_LONGER_THAN_TWELVE_BYTES,999999.999999999,\n"
                + "2010-01-01..2010-01-02,1..48,ÉTÉ,-0.000000001,S");
        box.Warehouse.Load([file], new() { Replace = isStaged });
        Assert.Equal(
            ["A_METER_NAME_LONGER_THAN_TWELVE_BYTES,999999.999999999,,5760", "ÉTÉ,-0.000000001,S,96"],
            box.Rows("""
                SELECT meter, consumed_mwh, quality, COUNT(*)
                FROM report.meter_reading
                GROUP BY meter, consumed_mwh, quality
                ORDER BY 4 DESC
                """));
    }
}
