using WemWarehouse.Inputs;
using static WemWarehouse.Tests.Inputs.Headers;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

/// <summary>What a load notes in ops.load_change, from which stale periods are found.</summary>
public sealed class LoadChangeTests
{
    [SkippableTheory]
    [BothEngines]
    public void Each_timing_notes_the_days_that_its_rows_speak_for(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{D},service,clearing_price\n2024-01-08,5..7,rocof,1",
            "trading_date,daily_total,value\n2024-01-09,shared_cost,1",
            "trading_week,date_name,date\n2023-12-31,payment_date,2024-02-01",
            "exempt_code,from_date,to_date\nNETWORK,2023-10-01,2023-12-31",
            "facility,participant,facility_class\nF,P,scheduled_facility",
            "setting,value\npeak_day_ranking,daily_maximum",
            $"{Outages}\n2024-01-08,3,F,stem_planned,1\n2024-01-08,4,F,consequential,1",
            $"{T},interval_total,value\n2024-01-08,9,spare_mw,1",
            "capacity_year,scope,code,refunded\n2023,facility,F,1");
        Assert.Equal(
            [
                "dispatch-prices,2024-01-08,2024-01-08,1,,rocof,true",
                "dispatch-prices,2024-01-08,2024-01-08,2,,rocof,true",
                "daily-totals,2024-01-09,2024-01-09,,,shared_cost,true",
                "settlement-dates,2023-12-31,2024-01-06,,,,false",
                "rocof-exemptions,2023-10-01,2023-12-31,,NETWORK,,false",
                "facility-register,1900-01-01,9999-12-31,,F,scheduled_facility,false",
                "settings,1900-01-01,9999-12-31,,peak_day_ranking,,false",
                "outages,2024-01-08,2024-01-08,3,,stem_planned,true",
                "market-totals,2024-01-08,2024-01-08,9,,spare_mw,true",
                "opening-refunds,2023-10-01,2024-09-30,,,,false",
            ],
            Changes(box, fromLoad: 1));
    }

    [SkippableTheory]
    [BothEngines]
    public void An_open_ended_row_reaches_the_day_before_the_next_of_its_subject(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            $"{CreditChanges}\nA,2024-03-01,5\nB,2024-02-01,5",
            $"{CreditChanges}\nA,2024-01-01,7",
            "from_date,bank_bill_rate\n2024-01-01,4%\n2024-01-15,5%");
        Assert.Equal(
            [
                "credit-changes,2024-01-01,2024-02-29,,A,,false",
                "bank-bill-rates,2024-01-01,2024-01-14,,,,false",
                "bank-bill-rates,2024-01-15,9999-12-31,,,,false",
            ],
            Changes(box, fromLoad: 2));

        // B's one row is withdrawn, so all its later days change.
        box.Wem("load", box.Write("c.csv", $"{CreditChanges}\nA,2024-01-01,7\nA,2024-03-01,5"), "--replace").Exits(0);
        Assert.Equal(["credit-changes,2024-02-01,9999-12-31,,B,,false"], Changes(box, fromLoad: 4));
    }

    [Fact]
    public void Every_kind_that_a_run_reads_is_noted_and_no_other()
    {
        using var box = new Sandbox();
        box.Warehouse.Load(InputKinds.All.Select(kind => box.Write($"{kind}.csv", Forms.Utf8(Templates.Csv(kind)))));
        box.Wem("load", box.At("published-loss-factors.csv"), "--kind", "published-loss-factors").Exits(0);
        var noted = box.Rows("SELECT DISTINCT kind FROM ops.load_change");

        // The example holiday is a built-in one, and so changes nothing.
        var read = InputKinds.All.Where(kind => kind.CanMakeStale).Select(kind => kind.Name).Except(["holidays"]);
        Assert.Equal(read, noted.Order(StringComparer.Ordinal));
    }

    private static List<string> Changes(Sandbox box, int fromLoad) => box.Rows($"""
        SELECT kind, from_date, to_date, interval_number, subject, category, is_month_data
        FROM ops.load_change
        WHERE load_id >= {fromLoad}
        ORDER BY load_id, from_date, interval_number
        """);
}
