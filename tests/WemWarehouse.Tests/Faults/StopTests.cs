namespace WemWarehouse.Tests.Faults;

public sealed class StopTests
{
    [SkippableFact]
    public void A_service_that_is_stopped_in_a_run_finishes_that_one_and_starts_no_other()
    {
        Skip.If(OperatingSystem.IsWindows(), "Only its service manager can ask a Windows process to stop.");
        using var box = SmallMarket.Loaded(On.Embedded);
        var trace = box.Write("trace.txt", []);
        using var serve = box.Start(["serve", "--urls", "http://127.0.0.1:0"], ("WEM_TRACE", trace));

        Wait.Until(() => File.ReadAllText(trace).Contains("ops.run_pin (", StringComparison.Ordinal), 5);
        serve.AskToStop();

        serve.Finish().Exits(0).Says("Stopping", "Run 1 published 2010-02");
        Assert.Equal(["2010-02,published"], box.Rows("SELECT trading_period, status FROM report.dim_run"));
    }
}
