using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

/// <summary>Files as a participant holds them: with spans, wide, or in words of its own.</summary>
public sealed class HeldFileTests
{
    private const string Mappings = "mapping,kind,column,heading,constant,factor";
    private const string Words = "mapping,column,their_word,our_word";

    [Theory]
    [InlineData("start,end,reference_price\n2025-06-04 07:30,2025-06-04 08:30,9", "2025-06-03,48,9", "2025-06-04,1,9")]
    [InlineData("start,end,facility,scada_mwh\n2025-06-04 08:25,2025-06-04 08:35,G,1", "2025-06-04,6,1,G,1",
        "2025-06-04,7,2,G,1")]
    [InlineData("from_date,to_date,interval_number,reference_price\n2025-06-04,2025-06-05,3,9", "2025-06-04,3,9",
        "2025-06-05,3,9")]
    [InlineData("from_date,to_date,facility,participant,allocated_mw\n2025-06-04,2025-06-05,G,P,2", "2025-06-04,G,P,2",
        "2025-06-05,G,P,2")]
    [InlineData(
        "start,end,facility,rcoq_mw\n2025-06-04 08:00,2025-06-04 09:00,G,5", "2025-06-04,1,G,5", "2025-06-04,2,G,5")]
    public void A_row_stands_for_each_day_or_interval_of_its_span(string file, string first, string second) =>
        Reader.Of(file).Gives(first, second);

    [Theory]
    [InlineData("2025-06-04 08:00,2028-06-05 08:00", "over 1096 days")]
    [InlineData("2025-06-04 08:00,2025-06-04 08:00", "is not after the start")]
    [InlineData("2025-06-04 08:10,2025-06-04 09:00", "every 30 minutes")]
    [InlineData("2025-06-04 08:00,", "is blank")]
    public void A_span_that_cannot_be_right_is_refused(string span, string problem) =>
        Reader.Of($"start,end,reference_price\n{span},9").Refuses(problem);

    [Fact]
    public void Spans_that_overlap_may_agree_but_not_differ()
    {
        using var box = new Sandbox();
        const string First = "from_date,to_date,reference_price\n2025-06-01,2025-06-02,9\n2025-06-02,2025-06-03,";
        box.Wem("load", box.Write("a.csv", First + "8")).Exits(2).Says("line 3", "contradicts line 2");
        Assert.Equal(0, box.Count("market.reference_price"));
        box.Load(First + "9");
        Assert.Equal(3 * 48, box.Count("market.reference_price"));
    }

    [Fact]
    public void A_wide_file_has_a_column_for_each_charge_by_its_name_or_title() =>
        Reader.Of("trading_date,participant,Energy trading amount,market_fee,stem,Total\n2025-06-01,P,-5,-1,,-6")
            .Gives("2025-06-01,P,energy_trading,-5,", "2025-06-01,P,market_fee,-1,");

    [Fact]
    public void Or_for_each_interval()
    {
        var numbers = string.Join(',', Enumerable.Range(1, 48));
        var read = Reader.Of($"trading_date,meter,{numbers}\n2025-06-01,M,{numbers}");
        Assert.Equal(("meter-readings", 48), (read.Kinds.Single(), read.Rows.Count));
        Assert.StartsWith("2025-06-01,48,M,48,", read.Rows[^1], StringComparison.Ordinal);
        Reader.Of($"trading_date,facility,{numbers}\n2025-06-01,G,{numbers}").Refuses("Say which with --kind");
    }

    [Fact]
    public void A_meters_loss_factor_is_as_given_or_the_product_of_its_parts() => Reader.Of("""
        meter,participant,load_class,from_date,loss_factor,transmission_loss_factor,distribution_loss_factor,customer
        A,P,tdl,2024-01-01,,1.0011,1.0261,Quarry 7
        B,P,tdl,2024-01-01,1.5,1.0011,1.0261,
        C,P,tdl,2024-01-01,,1.0011,,
        """).Gives(
        "A,2024-01-01,P,tdl,,1.02722871,false,,Quarry 7,1.0011,1.0261",
        "B,2024-01-01,P,tdl,,1.5,false,,,1.0011,1.0261",
        "C,2024-01-01,P,tdl,,1.0011,false,,,1.0011,");

    [SkippableTheory]
    [BothEngines]
    public void A_mapping_reads_a_file_that_comes_before_it_in_the_same_folder(On engine)
    {
        using var box = new Sandbox(engine);
        box.Write("in/a-bill.csv",
            "Invoice 7\nDay;Item;Payable;GST\n01/06/2025;ENERGY;1.250,50;1\n01/06/2025;Market Fee;2;1");
        box.Write("in/b-usage.csv", "Site,When,kWh\nM,2025-06-01 08:30,1500");
        box.Write("in/c-wide.csv", "Date,Power,Levy\n2025-06-02,3,4");
        box.Write("in/words.csv",
            $"{Words}\nBILL,charge,Energy,energy_trading\nW,charge,power,stem\nW,charge,Levy,market_fee");
        box.Write("in/z.csv", $"""
            {Mappings}
            BILL,weekly-statement,trading_date,Day,,
            BILL,weekly-statement,participant,,P,
            BILL,weekly-statement,charge,Item,,
            BILL,weekly-statement,operator_amount,Payable,,-1
            USAGE,meter-readings,meter,Site,,
            USAGE,meter-readings,interval_start,When,,
            USAGE,meter-readings,consumed_mwh,kWh,,0.001
            W,weekly-statement,trading_date,Date,,
            W,weekly-statement,participant,,P,
            W,weekly-statement,operator_amount,,,-1
            """);
        box.Wem("load", box.At("in")).Exits(0).Says("read by the mapping BILL", "not read: \"GST\"");
        Assert.Equal(
            ["energy_trading,-1250.5", "market_fee,-2", "market_fee,-4", "stem,-3"],
            box.Rows("SELECT charge, operator_amount FROM market.weekly_statement ORDER BY trading_date, charge"));
        Assert.Equal(["2,1.5"], box.Rows("SELECT interval_number, consumed_mwh FROM market.meter_reading"));
    }

    [Fact]
    public void A_mapping_that_is_wrong_incomplete_or_of_two_kinds_stores_nothing()
    {
        using var box = new Sandbox();
        box.Wem("load", box.Write("m.csv", $"{Mappings}\nM,price,a,b,,\nM,prices,cost,b,,\nM,prices,trading_date,b,,2"))
            .Exits(2).Says("is not a kind", "is not a column of prices", "only for a number");

        static string Of(string kind, string figure) =>
            $"M,{kind},start,From,,\nM,{kind},end,Until,,\nM,{kind},{figure},Rate,,";
        var twoKinds = $"{Of("stem-prices", "stem_price")}\n{Of("reference-prices", "reference_price")}";
        box.Load($"{Mappings}\n{twoKinds}\nN,meters,meter,NMI,,");
        var file = box.Write("rates.csv", "From,Until,Rate\n2025-06-01 08:00,2025-06-01 09:00,5");
        box.Wem("load", file).Exits(2).Says("M as reference-prices and M as stem-prices");
        box.Wem("load", box.Write("sites.csv", "NMI,Street\n1,High")).Exits(2).Says("gives no from_date, participant");
        Assert.Equal(0, box.Count("market.stem_price") + box.Count("market.reference_price"));
        box.Wem("load", file, "--kind", "stem-prices").Exits(0).Says("2 rows");
    }

    [Fact]
    public void A_template_has_a_row_for_each_charge_and_each_total_that_is_needed()
    {
        using var box = new Sandbox();
        int Rows(string kind) => box.Wem("template", kind, "--period", "2024-01-07").Output.Count(c => c == '\n') - 1;
        Assert.Equal((7 * 31, 7 * 4), (Rows("weekly-statement"), Rows("daily-totals")));
        box.Load(
            "setting,value\nparticipants,P",
            $"{T},reference_price\n2024-01-07,1,5",
            "trading_date,daily_total,value\n2024-01-07..2024-01-13,ircr_mw,1");
        Assert.Equal(7 * 3, Rows("daily-totals"));
    }
}
