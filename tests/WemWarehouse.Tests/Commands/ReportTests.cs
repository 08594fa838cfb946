using System.Text.Json;
using ClosedXML.Excel;
using Dapper;
using DuckDB.NET.Data;
using WemWarehouse.Reports;

namespace WemWarehouse.Tests.Commands;

public sealed class ReportTests
{
    [SkippableTheory]
    [BothEngines]
    public void Names_stay_text_and_amounts_stay_numbers_in_every_format(On engine)
    {
        string[] names = ["<SCRIPT>", "=1+1", "O'BRIEN; --"];
        using var box = new Sandbox(engine);
        box.Load(
            $"trading_month,participant,consumption_share\n{string.Concat(names.Select(name => $"2010-02,{name},0.25\n"))}",
            "trading_month,participant,commitment_compensation,outage_compensation\n2010-02,GEN,10,0");
        box.Settle("2010-02");

        box.Wem("report", "statement_line", "--format", "csv").Says(",'=1+1,commitment_outage_compensation,-2.50,", ",\"O'BRIEN; --\",");
        Assert.Single(box.Warehouse.Report("statement_line", participant: "o'brien; --").Rows);
        box.Wem("explain", "2010-02", "O'Brien; --", "commitment_outage_compensation").Exits(0).Says("own compensation", "-2.50");

        using var json = JsonDocument.Parse(box.Wem("report", "statement_line", "--format", "json").Output);
        Assert.Equal(names, json.RootElement.EnumerateArray().Select(row => row.GetProperty("participant").GetString()).Order(StringComparer.Ordinal));
        Assert.Equal(-2.5m, json.RootElement[0].GetProperty("amount").GetDecimal());

        box.Wem("report", "statement_line", "--participant", "=1+1", "--out", box.At("lines.xlsx")).Exits(0);
        using var book = new XLWorkbook(box.At("lines.xlsx"));
        var row = book.Worksheet(1).Row(2);
        Assert.Equal(("=1+1", false, -2.5), (row.Cell(3).GetText(), row.Cell(3).HasFormula, row.Cell(5).Value.GetNumber()));
    }

    [Fact]
    public void A_files_control_characters_never_reach_the_terminal()
    {
        using var box = new Sandbox();
        var outcome = box.Wem("load", box.Write("p.csv", $"{SmallMarket.Prices}\n2010-02-01,1,\u001B[2J")).Exits(2).Says("\\u001B[2J");
        Assert.DoesNotContain('\u001B', outcome.Errors + box.Wem("report", "file_load").Output);
    }

    [SkippableTheory]
    [BothEngines]
    public void Every_view_answers_for_the_demo_market_and_has_one_row_to_its_grain(On engine)
    {
        using var box = new Sandbox(engine);
        box.Wem("demo", "--out", box.At("market"), "--months", "1", "--facilities", "5", "--meters", "8").Exits(0);
        box.Wem("load", box.At("market")).Exits(0);
        box.Settle("2010-01");
        box.Load($"{SmallMarket.Statement}\n2010-01,HILLS_GAS,spinning_reserve_cost,-1", $"{SmallMarket.Prices}\n2010-01-01,1,1\n2010-02-01,1,1", SmallMarket.Files["parameters"]);
        Assert.False(box.Warehouse.Settle("2010-02").Succeeded);
        box.Database.Change(WemWarehouse.Runs.Reconciliation.RecordDue);

        box.Database.Read(session => ViewCatalog.BuiltIn.Views.Select(view =>
        {
            var keys = new ReportRequest(view.Name).Read(session).Rows.Select(row => string.Join(',', view.Grain.Select(row.Text))).ToList();
            Assert.True(keys.Count > 0 && keys.Distinct().Count() == keys.Count, $"{view.Name} has {keys.Count} rows and {keys.Distinct().Count()} keys.");
            return view;
        }).ToList());
    }

    [SkippableTheory]
    [BothEngines]
    public void The_star_is_exported_with_exact_decimals_and_keys_that_join(On engine)
    {
        using var box = SmallMarket.Loaded(engine);
        box.Settle("2010-02");
        box.Wem("export", box.At("star")).Exits(0);

        using var reader = new DuckDBConnection("DataSource=:memory:");
        string File(string view) => $"'{box.At($"star/{view}.parquet")}'";
        Assert.Equal("DECIMAL(28,2) -431006.90", reader.ExecuteScalar<string>($"SELECT typeof(amount) || ' ' || amount FROM {File("statement_line")} ORDER BY amount LIMIT 1"));
        Assert.Equal(6_000m, reader.ExecuteScalar<decimal>($"""
            SELECT SUM(uncapped_refund) FROM {File("fact_refund")}
            JOIN {File("dim_date")} USING (trading_date) JOIN {File("dim_interval")} USING (interval_number) JOIN {File("dim_run")} USING (run_id)
            JOIN {File("dim_participant")} USING (participant) JOIN {File("dim_facility")} USING (facility)
            WHERE is_business_day AND is_peak
            """));

        box.Wem("report", "price", "--month", "2010-03", "--out", box.At("prices.xlsx")).Exits(0);
        using var book = new XLWorkbook(box.At("prices.xlsx"));
        Assert.Equal((new DateTime(2010, 3, 1), 1_489), (book.Worksheet(1).Cell("A2").Value.GetDateTime(), book.Worksheet(1).RowsUsed().Count()));
    }

    [SkippableTheory]
    [BothEngines]
    public void Sql_runs_one_select_and_nothing_else(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load($"{SmallMarket.Prices}\n2010-02-01,1,5\n2010-02-01,2,7");
        Assert.Equal("top price,half\n7,1\n", box.Wem("sql", "SELECT TOP 1 mcap AS [top price], interval_number / 2 AS half FROM report.price ORDER BY mcap DESC", "--format", "csv").Output);
        Assert.All(
            ["DELETE FROM market.price", "SELECT 1; DROP TABLE market.price", "SELECT * INTO ops.copy FROM market.price", "EXEC runs.abandon_runs", "SELECT nothing FROM report.price",
                $"SELECT * FROM read_csv('{box.Write("other.csv", "a\n1")}')"],
            sql => box.Wem("sql", sql).FailsPlainly(2, "error"));
        Assert.Equal(2, box.Count("market.price"));
    }
}
