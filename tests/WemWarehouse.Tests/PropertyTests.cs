using System.Globalization;
using CsCheck;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;
using WemWarehouse.Tests.Inputs;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests;

/// <summary>Every case comes from a fixed seed, so a failure can be run again.</summary>
public sealed class PropertyTests
{
    private static readonly SettleOptions TwoDays = new() { From = new(2010, 2, 5), To = new(2010, 2, 6) };
    private static readonly string[] Owners = ["P0", "P1", "P2", "P3"];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Shares_balance_caps_hold_and_neither_order_nor_repetition_matters(ulong seed)
    {
        var random = new PCG(1, seed);
        var files = Market(random);
        using Sandbox ordered = new(), shuffled = new();
        ordered.Load(files);
        ordered.Settle("2010-02", TwoDays);

        var run = ordered.Warehouse;
        Assert.All(
            run.Report("reserve_share", run: 1).Rows.GroupBy(r => (r["trading_date"], r["interval_number"])),
            interval => Assert.InRange(interval.Sum(r => r.Decimal("reserve_share")), 1 - 1e-12m, 1 + 1e-12m));
        Assert.InRange(run.Report("compensation", run: 1).Rows.Sum(r => r.Decimal("amount")), -0.02m, 0.02m);
        var refunds = run.Report("facility_refund", run: 1).Rows.ToList();
        Assert.All(refunds, refund =>
        {
            var most = Math.Min(refund.Decimal("uncapped_refund"), refund.Decimal("capacity_value") + 0.005m);
            Assert.InRange(refund.Decimal("refund"), 0, most);
        });
        Assert.Contains(refunds, r => r.Decimal("refund") < r.Decimal("uncapped_refund"));
        Assert.All(
            run.Report("participant_refund", run: 1).Rows,
            r => Assert.InRange(r.Decimal("capacity_cost_refund"), 0, r.Decimal("capacity_value") + 0.005m));

        string[] Shuffled(string[] items) => Gen.Shuffle(items).Generate(random, null, out _);
        string WithRowsShuffled(string file)
        {
            var lines = file.Split('\n');
            return string.Join('\n', [lines[0], .. Shuffled(lines[1..])]);
        }

        string[] Reordered() => Shuffled([.. files.Select(WithRowsShuffled)]);
        shuffled.Load([.. Reordered(), .. Reordered()]);
        shuffled.Settle("2010-02", TwoDays);
        Assert.Equal(Results(ordered), Results(shuffled));
        Assert.Equal(files.Length, shuffled.Count("ops.file_load WHERE rows_added > 0"));
    }

    [SkippableTheory]
    [InlineData(4, "blocks")]
    [InlineData(5, "runway")]
    public void Both_engines_agree_to_the_last_place_at_market_scale(ulong seed, string method)
    {
        using Sandbox server = new(On.Server), embedded = new();
        string[] files = [.. Market(new PCG(1, seed)), $"setting,value\nreserve_share_method,{method}"];
        foreach (var box in new[] { server, embedded })
        {
            box.Load(files);
            box.Settle("2010-02", TwoDays);
        }

        Assert.Equal(Results(embedded), Results(server));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("nem12")]
    [InlineData("packed")]
    public void A_mutated_file_ends_in_a_load_or_a_refusal(string sort)
    {
        var nem12 = Nem12Tests.File(
            Nem12Tests.Channel("E1"),
            Nem12Tests.Day("1.5", quality: "V"),
            "400,1,48,A,,\n",
            Nem12Tests.Channel("B1", minutes: 15),
            Nem12Tests.Day("2", 96));
        byte[][] originals = sort switch
        {
            "csv" => [.. InputKinds.All.Select(kind => Forms.Utf8(Templates.Csv(kind)))],
            "nem12" => [Forms.Utf8(nem12)],
            _ =>
            [
                Forms.All["zip"](nem12),
                Forms.All["gzip"](nem12),
                Forms.All["xlsx"](Templates.Csv(InputKinds.Named("prices"))),
            ],
        };
        var pieces = OneOf(
            "", ",", ";", "\n", "\"", "-", ".", "0", "99999999999999999999", "e9", "%", "\0", "é", "V", "N",
            "\n400,9,2,A\n", "\n200,\n", "\n300\n", "9999-12-31");
        var edits = Gen.Select(Gen.Double.Unit, Gen.Int[0, 4], pieces).Array[1, 3];
        var random = new PCG(1, 2006);

        using var box = new Sandbox();
        var outcomes = Enumerable.Range(0, 1_000).Select(i =>
        {
            var bytes = originals[i % originals.Length];
            foreach (var (where, cut, piece) in edits.Generate(random, null, out _))
            {
                // Most edits go after the header, where they reach further into the reader.
                var at = (int)(Math.Sqrt(where) * bytes.Length);
                bytes = [.. bytes[..at], .. Forms.Utf8(piece), .. bytes[Math.Min(at + cut, bytes.Length)..]];
            }

            var isRefused = Reader.Of(bytes).Problems.Count > 0;
            if (!isRefused && i % 13 == 0)
                box.Write($"passed/{i}.csv", bytes);
            return isRefused;
        }).ToHashSet();

        Assert.Equal(2, outcomes.Count);
        Assert.Contains(box.Wem("load", box.At("passed")).Code, (int[])[0, 2]);
    }

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static List<string> Results(Sandbox box) => box.Database.Read(session =>
    {
        var lines =
            from view in ViewCatalog.BuiltIn.Views
            where view.HasHistory && view.Name != "line_warning" // It names files and their lines.
            from row in new ReportRequest(view.Name, Run: 1).Read(session).Values
            select $"{view.Name},{string.Join(',', row.Select(Formats.Plain))}";
        return lines.Order(StringComparer.Ordinal).ToList();
    });

    /// <summary>Two days of a market with amounts in the millions, and with every decimal place in use.</summary>
    private static string[] Market(PCG random)
    {
        T Pick<T>(Gen<T> gen) => gen.Generate(random, null, out _);
        string Number(int low, int high, int places = 6)
        {
            var millionths = Pick(Gen.Long[low * 1_000_000L, high * 1_000_000L]);
            return Math.Round(millionths / 1e6m, places).ToString(CultureInfo.InvariantCulture);
        }

        string Owner() => Pick(OneOf(Owners));
        static string Csv(string header, params IEnumerable<string> rows) => string.Join('\n', rows.Prepend(header));

        var intervals = Ranges.Spread("2010-02-05..2010-02-06,1..48").ConvertAll(t => string.Join(',', t));
        var peaks = Ranges.Spread("2009-01-05,1..12\n2009-11-05,1..4").ConvertAll(t => string.Join(',', t));
        var plants = Enumerable.Range(0, 9).ToList();
        var meters = Enumerable.Range(0, 6).ToList();
        return
        [
            Csv(
                Facilities,
                from f in plants
                let type = f == 8 ? "intermittent_generator" : "scheduled_generator"
                from dates in (string[])["2008-01-01,2010-02-05", "2010-02-06,"]
                select $"F{f},{Owner()},{type},{dates}"),
            Csv(
                "facility,capacity_year,capacity_credits_mw,special_price",
                plants.Select(f => $"F{f},2009,{Number(20, 400)},{(f < 3 ? Number(1, 50) : "")}")),
            Csv(
                "capacity_year,reserve_capacity_price,max_reserve_capacity_price,requirement_mw,peak_demand_mw",
                $"2009,{Number(90_000, 190_000)},{Number(90_000, 250_000)},"
                    + $"{Number(4_000, 5_500)},{Number(3_000, 4_000)}"),
            Csv(
                "trading_month,margin_peak,margin_off_peak,capacity_r_peak_mw,capacity_r_off_peak_mw,lfr_mw",
                $"2010-02,{Number(0, 1)},{Number(0, 1)},{Number(200, 900)},{Number(200, 900)},{Number(0, 90)}"),
            Csv(
                "trading_month,provider,spinning_reserve_payment,load_following_payment",
                $"2010-02,X,{Number(0, 9_000_000, 2)},{Number(0, 900_000, 2)}"),
            Csv(Prices, intervals.Select(t => $"{t},{Number(-300, 1_400)}")),
            Csv(
                $"{T},facility,sent_out_mwh",
                from t in intervals
                from f in plants
                select $"{t},F{f},{Number(f == 0 ? 10 : 0, 170)}"),
            Csv(
                Outages,
                from t in intervals
                from f in plants
                where f % 2 == 0
                select $"{t},F{f},forced,{Number(0, 400)}"),
            Csv(
                $"{T},participant,capa_mw,dsq_mw,msq_mw",
                intervals.Select(t => $"{t},{Owner()},{Number(0, 900)},{Number(0, 900)},{Number(0, 900)}")),
            Csv("facility,from_date,loss_factor", plants.Select(f => $"F{f},2008-01-01,{Number(1, 2)}")),
            Csv(
                $"{T},facility,purpose,qualifying_mwh,resource_plan_mwh,applicable_price",
                intervals.Select(t => $"{t},F1,energy,{Number(0, 200)},{Number(0, 200)},{Number(0, 900)}")),
            Csv(
                "trading_month,participant,commitment_compensation,outage_compensation",
                Owners.Select(p => $"2010-02,{p},{Number(0, 9_000_000, 2)},{Number(0, 90_000, 2)}")),
            Csv(
                $"{Meters},loss_factor,from_notional",
                from m in meters
                let loadClass = m == 0 ? "notional" : m % 2 == 0 ? "ntdl" : "tdl"
                let fromDate = m > 3 ? "2009-11-04" : "2008-01-01"
                select $"M{m},{Owner()},{loadClass},{fromDate},{Number(1, 2)},true"),
            Csv(
                $"{T},meter,consumed_mwh,generated_mwh",
                from t in intervals.Concat(peaks)
                from m in meters
                let consumed = m == 0 ? Number(900, 1_500) : Number(0, 200)
                select $"{t},M{m},{consumed},{Number(0, 30)}"),
            Csv(
                $"trading_month,peak_set,{T}",
                peaks.Select((t, i) => $"2010-02,{(i < 12 ? "hot_season" : "month")},{t}")),
        ];
    }
}
