using ClosedXML.Excel;
using WemWarehouse.Explaining;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Runs;

/// <summary>Explain, diff, verify and reconcile.</summary>
public sealed class AccountingTests
{
    [SkippableTheory]
    [BothEngines]
    public void An_explanation_gives_the_clause_the_values_and_the_source_lines(On engine)
    {
        using var box = WithFebruary(engine);
        box.Wem("explain", "2010-02", "alpha", "spinning_reserve_cost")
            .Exits(0)
            .Says("-431,006.90", "9.9.2", "RC_2009_21", "(sourced)", "3.14.2 (assumed)", "1334 other intervals");

        // The second day's third interval is row 51 of the prices, under the header.
        var interval =
            box.Wem("explain", "2010-02", "ALPHA", "spinning_reserve_cost", "--interval", "2010-02-02/3").Exits(0)
            .Says("0.5 x 0.2 x 40 x (100 - 0 - 0.5 x 0) + 0 / 1344 = 400", "weight 232.5 / all weight 290");
        Assert.Matches(@"mcap 40 .*prices\.csv +52 ", interval.Output);

        box.Wem("explain", "2010-02", "BETA", "capacity_cost_refund", "--interval", "2010-02-02 08:30").Exits(0)
            .Says("161,280 / 12 / 1344 = 10", "SMALL, forced_outage: 6 x Y x 50 MW = 3,000", "outages.csv");
        box.Wem("explain", "2010-02", "ALPHA", "dispatch_instruction_payment", "--interval", "2010-02-03", "5")
            .Exits(0)
            .Says("(60 - 1 x 50) x (100 - 40) = 600");
        box.Wem("explain", "2010-02", "RETAIL", "commitment_outage_compensation")
            .Exits(0)
            .Says("= 0.00 - 1 x 1,000.00");
        box.Wem("explain", "2010-02", "RETAIL", "ircr", "--interval", "2009-01-05/1")
            .Exits(0)
            .Says("1.2 x 200 + 1.6 x (600 - 0)", "= 1,200 MW", "MILL, consumed_mwh 100");

        box.Wem("explain", "2010-02", "NOBODY", "spinning_reserve_cost").FailsPlainly(2, "It has one for ALPHA, BETA");
        box.Wem("explain", "2010-03", "ALPHA", "spinning_reserve_cost").FailsPlainly(3, "no published run");
    }

    [SkippableTheory]
    [BothEngines]
    public void The_parts_add_to_every_statement_line_even_when_both_caps_bind(On engine)
    {
        using var box = Loaded(engine);
        box.Load(
            "facility,capacity_year,capacity_credits_mw,special_price\nSMALL,2009,100,10",
            $"{T},participant,capa_mw,dsq_mw,msq_mw\n2010-02-04,1..20,BETA,33.3,0,0");
        box.Settle("2010-02");

        var parts = box.Warehouse.Report("statement_line").Rows.SelectMany(line =>
        {
            var question = new Question(Period.Parse("2010-02"), line.Text("participant"), line.Text("charge"));
            var table = box.Database.Read(session => Explainer.Explain(session, question))
                .Sections.SingleOrDefault(s => s.Heading.StartsWith("Parts", StringComparison.Ordinal))?.Table;
            Assert.Equal(line.Decimal("amount"), table?.Rows.Sum(part => part.Decimal("amount")) ?? 0);
            return table?.Rows ?? [];
        }).ToList();

        // SMALL's credits earn 1,000. Its 6,000 is capped at that, and 20 x 60 x 66.7 of Net STEM refund is capped
        // away.
        Assert.Equal(5_000m, parts.Single(p => p.Text("part") == "relief from the cap on SMALL").Decimal("amount"));
        Assert.Equal(
            80_040m,
            parts.Single(p => p.Text("part") == "relief from the Maximum Participant Refund").Decimal("amount"));
        Assert.All(
            parts.Where(p => p.Text("part") == "rounding"),
            rounding => Assert.InRange(rounding.Decimal("amount"), -0.06m, 0.06m));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_diff_splits_each_movement_by_cause(On engine)
    {
        using var box = WithFebruary(engine);
        box.Load(
            $"{Prices}\n2010-02-09,1,-290",
            $"{Outages}\n2010-02-02,1,SMALL,forced,0",
            $"{T},facility,sent_out_mwh\n2010-02-09,2,SMALL,0");
        box.Settle("2010-02", new() { RulesAsAt = new(2010, 1, 31) });

        // Prices: one interval's 400 is floored to 0, split 232.5 : 57.5. Generation: BETA's 79.31 of another moves to
        // ALPHA.
        // Rules: with no floor that first interval costs -2,900. Each part is the difference of two rounded totals.
        Assert.Equal(
            """
            participant,charge,previous_amount,amount,movement,prices,outages,generation,rules
            ALPHA,spinning_reserve_cost,-431006.90,-428440.52,2566.38,320.69,0.00,-79.31,2325.00
            BETA,capacity_cost_refund,-6000.00,-3000.00,3000.00,0.00,3000.00,0.00,0.00
            BETA,spinning_reserve_cost,-106593.10,-105859.48,733.62,79.31,0.00,79.31,575.00

            """.ReplaceLineEndings("\n"),
            box.Wem("diff", "1", "2", "--attribute", "--format", "csv").Exits(0).Output);
        box.Wem("diff", "1", "latest")
            .Exits(0)
            .Says("availability-2010 became availability-2006", "load 14", "load 15", "load 16");
        box.Wem("diff", "1", "1").Exits(0).Says("No statement line moved");
        Assert.Equal(0, box.Count("result.statement_line WHERE run_id < 0"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_run_verifies_after_revisions_and_not_after_tampering(On engine)
    {
        using var box = WithFebruary(engine);
        box.Settle("2010-03");
        box.Load($"{Outages}\n2010-02-02,1,SMALL,forced,99", "setting,value\nreserve_share_method,runway");
        box.Wem("load", box.Write("p.csv", $"{Prices}\n2010-02-01..2010-03-31,1..48,55"), "--replace").Exits(0);
        box.Settle("2010-02");
        box.Wem("verify", "1").Exits(0).Says("holds");
        box.Wem("verify", "2").Exits(0);

        box.Execute("""
            UPDATE result.reserve_share SET cost = cost + 0.000001
            WHERE run_id = 1 AND trading_date = '2010-02-09' AND interval_number = 7
            """);
        box.Wem("verify", "1").Exits(1).Says("result.reserve_share", "2010-02-09");
        box.Execute("""
            INSERT INTO result.statement_line
            SELECT * FROM result.statement_line WHERE run_id = 2 AND participant = 'BETA'
            """);
        box.Wem("verify", "2").Exits(1).Says("result.statement_line");
        box.Execute("UPDATE market.price SET mcap = 56 WHERE trading_date = '2010-02-09' AND retired_load_id IS NULL");
        box.Wem("verify", "3").Exits(1);
        box.Wem("verify", "4").FailsPlainly(2, "There is no run 4");
    }

    [SkippableTheory]
    [BothEngines]
    public void The_evidence_pack_has_the_differences_their_working_and_the_clauses(On engine)
    {
        using var box = Loaded(engine);
        box.Wem("reconcile", "2010-02").FailsPlainly(3, "no published run");
        box.Settle("2010-02");
        box.Wem("reconcile", "2010-02").FailsPlainly(3, "No operator statement");
        box.Load(
            $"{Statement}\n2010-02,BETA,spinning_reserve_cost,-106600\n2010-02,BETA,dispatch_instruction_payment,12.5");
        box.Wem("reconcile", "2010-02", "--tolerance", "6000").Exits(0);
        box.Wem("reconcile", "2010-02", "--out", box.At("pack.xlsx")).Exits(1);

        using var pack = new XLWorkbook(box.At("pack.xlsx"));
        Assert.Equal(
            [("ours_only", -6_000), ("operator_only", -12.5), ("both", 6.9)],
            pack.Worksheet("Differences")
                .RowsUsed()
                .Skip(1)
                .Select(row => (row.Cell(6).GetText(), row.Cell(5).GetDouble())));
        Assert.Equal(1_345, pack.Worksheet("Reserve working").RowsUsed().Count());
        Assert.Equal(3, pack.Worksheet("Outage working").RowsUsed().Count());
        Assert.Contains("4.26.1A(a)", pack.Worksheet("Clauses").Column(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Contains("greater_of", pack.Worksheet("Settings").Column(2).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal("operator-statement", pack.Worksheet("Source files").Column(3).LastCellUsed()!.GetText());
    }

    [SkippableTheory]
    [BothEngines]
    public void A_copy_keeps_loads_and_runs_so_that_they_still_verify(On engine)
    {
        using var source = Loaded(On.Embedded);
        using var target = new Sandbox(engine);
        source.Settle("2010-02");
        source.Load($"{Prices}\n2010-02-09,1,41.123456");
        source.Settle("2010-02");

        source.Wem("copy", "--to", target.Location).Exits(0);
        target.Wem("verify", "1").Exits(0);
        target.Wem("verify", "2").Exits(0);
        Assert.Equal(
            source.Wem("report", "adjustment", "--format", "csv").Output,
            target.Wem("report", "adjustment", "--format", "csv").Output);
        source.Wem("copy", "--to", target.Location).FailsPlainly(2, "already has loads");

        Assert.Equal(3, target.Settle("2010-03"));
        target.Wem("copy", "--to", target.At("back.duckdb")).Exits(0);
        target.Wem("verify", "3", "--db", target.At("back.duckdb")).Exits(0);
    }
}
