using System.Collections.Concurrent;
using Hangfire;
using Hangfire.Storage;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Jobs;
using WemWarehouse.Schema;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Serving;

[Collection(Served.Collection)]
public sealed class JobTests
{
    private const string Ledger = "SELECT run_id, trading_month, status FROM report.dim_run ORDER BY run_id";

    [SkippableTheory]
    [BothEngines]
    public void Files_in_the_inbox_become_published_months_and_trouble_reaches_the_webhook(On engine)
    {
        using var box = new Sandbox(engine);
        var posts = new ConcurrentQueue<string>();
        using var hook = new LoopbackServer(async post => posts.Enqueue(await LoopbackServer.BodyOf(post)));
        var jobs = new JobSettings { Inbox = box.At("inbox"), Webhook = hook.Address };
        using var served = new Served(box.Location, jobs);
        box.WriteSmallMarket("inbox");
        var (odd, bad) = ($"{Prices}\n2012-08-01,1,9000", $"{Prices}\n2010-02-01,49,5");
        box.Write("inbox/both.zip",
            Inputs.Forms.Zip(("odd.csv", Inputs.Forms.Utf8(odd)), ("bad.csv", Inputs.Forms.Utf8(bad))));
        box.Write("inbox/statement.csv", $"{Statement}\n2010-02,RETAIL,commitment_outage_compensation,-999");

        Wait.Until(() => posts.Any(post => post.Contains("statement_differs", StringComparison.Ordinal)));
        Assert.Equal(["1,2010-02,published", "2,2010-03,published"], box.Rows(Ledger));
        Assert.Equal(FebruaryStatement, box.Published("2010-02"));
        Assert.Empty(Directory.GetFiles(box.At("inbox")));
        Assert.Equal(Files.Count + 1, Directory.GetFiles(box.At("inbox/loaded")).Length);
        var reason = File.ReadAllText(box.At("inbox/refused/both.zip.reason.txt"));
        Assert.Contains("line 2, column interval_number", reason, StringComparison.Ordinal);
        Assert.Contains("odd.csv: prices, 1 row.", reason, StringComparison.Ordinal);
        Assert.Contains(posts, post => post.Contains("file_refused", StringComparison.Ordinal));
        Assert.Contains(served.Log, line => line.Contains("\"9000\" is outside the usual", StringComparison.Ordinal));
        Assert.Equal(["RETAIL,-1"], box.Rows("SELECT participant, difference FROM report.reconciliation_difference"));

        // A revision republishes its month, and then the later one whose caps read it.
        box.Write("inbox/outages.csv", $"{Outages}\n2010-02-02,1,SMALL,forced,0");
        Wait.Until(() => box.Count("report.reconciliation_log") == 2);
        Assert.Equal(
            ["1,2010-02,superseded", "2,2010-03,superseded", "3,2010-02,published", "4,2010-03,published"],
            box.Rows(Ledger));
        Assert.True(File.Exists(box.At("inbox/loaded/outages (2).csv")));
    }

    [SkippableTheory]
    [BothEngines]
    public void Many_jobs_on_two_servers_after_a_killed_run_publish_each_month_once(On engine)
    {
        using var box = Loaded(engine);
        var request = WemWarehouse.Runs.RunRequest.From("2010-02", new());
        box.Database.Change(session => WemWarehouse.Runs.Settler.Open(session, request));
        using Served first = new(box.Location), second = new(box.Location);
        RunMonthEnd(first, second, first, second);
        Assert.Equal(["1,2010-02,abandoned", "2,2010-02,published", "3,2010-03,published"], box.Rows(Ledger));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_month_that_cannot_be_settled_waits_and_is_not_tried_again_until_something_changes(On engine)
    {
        using var box = WithFebruary(engine);
        box.Load($"{Prices}\n2010-02-09,1,\n2010-03-09,1,");
        using var served = new Served(box.Location);
        RunMonthEnd(served, served, served);
        Assert.Equal(["1,2010-02,published", "2,2010-02,failed"], box.Rows(Ledger));
        box.Wem("status").Says(
            "Run 2 could not publish it",
            "2010-03: availability needs prices: no price on 2010-03-09 interval 1");

        // A load from another process is noticed with no job queued by hand.
        box.Load($"{Prices}\n2010-02-09,1,41\n2010-03-09,1,40");
        Wait.Until(() => box.Count("runs.published_run WHERE run_id > 2") == 2);
    }

    [Fact]
    public void A_period_that_throws_is_recorded_and_holds_up_only_those_that_read_it()
    {
        using var box = Loaded(On.Embedded);
        box.Load(
            "trading_month,participant,commitment_compensation,outage_compensation\n2011-11,GENCO,100,0",
            "trading_month,participant,consumption_share\n2011-11,GENCO,1");

        // February's run, the first, meets a fault that no check foresees. March's caps read February.
        var scripts = ScriptLibrary.BuiltIn.All.Select(script => script.ObjectName == "settle.find_gaps"
            ? script with { Text = $"{script.Text}IF @run_id = 1\n    THROW 50000, 'Out of order.', 1;" }
            : script);
        var log = new List<string>();
        var settings = new JobSettings { Log = log.Add };
        using var alerts = new Alerts(settings);
        using var storage = new Hangfire.InMemory.InMemoryStorage();
        var faulty = new Database(box.Location, new(scripts));
        new MonthEndJob(faulty, settings, new(settings), alerts, new BackgroundJobClient(storage)).Run();

        Assert.Equal(
            ["2010-02,abandoned,Out of order.", "2011-11,published,"],
            faulty.Read(
                session => session.Rows("SELECT trading_period, status, message FROM report.dim_run ORDER BY run_id"))
                .Select(run => $"{run.Text("trading_period")},{run.Text("status")},{run.Text("message")}"));
        Assert.Contains("Settlement of 2010-02 stopped, and will be tried again: Out of order.", log);
        Assert.Contains("2010-03 waits for 2010-02, whose results it reads.", log);
    }

    [Fact]
    public void A_month_that_has_not_finished_and_a_stale_one_with_republishing_off_are_left()
    {
        using var box = WithFebruary(On.Embedded);
        box.Load($"{Prices}\n2010-02-09,1,41");

        // March's last Trading Day ends at 08:00 market time on 1 April, which is midnight UTC.
        var clock = new FixedClock { Now = new(2010, 3, 31, 23, 59, 0, TimeSpan.Zero) };
        using var served = new Served(box.Location, new() { RepublishesStale = false, Clock = clock });
        RunMonthEnd(served);
        Assert.Equal(("stale", "ready"), (box.Status("2010-02"), box.Status("2010-03")));
        clock.Now = clock.Now.AddMinutes(1);
        RunMonthEnd(served);
        Assert.Equal(("stale", "published"), (box.Status("2010-02"), box.Status("2010-03")));

        using var storage = served.Services.GetRequiredService<JobStorage>().GetConnection();
        Assert.Equal(new TimeSpan(1, 0, 0), Assert.Single(storage.GetRecurringJobs()).NextExecution!.Value.TimeOfDay);
    }

    [Fact]
    public void Nothing_is_published_while_a_file_is_still_arriving()
    {
        using var box = Loaded(On.Embedded);
        var arriving = box.Write("inbox/outages.csv.part", $"{Outages}\n2010-02-02,1..2,SMALL,forced,0");
        using var served = new Served(box.Location, new() { Inbox = box.At("inbox") });
        RunMonthEnd(served);
        Assert.Empty(box.Rows(Ledger));

        File.Move(arriving, box.At("inbox/outages.csv"));
        Wait.Until(() => box.Count("runs.published_run") == 2);
        Assert.Equal(2, box.Count("ops.run"));
        Assert.Contains("BETA,capacity_cost_refund,0", box.Published("2010-02"));
    }

    [Fact]
    public void A_file_whose_load_hits_a_fault_is_put_aside_and_the_next_one_loads()
    {
        using var box = new Sandbox();
        var documents = Inputs.Forms.Zip(("notes.pdf", [1]));
        var badPrices = Inputs.Forms.Utf8($"{Prices}\n2010-02-01,1,dear");
        box.Write("inbox/a.zip", Inputs.Forms.Zip(("a.csv", badPrices), ("b.zip", documents)));
        box.Write("inbox/b.csv", $"{Prices}\n2010-02-01,1,5");

        // Telling of the skipped document stands in for a defect in the reader.
        static void FaultyLog(string line) =>
            ArgumentOutOfRangeException.ThrowIfEqual(line.EndsWith("not a data file.", StringComparison.Ordinal), true);
        var settings = new JobSettings { Inbox = box.At("inbox"), Quiet = TimeSpan.Zero, Log = FaultyLog };
        using var alerts = new Alerts(settings);
        new InboxJob(box.Database, settings, new(settings), alerts).Run();
        Assert.Matches("(?s)\"dear\".*a fault in wem", File.ReadAllText(box.At("inbox/refused/a.zip.reason.txt")));
        Assert.Equal(1, box.Count("report.price"));
    }

    [Fact]
    public void A_file_is_ready_only_once_it_has_stopped_growing()
    {
        using var box = new Sandbox(isMigrated: false);
        var inbox = new Inbox(new() { Inbox = box.Folder, Quiet = TimeSpan.FromMilliseconds(200) });
        var file = box.Write("prices.csv", Prices);
        Assert.Empty(inbox.Ready());
        Thread.Sleep(250);
        File.AppendAllText(file, "2010-02-01,1,5\n");
        Assert.Empty(inbox.Ready());
        Thread.Sleep(250);
        Assert.Equal([file], inbox.Ready());
    }

    [Fact]
    public void The_real_command_serves_an_empty_warehouse_and_leaves_room_for_other_commands()
    {
        using var box = new Sandbox(isMigrated: false);
        using var serve = box.Start(["serve", "--urls", "http://127.0.0.1:0", "--inbox", "inbox"]);
        Wait.Until(() => Directory.Exists(box.At("inbox")));
        box.WriteSmallMarket("inbox");
        string March() => box.Wem("report", "statement_line", "--month", "2010-03").Exits(0).Output;
        Wait.Until(() => March().Contains("ALPHA", StringComparison.Ordinal), pollMilliseconds: 1_000);
        Assert.Equal(FebruaryStatement, box.Published("2010-02"));
        serve.KillAfter(TimeSpan.Zero);
        serve.Finish().Says("in memory", "Run 1 published 2010-02");
    }

    private static void RunMonthEnd(params Served[] hosts)
    {
        static string Enqueue(Served host) =>
            host.Services.GetRequiredService<IBackgroundJobClient>().Enqueue<MonthEndJob>(job => job.Run());

        var queued = hosts.Select(host => (host, Id: Enqueue(host))).ToList();
        foreach (var (host, id) in queued)
        {
            using var storage = host.Services.GetRequiredService<JobStorage>().GetConnection();
            Wait.Until(() => storage.GetJobData(id).State is "Succeeded" or "Failed");
            Assert.True(storage.GetJobData(id).State == "Succeeded", string.Join('\n', host.Log));
            Assert.Empty(storage.GetJobData(id).Job.Args);
        }
    }

    private sealed class FixedClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
