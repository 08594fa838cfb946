using System.Collections.Concurrent;
using WemWarehouse.Engines;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Faults;

public sealed class ConcurrencyTests
{
    [SkippableTheory]
    [BothEngines]
    public void Two_migrations_then_two_loads_then_two_runs_at_once_give_a_correct_result(On engine)
    {
        using var box = new Sandbox(engine, isMigrated: false);
        void Twice(params string[] command)
        {
            using var first = box.Start(command, ("WEM_WAIT_SECONDS", "180"));
            using var second = box.Start(command, ("WEM_WAIT_SECONDS", "180"));
            first.Finish().Exits(0);
            second.Finish().Exits(0);
        }

        Twice("migrate");
        Twice("load", box.WriteSmallMarket());
        Assert.Equal(2 * Files.Count, box.Count("ops.file_load"));
        Assert.Equal(59 * 48, box.Count("market.price"));
        Twice("settle", "2010-02");
        Assert.Equal(
            ["1,superseded,", "2,published,1"],
            box.Rows("SELECT run_id, status, previous_run_id FROM report.dim_run ORDER BY run_id"));
        Assert.Equal(FebruaryStatement, box.Published("2010-02"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_load_during_a_run_does_not_change_it_and_a_reader_sees_none_of_it_until_it_commits(On engine)
    {
        using var box = Loaded(engine);
        box.Database.Change(session =>
        {
            using var runs = session.Lock(WorkLock.Run);
            var id = WemWarehouse.Runs.Settler.Open(session, WemWarehouse.Runs.RunRequest.From("2010-02", new()));
            box.Load($"{Prices}\n2010-02-01..2010-02-28,1..48,80");
            session.InTransaction(() =>
            {
                session.Call("runs.prepare_run", new { run_id = id });
                session.Call("settle.run", new { run_id = id });
                box.Load($"{Outages}\n2010-02-02,1,SMALL,forced,0");
                Assert.Empty(box.Published("2010-02"));
                Assert.Equal(["running"], box.Rows("SELECT status FROM report.dim_run"));
            });
            return id;
        });

        Assert.Equal(FebruaryStatement, box.Published("2010-02"));
        Assert.Equal("stale", box.Status("2010-02"));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_lock_that_is_held_can_be_asked_for_again_and_again(On engine)
    {
        using var box = new Sandbox(engine);
        box.Database.Change(holder => box.Database.Change(other =>
        {
            using (holder.Lock(WorkLock.Run))
                Assert.All(Enumerable.Range(0, 20), _ => Assert.Null(other.Lock(WorkLock.Run, wait: false)));
            using var freed = other.Lock(WorkLock.Run, wait: false);
            Assert.NotNull(freed);
            return freed;
        }));
    }

    [SkippableTheory]
    [BothEngines]
    public void A_command_that_waits_for_anothers_lock_says_so_and_then_does_its_work(On engine)
    {
        using var box = new Sandbox(engine);
        var file = box.Write("prices.csv", $"{Prices}\n2010-02-01,1,5");
        var told = new ConcurrentQueue<string>();
        var waiter = box.Database;
        waiter.Engine.Notify = told.Enqueue;
        var load = box.Database.Change(holder =>
        {
            using var loads = holder.Lock(WorkLock.Load);
            var waiting = new Thread(() => new Warehouse(waiter).Load([file]));
            waiting.Start();
            Wait.Until(() => !told.IsEmpty);
            Assert.Equal(0, box.Count("market.price"));
            return waiting;
        });

        load.Join();
        Assert.Equal(["Waiting for another command to finish: loads go one at a time."], told);
        Assert.Equal(1, box.Count("market.price"));
    }

    [Fact]
    public void A_second_process_waits_for_the_file_and_then_says_who_has_it()
    {
        using var box = new Sandbox();
        box.Database.Change(_ =>
        {
            using var impatient = box.Start(["status"], ("WEM_WAIT_SECONDS", "0"));
            return impatient.Finish().FailsPlainly(4, $"(PID {Environment.ProcessId})");
        });

        using var patient = box.Database.Change(_ =>
        {
            var process = box.Start(["status"]);
            Thread.Sleep(1_500);
            Assert.False(process.HasExited);
            return process;
        });
        patient.Finish().Exits(0);
    }
}
