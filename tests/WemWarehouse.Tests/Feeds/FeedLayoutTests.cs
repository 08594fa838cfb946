using WemWarehouse.Tests.Inputs;

namespace WemWarehouse.Tests.Feeds;

/// <summary>The rows that each of the operator's layouts gives.</summary>
public sealed class FeedLayoutTests
{
    private const string First = "2025-08-10T08:00:00+08:00";
    private const string OutageTimes = "CommencementInterval,EndInterval,FirstSubmissionDate";
    private const string Second = "2025-08-10T08:05:00+08:00";

    [Fact]
    public void A_facilitys_components_add_and_a_blank_is_unknown() => Reader.Of("""
        Trading Date,Facility Code,Component,Trading Interval,Rcoq DI1,Rcoq DI2,Rcoq DI3,Rcoq DI4,Rcoq DI5,Rcoq DI6
        2025-08-10,MIX,MIX_ESR_01,2025-08-10 08:30:00,1,2,3,4,5,6
        2025-08-10,MIX,MIX_NIGS_01,2025-08-10 08:30:00,10,10,10,10,10,
        """).Gives(
        "2025-08-10,7,2,MIX,11,1", "2025-08-10,8,2,MIX,12,2", "2025-08-10,9,2,MIX,13,3", "2025-08-10,10,2,MIX,14,4",
        "2025-08-10,11,2,MIX,15,5", "2025-08-10,12,2,MIX,,6");

    [Fact]
    public void Storage_intervals_end_at_the_start_of_the_last_and_components_that_differ_are_told() => Reader.Of("""
        Trading Date,Component,ESROI Trading Interval Start,ESROI Trading Interval End
        1/10/2026,A_ESR_01,16:30,20:00
        1/10/2026,B_ESR_01,17:30,21:00
        """).Gives("2026-10-01,18,25").Warns("line 3: this component's intervals differ");

    [Fact]
    public void The_peak_price_is_the_standard_one_from_2027() => Reader.Of("""
        Capacity Year,Price Type,Price ($)
        2027-28,Flexible Reserve Capacity,1
        2027-28,Peak Reserve Capacity,360700
        """).Gives("2027,360700,,");

    [Fact]
    public void An_outages_latest_version_is_kept_with_its_first_and_last_dispatch_interval() => Reader.Of($"""
        OutageNumber,OutageVersion,Facility,OutageType,Status,{OutageTimes},FacilityRAC
        7,2,GAS,Forced,Accepted,2025-08-11T07:55:00+08:00,2025-08-11T08:05:00+08:00,,5
        7,1,GAS,Forced,Accepted,2025-08-11T07:55:00+08:00,,,0
        """).Gives("7,2,GAS,forced,accepted,2025-08-11 07:55:00,2025-08-11 08:05:00,,5,2025-08-10,288,2025-08-11,2");

    [Fact]
    public void The_reserve_banks_table_is_in_per_cent() => Reader.Of("""
        F1 RATES,,
        Units,Per cent,Per cent
        Series ID,FIRMMCRTD,FIRMMBAB30D
        04-Jan-2024,4.35,4.31
        05-Jan-2024,4.35,
        """).Gives("2024-01-04,0.0431");

    [Fact]
    public void The_list_of_accreditations_is_not_taken_for_the_register() =>
        Reader.Of("Participant Code,Facility Code,Facility Class,Max Accredited RoCoF\nA,GAS,Scheduled Facility,1")
            .Refuses("FCESS accreditations");

    [Fact]
    public void A_trading_report_holds_three_kinds_wherever_their_lists_lie()
    {
        var name = new string('N', 70);
        var read = Reader.Of($$$"""
            {"data":{"other":"{{{new string('x', 100_000)}}}",
            "networkRiskCalculations":[{"networkRisks":[
              {"networkContingency":"{a, b}","networkRiskValue":-5,"associatedFacilityCodes":["G","H"]},
              {"networkContingency":"{{{name}}}1","networkRiskValue":9,"associatedFacilityCodes":[]},
              {"networkContingency":"{{{name}}}2","networkRiskValue":8,"associatedFacilityCodes":null}],
              "dispatchInterval":"{{{First}}}"}],
            "facilityRiskCalculations":null,
            "energyUpliftPricesAndUpliftPaymentMispricingTriggers":[{"dispatchInterval":"{{{Second}}}",
              "facilities":[{"facilityCode":"G","energyUpliftPrice":-0.0166666675,"upliftMispricingTrigger":1}]}]}}
            """);
        Assert.Equal(["facility-risks", "network-risks", "uplift-prices"], read.Kinds);
        Assert.Equal(["2025-08-10,1,1,{A, B},G,-5", "2025-08-10,1,1,{A, B},H,-5"], read.Rows[..2]);
        Assert.All(read.Rows[2..4], row => Assert.Matches("^2025-08-10,1,1,N{55}~[0-9A-F]{8},NONE,[89]$", row));
        Assert.Equal("2025-08-10,2,1,G,-0.016667,true", read.Rows[4]);
    }

    [Fact]
    public void A_nested_list_that_was_renamed_is_refused() =>
        Reader.Of($$$"""{"data":{"facilityRiskCalculations":[{"dispatchInterval":"{{{First}}}","risks":[]}]}}""")
            .Refuses("no record has facilityRisks");

    [Fact]
    public void Ncess_is_summed_by_the_half_hour()
    {
        static string Paid(string stamp, string amount) =>
            $$"""{"participantCode":"K","dispatchInterval":"{{stamp}}","amountPayable":{{amount}}}""";
        Reader.Of($$$"""{"data":{"ncessContractDetails":[{{{Paid(First, "1.5")}}},{{{Paid(Second, "2")}}}]}}""")
            .Gives("2025-08-10,1,K,ncess,3.5");
    }

    [Fact]
    public void A_price_that_is_not_published_is_no_price() => Reader.Of($$$"""
        {"data":{"referenceTradingPrices":[
        {"tradingInterval":"{{{First}}}","referenceTradingPrice":0,"isPublished":false},
        {"tradingInterval":"2025-08-10T08:30:00+08:00","referenceTradingPrice":70,"isPublished":true}]}}
        """).Gives("2025-08-10,2,70");

    [Theory]
    [InlineData("2024-01-07", "2023-10-01,0.99999999,2024-06-30")]
    [InlineData("2025-07-01", "2025-07-01,0.99999999,2026-06-30")]
    public void Only_a_cases_first_element_is_read_and_it_holds_for_its_year(string day, string expected)
    {
        string Case(string factor) => $$"""
            {"dispatchInterval":"{{day}}T08:00:00+08:00","facilityLossFactors":[
            {"facilityCode":"G","transmissionLossFactor":{{factor}},"distributionLossFactor":0.9999}]}
            """;
        Reader.Of($$$"""{"data":{"caseData":[{{{Case("1.0001")}}},{{{Case("2")}}}]}}""")
            .Gives($"G,{expected},1.0001,0.9999");
    }

    [Fact]
    public void A_day_of_solutions_is_one_file_in_which_the_primary_interval_counts_and_a_correction_wins()
    {
        var zip = Forms.Zip(
            ("S_202508100800.json", Solution(First, 1)),
            ("S_202508100800_AffectedDispatchInterval.json", Solution(First, 2)),
            ("S_202508100805.json", Solution(Second, 3)));
        Reader.Of(zip).Gives(
            "2025-08-10,1,1,G,contingency_raise,0.2", "2025-08-10,2,1,G,contingency_raise,0.3",
            "2025-08-10,1,1,2,9", "2025-08-10,2,1,3,9");
    }

    [Fact]
    public void A_correction_wins_though_it_is_loaded_first()
    {
        using var box = new Sandbox();
        var correction = box.Write("S_202508100800_AffectedDispatchInterval.json", Solution(First, 2));
        box.Wem("load", correction, box.Write("S_202508100800.json", Solution(First, 1))).Exits(0).Says("a correction");
        Assert.Equal(["2"], box.Rows("SELECT minimum_requirement FROM market.rocof_requirement"));
    }

    // 7-Zip packed it, with matches of a length that plain Deflate cannot write.
    [Fact]
    public void A_zip_may_use_Deflate64() => Reader.Of(Convert.FromBase64String("""
        UEsDBBUAAAAJAHePmV1OeRVJggEAAPQRAQAGAAAAZC5qc29u5MGxEQAQAASwXX4M2zgUGhqFO8sbJMlLr6emvKx9ZhspuTwej8fj
        8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6P
        x+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8
        Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px/vlyL0KwjAAReF3uaupxGJRsgkuzrqJ
        Q0gqBkr9aRSK5N0VR/dO5+MOl4OHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHNzEZnX1IXcrjPvjot2m4+Rwuuz63
        j5fvBrnjW/Gvyqm29bKyTWVXB7t21n43+x0ZhWts5bSR0f3p+5zyKLeYN+VUygdQSwECPwMVAAAACQB3j5ldTnkVSYIBAAD0EQEA
        BgAkAAAAAAAAACCApIEAAAAAZC5qc29uCgAgAAAAAAABABgA/RNJuZmU3QEAAAAAAAAAAAAAAAAAAAAAUEsFBgAAAAABAAEAWAAA
        AKYBAAAAAA==
        """)).Gives("2024-05-07,1,1,A,1.5");

    private static byte[] Solution(string primary, int figure)
    {
        static string Solved(string stamp, int figure) => $$$"""
            {"dispatchInterval":"{{{stamp}}}","facilityScheduleDetails":[{"facilityCode":"G","rocofPF":null,
            "contingencyRaisePF":0.{{{figure}}},"contingencyLowerPF":null,
            "regulationRaisePF":null,"regulationLowerPF":null}],
            "rocofControlRequirements":{"minimumRocofControlRequirement":{{{figure}}},"rocofControlRequirement":9}}
            """;
        var forecast = Solved("2025-08-10T09:00:00+08:00", 7);
        return Forms.Utf8($$$"""
            {"data":{"solutionData":[{{{forecast}}},{{{Solved(primary,
                figure)}}}],"primaryDispatchInterval":"{{{primary}}}"}}
            """);
    }
}
