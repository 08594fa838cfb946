using System.Text.RegularExpressions;

namespace WemWarehouse.Tests.Commands;

public sealed partial class UsageTests
{
    [Fact]
    public void Every_commands_help_has_an_example()
    {
        using var box = new Sandbox();
        var listing = box.Wem("--help").Exits(0).Output.Split("Commands:")[1];
        var commands = Command().Matches(listing).Select(match => match.Groups[1].Value).ToList();
        Assert.Equal(27, commands.Count);
        Assert.All(
            commands,
            command => box.Wem(command, "--help").Exits(0).Says($"Examples:{Environment.NewLine}  wem {command}"));
    }

    [Theory]
    [InlineData("setle", "setle")]
    [InlineData("settle", "PERIOD is missing")]
    [InlineData("settle February", "is not a month")]
    [InlineData("settle 2010-03..2010-02", "runs backwards")]
    [InlineData("settle 2010-02 --only reserve", "There is no calculation")]
    [InlineData("settle 2010-02 --from 2010-03-01", "is not a Trading Day of 2010-02")]
    [InlineData("settle 2010-02 --from 2010-02-09 --to 2010-02-08", "--from is after --to")]
    [InlineData("settle 2010-02 --set reserve_share_method", "NAME=VALUE")]
    [InlineData("settle 2010-02 --set reserve_share_method=equal", "blocks or runway")]
    [InlineData("load --replce x.csv", "There is no option --replce")]
    [InlineData("report prices", "There is no view")]
    [InlineData("report price --run 1", "There is no run 1")]
    [InlineData("report price --participant A", "has no participant")]
    [InlineData("report price --format pdf", "pdf")]
    [InlineData("report price --out wem.duckdb", "would overwrite a warehouse")]
    [InlineData("report price --out ", "The value after --out is blank")]
    [InlineData("template prices --out prices.xlsx", "This writes csv")]
    [InlineData("reconcile 2010-02 --tolerance lots", "The tolerance is an amount")]
    [InlineData("serve --urls http://0.0.0.0:0", "needs credentials")]
    [InlineData("serve --allow-host wem.example", "needs credentials")]
    [InlineData("serve --urls localhost", "--urls takes addresses")]
    public void Bad_usage_exits_2_and_makes_no_run(string command, string message)
    {
        using var box = new Sandbox();
        Assert.Empty(box.Wem(command.Split(' ')).Exits(2).Says(message).Output);
        Assert.Equal(0, box.Count("ops.run"));
    }

    [Fact]
    public void Looking_never_creates_a_warehouse()
    {
        using var box = new Sandbox(isMigrated: false);
        box.Wem("status").Exits(0).Says("There is no warehouse");
        box.Wem("report").Exits(0).Says("statement_line");
        box.Wem("template").Exits(0).Says("meter-readings");
        Assert.Empty(Directory.GetFiles(box.Folder));
    }

    [Fact]
    public void A_range_runs_in_order_and_stops_at_a_month_that_fails()
    {
        using var box = SmallMarket.Loaded(On.Embedded);
        box.Wem("settle", "2010-02..2010-05").Exits(3).Says(
            "Run 1 published 2010-02",
            "Run 2 published 2010-03",
            "Run 3 of 2010-04 failed",
            "later months were not run");

        var report = box.Wem("report", "statement_line", "--run", "latest", "--format", "csv");
        report.Exits(0).Says("Run 3 is failed");
        Assert.Single(report.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void The_demo_works_twice_and_keeps_out_of_a_users_warehouse()
    {
        using var box = new Sandbox();
        box.Load($"{SmallMarket.Prices}\n2010-02-01,1,5");
        Outcome Demo(params string[] more)
        {
            using var process = box.Start(["demo", "--months", "1", "--facilities", "1", "--meters", "1", .. more]);
            return process.Finish();
        }

        Assert.Equal(Demo().Exits(0).Says("spinning_reserve_cost", "wem serve").Output, Demo().Exits(0).Output);
        Demo("--db", box.Location).FailsPlainly(2, "not the demo's");
        Assert.Equal(1, box.Count("ops.file_load"));
        box.Wem("reconcile", "2010-01", "--db", box.At("wem-demo/wem.duckdb")).Exits(1).Says("1,250.00");
    }

    [Fact]
    public void The_demo_writes_no_file_where_one_of_a_users_would_be_lost()
    {
        using var box = new Sandbox(isMigrated: false);
        string[] demo = ["demo", "--out", box.At("mine"), "--months", "1", "--facilities", "1", "--meters", "1"];
        var own = box.Write("mine/outages.csv", "my own");
        box.Wem(demo).FailsPlainly(2, "outages.csv already exists");
        Assert.Equal("my own\n", File.ReadAllText(own));
        Assert.Equal(own, Assert.Single(Directory.GetFileSystemEntries(box.At("mine"))));

        File.Delete(own);
        Assert.Equal(box.Wem(demo).Exits(0).Output, box.Wem(demo).Exits(0).Output);
    }

    [Fact]
    public void The_demos_NEM12_holds_the_same_readings_as_its_CSV()
    {
        using var box = new Sandbox();
        box.Wem("demo", "--out", box.At("csv"), "--months", "1", "--meters", "3").Exits(0);
        box.Wem("demo", "--out", box.At("nem12"), "--months", "1", "--meters", "3", "--nem12").Exits(0);
        List<string> Readings(string folder)
        {
            var file = File.ReadAllBytes(box.At($"{folder}/meter-readings-2010-01.csv"));
            return Inputs.Reader.Of(file).Rows.ConvertAll(row => string.Join(',', row.Split(',')[..5]));
        }

        Assert.Equal(3 * 1_488, Readings("csv").Count);
        Assert.Equal(Readings("csv").Order(StringComparer.Ordinal), Readings("nem12").Order(StringComparer.Ordinal));
    }

    [GeneratedRegex(@"^  (\w+)", RegexOptions.Multiline)]
    private static partial Regex Command();
}
