using System.CommandLine;
using WemWarehouse.Demo;
using WemWarehouse.Demo.Story;
using WemWarehouse.Demo.Weekly;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class DemoCommand : Subcommand
{
    private const int UsualPeriods = 3;

    private readonly Option<string?> folder;
    private readonly Option<int?> facilities;
    private readonly Option<int?> meters;
    private readonly Option<int?> months;
    private readonly Option<bool> nem12;
    private readonly Option<int?> weeks;

    public DemoCommand()
        : base(
            "demo",
            "Settles a synthetic market under wem-demo. At its usual size, it then follows one retailer's own bill.",
            "",
            "--weeks 1",
            "--out sample --facilities 100 --meters 5000 --weeks 1")
    {
        folder = Option<string?>(
            "--out", "Only write the input files, into this folder. Without --weeks, they are the months'.", "DIR");
        facilities = Option<int?>("--facilities", "Default: 12.", "N");
        meters = Option<int?>("--meters", "Default: 24.", "N");
        months = Option<int?>("--months", "From 2010-01. Default: 3, or none with --weeks.", "N");
        nem12 = Option<bool>("--nem12", "Write the meter readings as NEM12.");
        weeks = Option<int?>("--weeks", "From 2024-01-07. Default: 3, or none with --months or --out.", "N");
    }

    public override int Run(Invocation call)
    {
        var (weekly, monthly) = Markets(call);
        var asNem12 = call.Get(nem12);
        if (call.Get(folder) is { } path)
        {
            var count = DemoFolder.WriteWithoutLoss(path, call.Terminal.Progress, files =>
            {
                if (weekly is not null)
                    new WeeklyInputs(weekly, files).Write(asNem12);
                if (monthly is not null)
                    new DemoInputs(monthly, files).Write(asNem12);
            });
            call.Terminal.Print($"Wrote {Formats.Counted(count, "file")} to {path}. Next: wem load {path}");
            return ExitCode.Done;
        }

        // WEM_DB is the user's own warehouse, so only --db can send the demo elsewhere.
        var location = call.NamedDatabase ?? DemoRun.DefaultDatabase;
        var warehouse = call.Open(location);
        var (week, month) = new DemoRun(warehouse, asNem12).Run(weekly, monthly);
        if (week is not null && call.Get(facilities) is null && call.Get(meters) is null)
        {
            call.Terminal.Print(new DemoStory(warehouse, week).Tell());
            call.Terminal.Print("");
        }

        var tour = new DemoTour(warehouse, location);
        call.Terminal.Print(
            weekly is null ? tour.OfMonths(monthly!, month!) : tour.OfWeeks(weekly, week!, monthly, month));
        return ExitCode.Done;
    }

    private (WeeklyMarket? Weekly, DemoMarket? Monthly) Markets(Invocation call)
    {
        var facilityCount = call.Get(facilities) ?? 12;
        var meterCount = call.Get(meters) ?? 24;
        var (weekCount, monthCount) = (call.Get(weeks), call.Get(months));
        if (weekCount is null && monthCount is null)
            (weekCount, monthCount) = (call.Get(folder) is null ? UsualPeriods : null, UsualPeriods);

        var weekly = weekCount is null ? null : new WeeklyMarket(facilityCount, meterCount, weekCount.Value);
        var monthly = monthCount is null ? null : new DemoMarket(facilityCount, meterCount, monthCount.Value)
        {
            RegisteredUntil = weekly is null ? null : DemoMarket.LastDayOfRules,
        };
        return (weekly, monthly);
    }
}
