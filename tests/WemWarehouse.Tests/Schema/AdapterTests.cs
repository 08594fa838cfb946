using System.Numerics;
using CsCheck;
using Dapper;
using WemWarehouse.Engines.Embedded;
using WemWarehouse.Engines.Embedded.Adapter;
using WemWarehouse.Reports;

namespace WemWarehouse.Tests.Schema;

public sealed class AdapterTests
{
    [Theory]
    [InlineData("SELECT 7 / 2 AS half;", "a division that is not the whole of a CAST to decimal")]
    [InlineData("SELECT CAST(1 AS float) AS f;", "the type float")]
    [InlineData("SELECT AVG(mcap) AS mean FROM market.price;", "the function AVG")]
    [InlineData("SELECT TOP 1 mcap FROM market.price;", "TopRowFilter")]
    [InlineData("WHILE 1 = 1 SELECT 1 AS one;", "WhileStatement")]
    [InlineData("DECLARE c CURSOR FOR SELECT 1 AS one;", "DeclareCursorStatement")]
    [InlineData("SELECT @undeclared AS v;", "VariableReference")]
    public void What_is_not_on_the_list_fails_with_its_file_and_line(string statement, string what)
    {
        var script = new WemWarehouse.Schema.Script(
            "db/x/settle.x.sql", $"CREATE OR ALTER PROCEDURE settle.x\nAS\n{statement}");
        var refusal = Assert.Throws<WarehouseException>(() => new EmbeddedDeployment().Commands(script).ToList());
        Assert.StartsWith(
            $"db/x/settle.x.sql, line 3: the embedded engine does not support {what}",
            refusal.Message,
            StringComparison.Ordinal);
    }

    [SkippableTheory]
    [BothEngines]
    public void A_quotient_is_exact_and_rounds_half_away_from_zero(On engine)
    {
        var random = new PCG(1, 2010);
        var dividends = Gen.Long[-999_999_999_999, 999_999_999_999];
        var divisors = Gen.Long[1_000, 9_999_999_999];
        long Pick(Gen<long> gen) => gen.Generate(random, null, out _);
        var drawn = Enumerable.Range(0, 200).Select(_ => (Pick(dividends), Pick(divisors)));
        (long A, long B)[] pairs = [(1, 8), (-1, 8), (2, 3), (5, 2_000_000_000_000), .. drawn];
        var values = pairs.Select((pair, i) =>
            $"({i}, {Formats.Plain(pair.A / 1e6m)}, {Formats.Plain(pair.B / 1e6m)})");
        var script = new WemWarehouse.Schema.Script("db/x.sql", $"""
            SELECT CAST(CAST(a AS decimal(31, 24)) / CAST(b AS decimal(13, 6)) AS decimal(24, 12)) AS q
            FROM (VALUES {string.Join(", ", values)}) AS v (n, a, b)
            ORDER BY n;
            """);

        using var box = new Sandbox(engine);
        var rows = box.Database.Read(session => session.Rows(session.Deployment.Commands(script).Single()));
        var expected = pairs.Select(pair =>
            Math.Sign(pair.A) * (((2 * BigInteger.Abs(pair.A) * 1_000_000_000_000) + pair.B) / (2 * pair.B)));
        Assert.Equal(expected, rows.Select(row => new BigInteger(row.Decimal("q") * 1e12m)));
    }

    [Fact]
    public void Long_division_agrees_with_big_integers_at_any_size_and_sign()
    {
        var cases = Gen.Select(Gen.Long, Gen.Long[1, 1_000_000_000], Gen.Long.Where(b => b != 0), Gen.Int[-12, 24]);
        cases.Sample((a, times, b, shift) =>
        {
            BigInteger Quotient() => ExactArithmetic.Quotient((Int128)a * times, b, shift);

            var top = BigInteger.Abs(a) * times * BigInteger.Pow(10, Math.Max(shift, 0));
            var bottom = BigInteger.Abs(b) * BigInteger.Pow(10, Math.Max(-shift, 0));
            var size = ((2 * top) + bottom) / (2 * bottom);
            if (size < BigInteger.Pow(10, 38))
                Assert.Equal(size * Math.Sign(a) * Math.Sign(b), Quotient());
            else
                Assert.Throws<OverflowException>(() => Quotient());
        }, iter: 20_000);
    }

    [Fact]
    public void A_view_gives_another_program_the_digits_that_it_gives_wem()
    {
        var random = new Random(2024);
        decimal Figure() => random.NextInt64(-99_999_999_999, 99_999_999_999) / 1e6m;
        var pairs = Enumerable.Range(0, 200).Select(_ => (A: Figure(), B: Figure())).ToList();
        var values = pairs.Select((pair, i) => $"({i}, {Formats.Plain(pair.A)}, {Formats.Plain(pair.B)})");
        var script = new WemWarehouse.Schema.Script("db/x/ops.rounded.sql", $"""
            CREATE OR ALTER VIEW ops.rounded AS
            SELECT n, CAST(a * b AS decimal(18, 5)) AS product, CAST(a / b AS decimal(24, 12)) AS quotient
            FROM (VALUES {string.Join(", ", values)}) AS v (n, a, b);
            """);
        const string Query = "SELECT product, quotient FROM ops.rounded ORDER BY n";
        var expected = pairs.ConvertAll(pair => (
            Math.Round(pair.A * pair.B, 5, MidpointRounding.AwayFromZero),
            Math.Round(pair.A / pair.B, 12, MidpointRounding.AwayFromZero)));

        using var box = new Sandbox();
        box.Execute(new EmbeddedDeployment().Commands(script).Single());
        var own = box.Database.Read(session => session.Rows(Query));
        Assert.Equal(expected, own.Select(row => (row.Decimal("product"), row.Decimal("quotient"))));
        box.LetGo();
        using var plain = new DuckDB.NET.Data.DuckDBConnection($"DataSource={box.Location};ACCESS_MODE=READ_ONLY");
        Assert.Equal(expected, plain.Query<(decimal, decimal)>(Query));
    }

    [Fact]
    public void Text_stays_text_in_an_embedded_query()
    {
        string[] texts = ["", "O'Brien'); DROP TABLE ops.run; --", @"\' OR 1 = 1", "@other $other", "a\0'b", "é\n/*"];
        using var box = new Sandbox();
        Assert.All(texts, text => Assert.Equal(
            text,
            box.Database.Read(session => session.FirstRow("SELECT @text AS said", new { text, other = 1 }))!["said"]));
    }

    [Fact]
    public void Another_program_can_read_every_view_of_an_embedded_file()
    {
        using var box = SmallMarket.WithFebruary(On.Embedded);
        box.Settle("2010-03");
        box.LetGo();
        using var plain = new DuckDB.NET.Data.DuckDBConnection($"DataSource={box.Location};ACCESS_MODE=READ_ONLY");
        var rows = ViewCatalog.BuiltIn.Views.ToDictionary(
            view => view.Name,
            view => plain.Query($"SELECT * FROM report.{view.Name}").Count());
        Assert.Equal(2, rows["availability_cost"]);
        Assert.Equal(59 * 48 * 2, rows["reserve_share"]);
    }

    [SkippableTheory]
    [BothEngines("CAST(CAST(NULL AS decimal(9, 2)) / 3 AS decimal(9, 2))", "")]
    [BothEngines("CAST(1.5 / NULLIF(0, 0) AS decimal(9, 2))", "")]
    [BothEngines("CAST(-0.05 * 0.5 AS decimal(9, 2))", "-0.03")]
    [BothEngines("CAST(1.5 * -0.07 * 3 / (2 * 0.3) AS decimal(9, 2))", "-0.53")]
    [BothEngines("CAST(CAST(NULL AS decimal(9, 2)) * 3 AS decimal(24, 12))", "")]
    [BothEngines("CAST(CAST(0.125 AS decimal(24, 15)) + 1 AS decimal(9, 2))", "1.13")]
    [BothEngines("CAST(2.5 / -1 AS decimal(9, 0))", "-3")]
    [BothEngines("CAST(999999.5 AS decimal(12, 6)) * CAST(999999.5 AS decimal(12, 6))", "999999000000.25")]
    [BothEngines("CAST(-2.345 AS decimal(18, 2))", "-2.35")]
    [BothEngines("ROUND(CAST(2.345 AS decimal(24, 12)), 2)", "2.35")]
    [BothEngines("DATEADD(month, -3, CAST('2010-05-31' AS date))", "2010-02-28")]
    [BothEngines("DATEDIFF(day, CAST('2011-10-01' AS date), CAST('2012-10-01' AS date))", "366")]
    [BothEngines("CONCAT(N'O''Brien ', NULL, DATEFROMPARTS(2010, 2, 3))", "O'Brien 2010-02-03")]
    public void An_expression_means_the_same_on_both_engines(On engine, string expression, string expected)
    {
        using var box = new Sandbox(engine);
        var script = new WemWarehouse.Schema.Script("db/x.sql", $"SELECT {expression} AS x;");
        var sql = box.Database.Read(session => session.Deployment.Commands(script).Single());
        Assert.Equal([expected], box.Rows(sql));
    }
}
