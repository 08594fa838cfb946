namespace WemWarehouse.Tests.Disputes;

/// <summary>
/// One week at $50. BREAM's STEAM sends out 30 MWh an interval. COBIA's SMELTER takes 10, so it pays 24,000 a day, and
/// DORY's notional meter takes 20. BREAM is paid 300 for NCESS in interval 1 of the 8th, of which COBIA bears 100.
/// The operator priced interval 17 of the 9th at $80, so it charges COBIA 300 more that day.
/// </summary>
internal static class DisputedWeek
{
    public const string Week = "2024-01-07";
    public const string Statement = "trading_date,participant,charge,operator_amount";
    public const string Figures = "trading_date,interval_number,subject,figure,operator_value";
    public const string Prices = "trading_date,interval_number,reference_price";

    private const string Always = "2024-01-07..2024-01-13,1..48";

    private static readonly StartingPoint Settled = new(Fill);

    public static string[] Line { get; } = [Week, "COBIA", "energy_trading"];

    public static Sandbox Published(On engine) => Settled.NewSandbox(engine);

    private static void Fill(Sandbox box)
    {
        box.Write("in/BREAM-plant.csv", "facility,from_date,participant,facility_type\n"
            + "STEAM,2023-10-01,BREAM,scheduled_facility");
        box.Write("in/prices.csv", $"{Prices}\n{Always},50");
        box.Wem("load", box.At("in")).Exits(0);
        box.Load(
            "facility,from_date,loss_factor\nSTEAM,2023-10-01,1",
            $"trading_date,interval_number,facility,sent_out_mwh\n{Always},STEAM,30",
            "meter,from_date,participant,load_class\nSMELTER,2023-10-01,COBIA,ntdl\nNOTIONAL,2023-10-01,DORY,notional",
            $"trading_date,interval_number,meter,consumed_mwh\n{Always},SMELTER,10",
            "trading_date,interval_number,participant,bilateral_mwh\n"
                + $"{Always},BREAM,0\n{Always},COBIA,0\n{Always},DORY,0",
            "trading_date,interval_number,participant,service,payment\n2024-01-08,1,BREAM,ncess,300",
            $"{Statement}\n2024-01-07..2024-01-08,COBIA,energy_trading,-24000\n2024-01-09,COBIA,energy_trading,-24300\n"
                + "2024-01-10..2024-01-13,COBIA,energy_trading,-24000\n2024-01-08,COBIA,ncess_cost,-100");
        box.Settle(Week);
    }
}
