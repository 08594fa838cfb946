using System.Text;
using WemWarehouse.Inputs;
using WemWarehouse.Jobs;

namespace WemWarehouse.Tests.Inputs;

public sealed class JsonTests
{
    private const string Early = """{"dispatchInterval":"2024-02-03T07:55:00+08:00","code":"a","quantity":1.5e-1}""";
    private const string Late =
        """{"quantity":-2,"x":[{}],"code":"B","dispatchInterval":"2024-02-03T08:00:00+08:00"}""";
    private const string Other = """{"name":"notes","data":{"pages":[1,2]}}""";

    private const string Prices = """
        {
          "warnings": [],
          "data": {
            "tradingDay": "2024-02-03",
            "referenceTradingPrices": [
              { "tradingInterval": "2024-02-03T08:30:00+08:00", "referenceTradingPrice": 61.25 },
              { "tradingInterval": "2024-02-03T09:00:00+08:00", "referenceTradingPrice": null }
            ]
          }
        }
        """;

    [Fact]
    public void A_document_reads_the_same_however_it_is_packed()
    {
        var json = Scada(Early, Late);
        byte[][] forms =
        [
            Forms.Utf8(json),
            Forms.Utf8($"[{json}]\n"),
            [.. Encoding.UTF8.Preamble, .. Forms.Utf8(json)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(json)],
            Forms.Utf8($"// Fetched on Monday\n{Scada(Early, $"{Late},")}"),
            Forms.Gzip(Forms.Utf8(json)),
            Forms.Zip(("scada.json", Forms.Utf8(json)), ("notes.json", Forms.Utf8(Other))),
        ];
        Assert.All(forms, form => Reader.Of(form).Gives("2024-02-02,288,48,A,0.15", "2024-02-03,1,1,B,-2"));
    }

    [Fact]
    public void A_null_is_missing() => Reader.Of(Prices)
        .Gives("2024-02-03,2,61.25", "2024-02-03,3,")
        .Warns("line 7, column referenceTradingPrice: the value is blank");

    [Theory]
    [InlineData("-2", "\"low\"", "record 2, column quantity: \"low\" is not a number")]
    [InlineData("-2", "[-2]", "record 2, column quantity: \"[-2]\" is not a number")]
    [InlineData("-2", "-2,\"quantity\":3", "record 2: the record has quantity twice")]
    [InlineData("\"code\":\"B\",", "", "record 2, column code: the value is blank")]
    [InlineData("\"B\"", "\"\\ud800\"", "record 2: the JSON is damaged")]
    [InlineData("quantity", "mwh", "no record has quantity")]
    [InlineData(Late, "7", "record 2: this entry of facilityScadaDispatchIntervals is not a record")]
    public void A_fault_in_a_document_of_one_line_names_its_record(string good, string bad, string problem) =>
        Reader.Of(Scada(Early, Late).Replace(good, bad, StringComparison.Ordinal)).Refuses(problem);

    [Fact]
    public void A_document_that_is_cut_short_or_doubled_is_refused()
    {
        Reader.Of(Prices[..^2]).Refuses("line 9: the JSON is damaged or cut short");
        Reader.Of(Scada(Early, Late)[..^20]).Refuses("the JSON is damaged or cut short");
        Reader.Of(Scada(Early) + Scada(Late)).Refuses("the JSON is damaged");
        Reader.Of($"[{Scada(Early)},{Scada(Late)}]").Refuses("starts a second list of records");
    }

    [Fact]
    public void Nesting_has_a_limit_wherever_it_is()
    {
        static string Lists(int depth) => new string('[', depth) + new string(']', depth);

        // The document, its data, the array and the record are four levels.
        static Reader InRecord(int depth) => Reader.Of(Scada($$"""{"x":{{Lists(depth - 4)}},{{Early[1..]}}"""));
        InRecord(Limits.JsonDepth).Gives("2024-02-02,288,48,A,0.15");
        InRecord(Limits.JsonDepth + 1).Refuses("nested more than 32 deep");
        InRecord(1_000_000).Refuses("nested more than 32 deep");
        Reader.Of($$"""{"x":{{Lists(100)}},{{Scada(Early)[1..]}}""").Refuses("nested more than 32 deep");
        Reader.Of($$"""{{Scada(Early)[..^1]}},"x":{{Lists(100)}}}""").Refuses("nested more than 32 deep");
    }

    [Fact]
    public void The_data_must_start_early_in_the_document()
    {
        static Reader After(int characters) => Reader.Of(Forms.Gzip(Forms.Utf8(
            $$"""{"notice":"{{new string('x', characters)}}",{{Scada(Early)[1..]}}""")));
        After(Limits.JsonLeadCharacters - 100).Gives("2024-02-02,288,48,A,0.15");
        After(Limits.JsonLeadCharacters).Refuses("has none of the market operator's lists");
    }

    [Fact]
    public void A_document_is_streamed_and_only_one_record_has_a_limit()
    {
        var notice = new string('x', Limits.JsonRecordBytes / 8);
        Reader.Of($$"""{"data":{"notices":["{{notice}}"],{{Scada(Early)["{\"data\":{".Length..]}}""")
            .Gives("2024-02-02,288,48,A,0.15");
        Reader.Of(Scada($$"""{"notice":"{{string.Concat(Enumerable.Repeat(notice, 8))}}"}"""))
            .Refuses("one record has over 64 MiB");
    }

    [Fact]
    public void Other_JSON_is_skipped_in_a_folder_or_the_inbox_and_refused_when_it_is_named()
    {
        using var box = new Sandbox();
        var other = box.Write("in/notes.json", Forms.Utf8(Other));
        var prices = box.Write("in/prices.json", Forms.Utf8(Prices));
        box.Wem("load", box.At("in")).Exits(0).Says("notes.json: skipped", "reference-prices, 2 rows");
        box.Wem("load", other).Exits(2).Says("data.referenceTradingPrices");
        box.Wem("load", prices, "--kind", "scada").Exits(2).Says("it holds reference-prices, not scada");

        var inbox = new Inbox(new() { Inbox = box.At("in"), Quiet = TimeSpan.Zero });
        Assert.Equal([prices], inbox.Ready());
    }

    [Fact]
    public void Two_records_that_disagree_are_named_by_number()
    {
        using var box = new Sandbox();
        var json = Scada(Late, Early, Late.Replace("-2", "4", StringComparison.Ordinal));
        box.Wem("load", box.Write("s.json", Forms.Utf8(json)))
            .Exits(2)
            .Says("record 3, column scada_mwh: \"4\" contradicts record 1");
    }

    private static string Scada(params string[] records) =>
        $$$"""{"data":{"facilityScadaDispatchIntervals":[{{{string.Join(',', records)}}}]}}""";
}
