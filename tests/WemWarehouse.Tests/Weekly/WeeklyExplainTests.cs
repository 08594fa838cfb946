using System.Globalization;
using System.Text.RegularExpressions;
using static WemWarehouse.Tests.Weekly.SmallWeeks;

namespace WemWarehouse.Tests.Weekly;

public sealed partial class WeeklyExplainTests
{
    private static readonly string[] Schedules = ["sent_out_mwh", "loss_factor", "metered_mwh"];

    /// <summary>What a charge's formula rests on besides its own terms, without which it cannot be redone.</summary>
    private static readonly Dictionary<string, string[]> Operands = new()
    {
        ["energy_trading"] = Schedules,
        ["energy_uplift_cost"] = Schedules,
        ["regulation_cost"] = [.. Schedules, "cost_to_share"],
        ["contingency_raise_cost"] = ["risk_mw", "step_mw", "facilities_on_step", "greatest_mw", "cost_to_share"],
        ["contingency_lower_cost"] = [.. Schedules, "cost_to_share"],
        ["rocof_cost"] = ["cost_to_share"],
        ["system_restart_cost"] = Schedules,
        ["ncess_cost"] = Schedules,
        ["outage_compensation_cost"] = Schedules,
        ["targeted_capacity_cost"] = ["capacity_credits_mw", "bought_mw", "daily_price", "allocated"],
        ["shared_capacity_cost"] = ["capacity_credits_mw", "bought_mw", "daily_price", "all IRCRs"],
        ["capacity_cost_refund"] = ["Y = ", "summed_outage_mw", "cap_left"],
        ["market_fee"] = Schedules,
        ["regulator_fee"] = Schedules,
        ["coordinator_fee"] = Schedules,
    };

    [SkippableTheory]
    [BothEngines]
    public void Each_charge_is_explained_down_to_an_interval_and_its_source_lines(On engine)
    {
        using var box = DemoWeek.Published(engine);
        var files = Directory.GetFiles(DemoWeek.Folder).ToDictionary(file => Path.GetFileName(file), File.ReadAllLines);

        var largestLines = box.Warehouse.Report("weekly_statement_line").Rows
            .OrderByDescending(line => Math.Abs(line.Decimal("amount")))
            .DistinctBy(line => line.Text("charge"))
            .ToList();
        Assert.Equal(31, largestLines.Count);
        Assert.All(largestLines, line =>
        {
            string[] question = ["explain", First, line.Text("participant"), line.Text("charge")];
            var amount = line.Decimal("amount").ToString("N2", CultureInfo.InvariantCulture);
            var largest = Largest().Match(box.Wem(question).Exits(0).Says(amount, "Formula", "Clause ").Output);
            Assert.True(largest.Success, $"{question[^1]} has no largest part.");
            IsFilledIn(largest.Groups["working"].Value);

            var day = largest.Groups["day"].Value;
            var interval = largest.Groups["interval"].Success ? largest.Groups["interval"].Value : "1";
            var detail = box.Wem([.. question, "--interval", $"{day}/{interval}"]).Exits(0);
            detail.Says(largest.Groups["working"].Value);
            detail.Says(Operands.GetValueOrDefault(question[^1], []));
            CitesItsDay(detail.Output, day, files);
        });
    }

    private static void IsFilledIn(string working)
    {
        Assert.Matches(@"= -?[0-9,.]*[1-9]", working);
        Assert.DoesNotMatch("[{}]|missing|Nothing arose", working);
    }

    /// <summary>Each line that is cited is a row of its file, and is of the day if the file has days.</summary>
    private static void CitesItsDay(string output, string day, Dictionary<string, string[]> files)
    {
        var cited = SourceLine().Matches(output);
        Assert.NotEmpty(cited);
        Assert.All(cited, source =>
        {
            var lines = files[source.Groups["file"].Value];
            var number = int.Parse(source.Groups["line"].Value, CultureInfo.InvariantCulture);
            Assert.InRange(number, 2, lines.Length);
            if (lines[0].StartsWith("trading_date", StringComparison.Ordinal))
                Assert.StartsWith(day, lines[number - 1], StringComparison.Ordinal);
        });
    }

    [GeneratedRegex(@"The largest: (?<day>[0-9-]{10})( interval (?<interval>\d+).*)?\r?\n(?<working>(  .*\n)+)")]
    private static partial Regex Largest();

    [GeneratedRegex(@"(?<file>[a-z-]+\.csv) +(?<line>\d+) +\d+")]
    private static partial Regex SourceLine();
}
