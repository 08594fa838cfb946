using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

/// <summary>Files that come twice, out of order, or saying something other than they seem to.</summary>
public sealed class ArrivalTests
{
    private const string Downloaded = "Trading Interval,Reference Trading Price,Extracted At";
    private const string Scada = "trading_date,dispatch_interval,facility,scada_mwh";
    private const string Current =
        "SELECT reference_price FROM market.reference_price WHERE retired_load_id IS NULL ORDER BY interval_number";

    [SkippableTheory]
    [BothEngines]
    public void The_later_extract_wins_in_any_order_and_undated_files_that_disagree_are_named(On engine)
    {
        using var box = new Sandbox(engine);
        var newer = box.Write("a.csv", $"{Downloaded}\n07/05/2024 08:00,70,10/05/2024 08:17");
        var older = box.Write("b.csv", $"{Downloaded}\n07/05/2024 08:00,60,08/05/2024 08:17\n07/05/2024 08:30,61,");
        box.Wem("load", newer, older).Exits(0).Says("b.csv, line 2: load 1 was extracted later");
        Assert.Equal(["70", "61"], box.Rows(Current));
        box.Wem("load", older, "--replace").Exits(0);
        Assert.Equal(["60", "61"], box.Rows(Current));

        box.Write("two/c.csv", $"{T},reference_price\n2024-05-07,1,80");
        box.Write("two/d.csv", $"{T},reference_price\n2024-05-07,1,90");
        box.Wem("load", box.At("two")).Exits(0).Says("c.csv in 1 row from 2024-05-07, and nothing says which is newer");
    }

    [SkippableTheory]
    [BothEngines]
    public void Meter_files_are_withdrawn_in_any_order(On engine)
    {
        using var box = new Sandbox(engine);
        string Day(string channel, string value) => Nem12Tests.File(Nem12Tests.Channel(channel), Nem12Tests.Day(value));
        Assert.All([Day("E1", "1"), Day("E2", "2"), Day("E1", "4"), Day("E1", "8")], file => box.Load(file));
        List<string> Consumed() =>
            box.Rows("SELECT DISTINCT consumed_mwh FROM market.meter_reading WHERE retired_load_id IS NULL");

        box.Wem("withdraw", "3").Exits(0).Says("No value changed");
        box.Warehouse.Withdraw(2);
        Assert.Equal(["0.008"], Consumed());
        box.Warehouse.Withdraw(4);
        Assert.Equal(["0.001"], Consumed());
        box.Wem("withdraw", "4").Exits(0).Says("already withdrawn, by load 7");
        Assert.Equal(7, box.Count("ops.file_load"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_new_holder_and_a_price_far_from_its_six_are_told_whichever_comes_second(On engine)
    {
        using var box = new Sandbox(engine);
        const string Register = "facility,participant,facility_class";
        box.Load($"{Register}\nGAS,ALPHA,scheduled_facility", $"{T},reference_price\n2024-05-07,1,0\n2024-05-07,2,90");
        var six =
            box.Write("six.csv", "trading_date,dispatch_interval,service,clearing_price\n2024-05-07,1..12,energy,90");
        box.Wem("load", six, box.Write("sold.csv", $"{Register}\nGAS,BETA,scheduled_facility")).Exits(0)
            .Says("six energy prices: (0 on 2024-05-07, interval 1).", "passed from ALPHA to BETA", ": GAS.");
    }

    [Fact]
    public void A_meter_of_earlier_days_that_is_registered_late_makes_the_week_stale()
    {
        using var box = new Sandbox();
        Weekly.SmallWeeks.LoadSmallWeeks(box);
        box.Load($"{Weekly.SmallWeeks.Generation}\n2024-01-07..2024-01-13,1..48,BIG,0");
        box.Settle("2024-01-07");
        box.Load("meter,participant,load_class,from_date,to_date,facility\nOLD,ALPHA,ntdl,2024-01-01,2024-01-02,BIG");
        Assert.Equal("stale", Weekly.SmallWeeks.WeekStatuses(box)[0]);
    }

    [Theory]
    [InlineData("2024-05-07,08:05,G,1\n2024-05-07,07:55,G,1\n2024-05-07,08:00,G,1")]
    [InlineData("2024-05-07,2024-05-07 08:05,G,1\n2024-05-08,2024-05-08 08:00,G,1")]
    public void Times_from_five_past_eight_round_to_eight_look_like_ends(string rows) =>
        Reader.Of($"{Scada}\n{rows}").Warns("look like the intervals' ends");

    [Fact]
    public void The_operators_demand_document_loads_and_its_floats_are_rounded() => Reader
        .Of("""
            {"data":{"data":[{"dispatchInterval":"2024-05-07T08:05:00+08:00","operationalDemand":1911.20447361}]}}
            """)
        .Gives("2024-05-07,2,1,1911.204474");

    [Fact]
    public void A_document_that_cannot_be_unpacked_is_refused_and_not_passed_over()
    {
        var zip = Forms.Zip(("day.json", Forms.Utf8("{}")));
        const byte Lzma = 14;
        zip[8] = zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 10] = Lzma;
        Reader.Of(zip).Refuses("day.json: it cannot be unpacked");
    }

    [Fact]
    public void A_stray_space_in_a_workbooks_last_cell_adds_no_rows_to_read()
    {
        var row = RawWorkbooks.Text("2024-05-07") + RawWorkbooks.Number("1") + RawWorkbooks.Number("50");
        const string Stray = "</row><row r='1048576'><c r='XFD1048576' t='inlineStr'><is><t> </t></is></c>";
        using var box = new Sandbox(isMigrated: false);
        var path = box.Write("stray.xlsx", RawWorkbooks.Xlsx($"{T},reference_price", [row + Stray]));
        using var sheet = WemWarehouse.Inputs.Files.WorkbookSheet.Sources("stray", path)[0].Readings[0]();
        Assert.Equal((true, true, false), (sheet.Next(), sheet.Next(), sheet.Next()));
        Assert.Equal(2, sheet.Line);
    }

    [Fact]
    public void An_empty_file_is_not_taken_for_a_warehouse_unsaid_and_a_copy_that_fails_leaves_none()
    {
        using var box = new Sandbox();
        var empty = box.Write("empty.duckdb", Array.Empty<byte>());
        box.Wem("status", "--db", empty).FailsPlainly(4, "of 0 bytes");
        box.Wem("migrate", "--db", empty).Exits(0).Says("of 0 bytes");

        var backup = new Database(box.At("backup.duckdb"));
        void Stop(string _)
        {
            Assert.False(File.Exists(box.At("backup.duckdb")));
            throw new OperationCanceledException();
        }

        Assert.Throws<OperationCanceledException>(
            () => WemWarehouse.Schema.WarehouseCopy.Copy(box.Database, backup, Stop));
        Assert.Empty(Directory.GetFiles(box.Folder, "backup*"));
    }
}
