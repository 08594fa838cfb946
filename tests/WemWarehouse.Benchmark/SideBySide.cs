namespace WemWarehouse.Benchmark;

/// <summary>Times another wem beside this one, in turns. The other writes the files, since it may be older.</summary>
internal sealed class SideBySide(Workbench bench, string otherProgram, int monthMeters)
{
    private const string Month = "2010-01";
    private const string Week = "2024-01-07";

    private readonly Workbench other = bench.For(otherProgram, "other");

    private string MonthReadings => other.At("month", $"meter-readings-{Month}.csv");

    private string WeekReadings => other.At("week", "weekly-meter-readings.csv");

    public void Run()
    {
        string[] month = ["--facilities", "100", "--meters", $"{monthMeters}", "--months", "1"];
        other.Wem.Run(["demo", "--out", "month", .. month]);
        other.Wem.Run(["demo", "--out", "nem12", "--nem12", .. month]);
        other.Wem.Run(
            "demo", "--out", "week", "--facilities", "100", "--meters", $"{monthMeters * 22 / 5}", "--weeks", "1");

        var turns =
            from pair in Works(other).Zip(Works(bench))
            from work in new[]
            {
                pair.First with { Name = $"{pair.First.Name}: the other" },
                pair.Second.Against(pair.First, "the other"),
            }
            select work;
        bench.Run("Beside another wem", [.. turns]);
    }

    private List<Work> Works(Workbench side)
    {
        side.Wem.Run(["load", .. Workbench.OtherFiles(MonthReadings), "--db", "side-month.duckdb"]);
        side.Derive("side-month-loaded", "side-month", "load", MonthReadings);
        side.Wem.Run("load", Path.GetDirectoryName(WeekReadings)!, "--db", "side-week.duckdb");
        side.Derive("side-own", "side-week", "load", side.Billing("MARRI_GENERATION"));
        side.Derive("side-own-settled", "side-own", "settle", Week);
        var nem12 = other.At("nem12", Path.GetFileName(MonthReadings));
        return
        [
            side.Timed("Load a month of readings", "side-month", "load", MonthReadings),
            side.Timed("Load the same as NEM12", "side-month", "load", nem12),
            side.Timed("Settle a week", "side-week", "settle", Week),
            side.Timed("Settle one generator's week", "side-own", "settle", Week),
            side.Timed("Settle that again", "side-own-settled", "settle", Week),
            side.Timed("Settle a month", "side-month-loaded", "settle", Month),
        ];
    }
}
