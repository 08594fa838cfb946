using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Generator;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests.Schema;

/// <summary>The declarations, against the schema, the SQL and what is generated from them.</summary>
public sealed class DeclarationTests
{
    private static readonly ScriptLibrary Library = ScriptLibrary.BuiltIn;

    [Fact]
    public void The_generated_SQL_is_current()
    {
        var generation = new Generation(Library);
        Assert.Empty(generation.Faults());

        var stored = Library.All.Where(script => script.IsGenerated).ToHashSet();
        stored.SymmetricExceptWith(generation.Scripts());
        Assert.True(
            stored.Count == 0,
            $"Run \"dotnet run --project src/WemWarehouse.Generator\" for {stored.FirstOrDefault()?.Path}.");
    }

    [Theory]
    [InlineData("inputs.outage", "It reads outages, but does not declare it")]
    [InlineData("inputs.net_position", "It reads contract-positions, but does not declare it")]
    [InlineData("inputs.billing", "does not declare settings:participants")]
    [InlineData("market.fee_rate", "It reads market.fee_rate as it now stands")]
    [InlineData("result.stem_trade", "does not declare that it needs stem")]
    public void A_folder_that_reads_what_it_has_not_declared_is_refused(string source, string fault)
    {
        var scripts = Library.All.Select(script => script.ObjectName == "fees.gap"
            ? script with { Text = $"{script.Text.TrimEnd().TrimEnd(';')} UNION SELECT 1 FROM {source};" }
            : script);
        Assert.Contains(
            new Generation(new(scripts)).Faults(),
            found => found.Path == "db/calculations/weekly/fees/calculation.json"
                && found.Message.Contains(fault, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_input_kind_matches_its_table()
    {
        static string Definition(Column column)
        {
            var mayBeBlank = column.MayBeBlank
                || column.IsUnknownInOldRows
                || (column.Presence is Presence.Measurement or Presence.Optional && column.Default is null);
            return $"{column.Name} {column.SqlType} {(mayBeBlank ? "NULL" : "NOT NULL")}";
        }

        string[] lineage = ["load_id int NOT NULL", "source_line int NOT NULL", "retired_load_id int NULL"];
        var tables = new FinalTables(Library);
        var facts = tables.All.Where(table => table.Schema == "market").Select(table => table.Name);
        string[] channels = ["market.meter_channel", "market.channel_reading"];
        Assert.Equal(facts.Order(), InputKinds.All.Select(kind => kind.Table).Concat(channels).Order());
        Assert.All(InputKinds.All, kind => Assert.Equal(
            tables[kind.Table].Definitions.Order(),
            kind.Columns.Select(Definition).Concat(lineage).Order()));
    }

    [Theory]
    [InlineData("fees/calculation.json", "\"steps\"", "\"stepps\"", "stepps")]
    [InlineData("fees/calculation.json", "\"metering\"", "\"metring\"", "a calculation")]
    [InlineData("fees/calculation.json", "\"fee-rates\"", "\"fee-rate\"", "is not an input kind")]
    [InlineData("metering/calculation.json", "[\"registration\"]", "[\"fees\"]", "needs it in turn")]
    [InlineData("fees/explain.txt", "at: interval", "att: interval", "is not understood")]
    [InlineData("report.invoice.sql", "Grain: trading_week", "Grain: trading_weak", "no known tag")]
    [InlineData("report.invoice.sql", "Part of: the", "Prat of: the", "no known tag")]
    [InlineData("runs.pin.sql", "FROM ops.run_pin", "from Fees.Gap", "Only a calculation or a public view")]
    [InlineData(
        "availability/calculation.json", "{ \"mcap_floor\": 0 }", "{ \"mcap_flor\": 0 }", "not among the declared")]
    public void What_is_misspelt_is_refused_at_its_file_and_line(string file, string right, string wrong, string fault)
    {
        var script = Library.All.Single(each => each.Path.EndsWith($"/{file}", StringComparison.Ordinal));
        var found = FaultsWith(script, right, wrong).First(each => each.Path == script.Path);
        Assert.Contains(fault, found.Message, StringComparison.Ordinal);
        Assert.Contains(right, script.Text.Split('\n')[found.Line - 1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2010-01-31", "2010-01-30", "There is a hole: availability-2006 ends on 2010-01-30")]
    [InlineData("2010-01-31", "2010-02-01", "Two versions overlap")]
    [InlineData(", \"mcap_floor\": null", "", "availability-2006 gives no value for mcap_floor")]
    public void Versions_must_meet_and_be_whole(string right, string wrong, string fault)
    {
        var script = Library.At("db/calculations/monthly/availability/calculation.json")!;
        Assert.Contains(fault, FaultsWith(script, right, wrong).Single().Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("db/calculations/weekly/fees/fees.gaps.sql", "Nothing reads fees.gaps, and it has no role")]
    [InlineData("db/runs/fees.warning.sql", "It belongs in db/calculations/weekly/fees")]
    [InlineData("db/calculations/weekly/fees/fees.warning.sql", "A view in the role warning must select warning")]
    public void A_misspelt_role_or_a_file_out_of_place_is_refused(string path, string fault)
    {
        var view =
            new Script(path, $"-- A view.\nCREATE OR ALTER VIEW {Path.GetFileName(path)[..^4]} AS SELECT 1 AS one;");
        var found = new Generation(new([.. Library.All, view])).Faults().Single();
        Assert.Equal((path, 2), (found.Path, found.Line));
        Assert.Contains(fault, found.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("availability", "reserve_block")]
    [InlineData("refunds", "refund_multiplier")]
    [InlineData("dispatch", "dispatch_price")]
    public void Every_version_has_its_rows_in_the_table_that_hangs_from_it(string calculation, string table)
    {
        using var box = new Sandbox();
        Assert.Equal(
            Rulebook.BuiltIn.Named(calculation).Versions.Select(version => version.Name).Order(),
            box.Rows($"SELECT DISTINCT rule_version FROM rulebook.{table}").Order());
    }

    [Fact]
    public void Every_charge_has_an_explanation_that_names_only_what_exists()
    {
        using var box = new Sandbox();
        foreach (var calculation in Rulebook.BuiltIn.Calculations)
        {
            var passages = Passage.Of(Rulebook.BuiltIn, calculation);
            var charges = calculation.Charges.Select(charge => charge.Name).ToList();
            Assert.Empty(passages.SelectMany(passage => passage.Charges).Except(charges));
            Assert.All(charges, charge => Assert.Contains(
                passages, passage => passage.Concerns(charge) && passage is { Lines.Count: > 0, View: not null }));
            box.Database.Read(session => passages.ConvertAll(passage => AssertBinds(session, calculation, passage)));
        }
    }

    private static List<DeclarationFault> FaultsWith(Script script, string right, string wrong)
    {
        Assert.Contains(right, script.Text, StringComparison.Ordinal);
        var edited = script with { Text = script.Text.Replace(right, wrong, StringComparison.Ordinal) };
        return new Generation(new(Library.All.Select(each => each == script ? edited : each))).Faults();
    }

    private static bool AssertBinds(Session session, Calculation calculation, Passage passage)
    {
        var columns = passage.View is null ? [] : new Selection(passage.View).ColumnNames(session);
        var named =
            passage.Lines.SelectMany(FormulaLine.ColumnsOf).Concat(passage.Order.Select(by => by.Split(' ')[0]));
        Assert.Empty(named.Except(columns).Except(calculation.Parameters.Keys));

        var sources = new SourceLines(new(session, 1, "NOBODY", ""), new(new(2024, 1, 7), 1));
        Assert.Empty(sources.Of(passage.Inputs).Rows);
        return true;
    }
}
