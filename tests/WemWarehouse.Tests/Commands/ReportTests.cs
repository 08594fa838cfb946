using System.Text.Json;
using ClosedXML.Excel;
using Dapper;
using DuckDB.NET.Data;
using WemWarehouse.Reports;
using WemWarehouse.Schema;
using WemWarehouse.Tests.Books;
using WemWarehouse.Tests.Disputes;

namespace WemWarehouse.Tests.Commands;

public sealed class ReportTests
{
    [SkippableTheory]
    [BothEngines]
    public void Names_stay_text_and_amounts_stay_numbers_in_every_format(On engine)
    {
        string[] names = ["<SCRIPT>", "=1+1", "O'BRIEN; --"];
        using var box = new Sandbox(engine);
        var shares = string.Concat(names.Select(name => $"2010-02,{name},0.25\n"));
        box.Load(
            $"trading_month,participant,consumption_share\n{shares}",
            "trading_month,participant,commitment_compensation,outage_compensation\n2010-02,GEN,10,0");
        box.Settle("2010-02");

        box.Wem("report", "statement_line", "--format", "csv")
            .Says(",'=1+1,commitment_outage_compensation,-2.50,", ",\"O'BRIEN; --\",");
        Assert.Single(box.Warehouse.Report("statement_line", participant: "o'brien; --").Rows);
        box.Wem("explain", "2010-02", "O'Brien; --", "commitment_outage_compensation")
            .Exits(0)
            .Says("own compensation", "-2.50");

        using var json = JsonDocument.Parse(box.Wem("report", "statement_line", "--format", "json").Output);
        var participants = json.RootElement.EnumerateArray().Select(row => row.GetProperty("participant").GetString());
        Assert.Equal(names, participants.Order(StringComparer.Ordinal));
        Assert.Equal(-2.5m, json.RootElement[0].GetProperty("amount").GetDecimal());

        box.Wem("report", "statement_line", "--participant", "=1+1", "--out", box.At("lines.xlsx")).Exits(0);
        using var book = new XLWorkbook(box.At("lines.xlsx"));
        var row = book.Worksheet(1).Row(2);
        Assert.Equal("=1+1", row.Cell(3).GetText());
        Assert.False(row.Cell(3).HasFormula);
        Assert.Equal(-2.5, row.Cell(5).Value.GetNumber());
    }

    [Fact]
    public void A_files_control_characters_never_reach_the_terminal()
    {
        using var box = new Sandbox();
        var file = box.Write("p.csv", $"{SmallMarket.Prices}\n2010-02-01,1,\u001B[2J");
        var outcome = box.Wem("load", file).Exits(2).Says("\\u001B[2J");
        Assert.DoesNotContain('\u001B', outcome.Errors + box.Wem("report", "file_load").Output);
    }

    [SkippableTheory]
    [BothEngines]
    public void Every_view_answers_for_the_demo_market_and_has_one_row_to_its_grain(On engine)
    {
        using var box = new Sandbox(engine);
        string[] size = ["--months", "1", "--weeks", "2", "--facilities", "12", "--meters", "8"];
        box.Wem(["demo", "--out", box.At("market"), .. size]).Exits(0);
        box.Wem("load", box.At("market")).Exits(0);
        box.Settle("2010-01");
        box.Settle("2024-01-07");
        box.Load(
            $"{SmallMarket.Statement}\n2010-01,HILLS_GAS,spinning_reserve_cost,-1",
            $"{SmallMarket.Prices}\n2010-01-01,1,1\n2010-02-01,1,1",
            SmallMarket.Files["parameters"],
            "trading_month,participant,ircr_mw\n2010-01,OREFIELD,1",
            $"{DisputedWeek.Statement}\n2024-01-08,TUART_POWER,stem,-1",
            $"{DisputedWeek.Figures}\n2024-01-08,1,MARKET,reference_price,1",
            $"{DisputedWeek.Prices}\n2024-01-08,1,2\n2024-01-21,1,2",
            $"{DisputedWeek.Figures}\n2010-01-03,10,MARKET,mcap,999.01",
            ClosedWeek.Accounts,
            "trading_date,interval_number,participant,bilateral_mwh\n2024-01-21,1,TUART_POWER,1");
        Assert.False(box.Warehouse.Settle("2010-02").Succeeded);
        box.Wem("dispute", "2024-01-07", "TUART_POWER", "stem", "--note", "Too low").Exits(0);
        box.Wem("scenario", "DEAR", "--scale", "prices=2", "--from", "2010-01-05", "--to", "2010-01-05").Exits(0);
        box.Database.Change(WemWarehouse.Disputes.Reconciliation.RecordDue);
        box.Wem("close", "2024-01", "--participant", "TUART_POWER").Exits(0);

        // These need a fault, or inputs that the demo does not have. Their own tests fill them.
        string[] mayBeEmpty =
        [
            "acknowledgement", "channel_reading", "contract_amount", "customer_charge", "derived_outage",
            "dim_contract", "estimated_reading", "line_warning", "meter_ircr", "notional_growth", "run_offence",
            "unbalanced_part", "unknown_line", "weekly_estimated_reading",
        ];
        var faults = box.Database.Read(session => (
            from view in ViewCatalog.BuiltIn.Views
            let rows = new ReportRequest(view.Name).Read(session).Rows
            let keys = rows.Select(row => string.Join(',', view.Grain.Select(row.Text))).ToList()
            where keys.Distinct().Count() < keys.Count || (keys.Count == 0 && !mayBeEmpty.Contains(view.Name))
            select $"{view.Name} has {keys.Count} rows and {keys.Distinct().Count()} keys.").ToList());
        Assert.True(faults.Count == 0, string.Join('\n', faults));

        // Babelfish works out a result's types from its plan, which differs for a page.
        Assert.All(engine == On.Server ? ViewCatalog.BuiltIn.Views : [], view => box.Rows(
            $"SELECT * FROM report.{view.Name} ORDER BY {view.Grain[^1]} OFFSET 1 ROWS FETCH NEXT 2 ROWS ONLY"));

        // Some faults show only on a row, such as a division that the embedded engine allows only in a procedure.
        // Babelfish 4.2 crashes in describing the columns of capacity_refunds.amount, which only procedures read.
        var inner =
            from script in ScriptLibrary.BuiltIn.With(ScriptRole.Object)
            where script.Text.Contains("CREATE OR ALTER VIEW", StringComparison.Ordinal)
            where script.Schema is not ("report" or "inputs" or "lookback" or "searched")
            select script.ObjectName;
        Assert.All(inner, view => box.Rows(
            engine == On.Embedded ? $"SELECT * FROM {view} LIMIT 5" : $"SELECT COUNT(*) FROM {view}"));
    }

    [SkippableTheory]
    [BothEngines]
    public void The_star_is_exported_with_exact_decimals_and_keys_that_join(On engine)
    {
        using var box = SmallMarket.WithFebruary(engine);
        box.Wem("export", box.At("star")).Exits(0);

        using var reader = new DuckDBConnection("DataSource=:memory:");
        string File(string view) => $"'{box.At($"star/{view}.parquet")}'";
        var lowest = reader.ExecuteScalar<string>(
            $"SELECT typeof(amount) || ' ' || amount FROM {File("statement_line")} ORDER BY amount LIMIT 1");
        Assert.Equal("DECIMAL(28,2) -431006.90", lowest);
        Assert.Equal(6_000m, reader.ExecuteScalar<decimal>($"""
            SELECT SUM(uncapped_refund) FROM {File("fact_refund")}
            JOIN {File("dim_date")} USING (trading_date)
            JOIN {File("dim_interval")} USING (interval_number)
            JOIN {File("dim_run")} USING (run_id)
            JOIN {File("dim_participant")} USING (participant)
            JOIN {File("dim_facility")} USING (facility)
            WHERE is_business_day AND is_peak
            """));

        box.Wem("report", "price", "--month", "2010-03", "--out", box.At("prices.xlsx")).Exits(0);
        using var book = new XLWorkbook(box.At("prices.xlsx"));
        var sheet = book.Worksheet(1);
        Assert.Equal(new DateTime(2010, 3, 1), sheet.Cell("A2").Value.GetDateTime());
        Assert.Equal(1_489, sheet.RowsUsed().Count());
    }

    [SkippableTheory]
    [BothEngines]
    public void A_trial_has_its_own_refund_facts_and_marks_what_its_gaps_touched(On engine)
    {
        using var box = SmallMarket.Loaded(engine);
        box.Load($"{SmallMarket.Prices}\n2010-02-09,1,");
        var trial = box.Settle("2010-02", new() { AllowGaps = true });
        var refunds = box.Warehouse.Report("fact_refund", run: trial).Rows;
        Assert.Equal([3_000m, 3_000m], refunds.Select(row => row.Decimal("uncapped_refund")));
        Assert.Empty(box.Warehouse.Report("fact_refund").Rows);
        Assert.All(["charge_interval", "adjustment"], view => Assert.Equal(
            ["spinning_reserve_cost"],
            box.Rows($"SELECT DISTINCT charge FROM history.{view} WHERE has_gaps = 1")));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_month_selects_the_loads_that_overlap_it_and_the_entries_made_in_it(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{SmallMarket.Prices}\n2010-01-31..2010-03-01,1,5",
            $"{SmallMarket.Prices}\n2010-03-02,1,5",
            "request,participant,connection_point,requested_date,obtaining_access\n"
                + "EARLY,A,P,2010-01-31,true\nDUE,A,P,2010-02-28,true");
        Assert.Equal([1, 3], box.Warehouse.Report("file_load", "2010-02").Rows.Select(row => row.Int("load_id")));
        Assert.Equal(
            ["DUE"],
            box.Warehouse.Report("loss_factor_request", "2010-02").Rows.Select(row => row.Text("request")));
        var undated = ViewCatalog.BuiltIn.Views
            .Where(view => !view.HasHistory)
            .Select(view => view.Name)
            .Where(view => box.Wem("report", view, "--month", "2010-02").Code != 0)
            .Where(view => box.Wem("report", view, "--week", "2024-01-07").Code != 0);
        Assert.Equal(
            "acknowledgement caveat dim_charge dim_contract dim_customer dim_facility dim_interval dim_meter "
            + "dim_participant dim_weekly_charge disagreement_note provision weekly_provision",
            string.Join(' ', undated));
    }

    [SkippableTheory]
    [BothEngines]
    public void An_unregistered_meter_does_not_make_up_for_a_missing_one(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            SmallMarket.Files["meters"],
            $"{SmallMarket.Readings}\n2010-02-01,1..48,MILL,1,A\n2010-02-01,1..48,STRANGER,1,A");
        Assert.Equal(["2010-02-01,meter-readings,48,96"], box.Rows("SELECT * FROM report.coverage"));
    }

    [SkippableTheory]
    [BothEngines]
    public void Sql_runs_one_select_and_nothing_else(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load($"{SmallMarket.Prices}\n2010-02-01,1,5\n2010-02-01,2,7");
        const string Dearest =
            "SELECT TOP 1 mcap AS [top price], interval_number / 2 AS half FROM report.price ORDER BY mcap DESC";
        Assert.Equal("top price,half\n7,1\n", box.Wem("sql", Dearest, "--format", "csv").Output);
        Assert.Equal("half\n3\n", box.Wem("sql", "SELECT 7 * 1 / 2 AS half", "--format", "csv").Output);
        Assert.All(
            [
                "DELETE FROM market.price",
                "SELECT 1; DROP TABLE market.price",
                "SELECT * INTO ops.copy FROM market.price",
                "EXEC runs.abandon_runs",
            ],
            sql => box.Wem("sql", sql).FailsPlainly(2, "Only one SELECT"));
        Assert.All(
            ["SELECT nothing FROM report.price", $"SELECT * FROM read_csv('{box.Write("other.csv", "a\n1")}')"],
            sql => box.Wem("sql", sql).FailsPlainly(2, "The query failed"));
        Assert.Equal(2, box.Count("market.price"));
    }
}
