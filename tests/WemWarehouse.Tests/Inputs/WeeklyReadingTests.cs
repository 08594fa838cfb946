using static WemWarehouse.Tests.Inputs.Headers;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

public sealed class WeeklyReadingTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(6, 1)]
    [InlineData(7, 2)]
    [InlineData(288, 48)]
    public void Six_Dispatch_Intervals_make_a_Trading_Interval(int dispatchInterval, int interval) =>
        Reader.Of($"{Scada}\n2024-01-08,{dispatchInterval},a,-0.123456789")
            .Gives($"2024-01-08,{dispatchInterval},{interval},A,-0.123456789");

    // Midnight is 16 hours, or 192 Dispatch Intervals, into the Trading Day.
    [Theory]
    [InlineData("2024-01-08 08:00", "2024-01-08,1,1")]
    [InlineData("08/01/2024 07:55:00", "2024-01-07,288,48")]
    [InlineData("9/1/24 12:00 AM", "2024-01-08,193,33")]
    [InlineData("2024-01-08T08:35:00+08:00", "2024-01-08,8,2")]
    [InlineData("2024-01-08T00:05:00Z", "2024-01-08,2,1")]
    public void A_timestamp_gives_both_the_day_and_the_interval(string stamp, string time) =>
        Reader.Of($"{StampedScada}\n{stamp},A,5").Gives($"{time},A,5");

    [Fact]
    public void A_file_may_state_its_time_twice_if_the_two_agree() =>
        Reader.Of($"{Scada},interval_number,interval_start\n2024-01-08,7,A,5,2,2024-01-08 08:30")
            .Gives("2024-01-08,7,2,A,5");

    [Fact]
    public void Optional_figures_take_their_defaults_and_unknown_prices_stay_unknown()
    {
        Reader.Of($"{D},facility,service,enablement\n2024-01-08,1,A,RoCoF,14000")
            .Gives("2024-01-08,1,1,A,rocof,14000,1,0,,0,0,false");
        Reader.Of($"{D},facility,cleared_mw\n2024-01-08,1,A,-20").Gives("2024-01-08,1,1,A,-20,,0,false,");
        Reader.Of($"{T},participant,bilateral_mwh\n2024-01-08,1,P,3").Gives("2024-01-08,1,P,3,");
    }

    [Fact]
    public void A_blank_count_is_missing() =>
        Reader.Of("trading_month,non_interval_meters,net_connections\n2024-01,,-40")
            .Gives("2024-01,,-40")
            .Warns("loaded as missing");

    [Fact]
    public void Stamps_that_run_one_a_month_may_be_month_first() =>
        Reader.Of($"{StampedScada}\n01/02/2024 23:55,A,5\n01/03/2024 00:00,A,5").Warns("If they are month first");

    [Theory]
    [InlineData($"{Scada}\n2024-01-08,0,A,5", "column dispatch_interval: \"0\" is not a Dispatch Interval")]
    [InlineData($"{Scada}\n2024-01-08,289,A,5", "They run from 1 (08:00) to 288")]
    [InlineData($"{Scada}\n2024-01-08,,A,5", "column dispatch_interval: the value is blank")]
    [InlineData($"{Scada}\n2024-01-08,08:07,A,5", "\"08:07\" is not the start of a Dispatch Interval")]
    [InlineData($"{Scada},interval_number\n2024-01-08,2,A,5,2", "\"2\" disagrees with interval 1")]
    [InlineData($"{Scada},interval_start\n2024-01-08,1,A,5,2024-01-08 08:05", "It is the interval's end")]
    [InlineData($"{StampedScada}\n2024-01-08 08:02,A,5", "is not the start of a Dispatch Interval")]
    [InlineData($"{StampedScada}\n2024-01-08 08:05:30,A,5", "is not the start of a Dispatch Interval")]
    [InlineData($"{StampedScada}\n,A,5", "column interval_start: the value is blank")]
    [InlineData($"{StampedScada}\n01/13/2024 08:00,A,5", "is month first")]
    [InlineData($"{StampedScada}\n2204-01-08 08:00,A,5", "is outside the years")]
    [InlineData($"{StampedScada},trading_date\n2024-01-08 07:55,A,5,2024-01-08", "is in Trading Day 2024-01-07")]
    [InlineData("trading_week,participant\n2024-01-10,P", "is a Wednesday, and a Trading Week is named for its Sunday")]
    [InlineData("trading_week,participant\n2024-01-13,P", "Write 2024-01-07")]
    [InlineData("trading_week,participant,adjustment_number\n2024-01-07,P,4", "\"4\" is outside 0 to 3")]
    [InlineData("from_date,first_interval,last_interval\n2023-10-01,20,19", "\"19\" is before first_interval")]
    [InlineData("from_date,bank_bill_rate\n2023-10-01,4.35", "Write a fraction or a percentage")]
    [InlineData("trading_month,non_interval_meters,net_connections\n2024-01,0,5", "\"0\" is less than 1")]
    [InlineData("facility,participant,facility_class\nF,P,scheduled_generator", "Use one of scheduled_facility")]
    [InlineData($"{D},facility,service,enablement\n2024-01-08,1,A,energy,5", "\"energy\" is not known")]
    [InlineData($"{D},facility,service,enablement\n2024-01-08,1,A,rocof,-5", "\"-5\" is negative")]
    public void A_bad_value_is_named_with_its_remedy(string csv, string problem) => Reader.Of(csv).Refuses(problem);
}
