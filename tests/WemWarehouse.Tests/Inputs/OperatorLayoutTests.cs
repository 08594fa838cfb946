using static WemWarehouse.Tests.Inputs.Headers;

namespace WemWarehouse.Tests.Inputs;

/// <summary>The market operator's CSV files of the weekly market.</summary>
public sealed class OperatorLayoutTests
{
    [Theory]
    [InlineData($"{OperatorScada}\n\"03/02/2024 07:55:00\",\"WIND_1\",0.25,", "2024-02-02,288,48,WIND_1,0.25")]
    [InlineData(
        "Trading Interval,Reference Trading Price,Failure Reason\n\"03/02/2024 07:30:00\",-40.5,",
        "2024-02-02,48,-40.5")]
    [InlineData(
        "Dispatch Interval,Operational Demand,Unscheduled Operational Demand\n03/02/2024 09:00:00,2100.5,2090",
        "2024-02-03,13,3,2100.5")]
    [InlineData(
        "Trading Date,Interval Number,Trading Interval,Trading Suspended,Clearing Price ($/MWh)\n"
            + "2024-02-03,2,2024-02-03 08:30:00,Y,61.2",
        "2024-02-03,2,61.2,true")]
    [InlineData($"{OperatorUplift}\n03/02/2024,04/02/2024 00:05:00,GT_1,12.5", "2024-02-03,194,33,GT_1,12.5")]
    [InlineData($"{OperatorUplift}\n03/02/2024,194,GT_1,12.5", "2024-02-03,194,33,GT_1,12.5")]
    public void They_load_unedited(string csv, string row) => Assert.Empty(Reader.Of(csv).Gives(row).Warnings);

    [Fact]
    public void Each_price_column_is_a_service_and_a_failure_reason_is_a_warning() =>
        Reader.Of($"{OperatorPrices}\n03/02/2024 08:05:00,-1000,1,2,3,1738,5,Solver timed out")
            .Gives(
                "2024-02-03,2,1,energy,-1000",
                "2024-02-03,2,1,regulation_raise,3",
                "2024-02-03,2,1,regulation_lower,1738",
                "2024-02-03,2,1,contingency_raise,1",
                "2024-02-03,2,1,contingency_lower,2",
                "2024-02-03,2,1,rocof,5")
            .Warns("line 2, column Failure Reason: \"Solver timed out\" is flagged");

    [Fact]
    public void A_blank_price_is_missing()
    {
        var read = Reader.Of($"{OperatorPrices}\n03/02/2024 08:00:00,,1,2,3,4,5,");
        Assert.Equal("2024-02-03,1,1,energy,", read.Rows[0]);
        read.Warns("column Energy Clearing Price: the value is blank");
    }

    [Fact]
    public void The_schedule_gives_two_kinds_and_a_blank_gives_no_row()
    {
        var read = Reader.Of($"{OperatorSchedule}\n03/02/2024 08:00,A,100,20,,,,\n03/02/2024 08:00,B,,,,,7,900");
        read.Gives(
            "2024-02-03,1,1,A,100,,0,false,",
            "2024-02-03,1,1,A,scheduled_raise,20,1,0,,0,0,false",
            "2024-02-03,1,1,B,regulation_lower,7,1,0,,0,0,false",
            "2024-02-03,1,1,B,rocof,900,1,0,,0,0,false");
        Assert.Equal(["dispatch-targets", "enablements"], read.Kinds);
    }

    [Theory]
    [InlineData("Participant Code,Facility Code,Facility Class")]
    [InlineData("participant,facility,facility_class")]
    public void The_register_leaves_out_networks_and_loads(string header) =>
        Reader.Of($"{header}\nP,L,Non-Dispatchable Load\nP,W,Semi-Scheduled Facility\nQ,N,Network")
            .Gives("W,P,semi_scheduled_facility");

    [Theory]
    [InlineData($"{OperatorUplift}\n04/02/2024,04/02/2024 00:05:00,GT_1,1", "is in Trading Day 2024-02-03")]
    [InlineData("Trading Interval,Reference Trading Price\n03/02/2024 08:05,5", "not the start of a Trading Interval")]
    [InlineData($"{OperatorPrices}\n03/02/2024 08:00,1,2,3", "stops before the column RoCoF Clearing Price")]
    [InlineData($"{OperatorSchedule}\n03/02/2024 08:00,A,100,x,,,,", "column Contingency Raise Schedule: \"x\"")]
    public void A_bad_value_is_named_under_the_operators_heading(string csv, string problem) =>
        Reader.Of(csv).Refuses(problem);
}
