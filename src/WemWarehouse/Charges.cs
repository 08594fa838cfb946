namespace WemWarehouse;

internal static class Charges
{
    public const string SpinningReserve = "spinning_reserve_cost";
    public const string CapacityRefund = "capacity_cost_refund";
    public const string Dispatch = "dispatch_instruction_payment";
    public const string Compensation = "commitment_outage_compensation";

    public static IReadOnlyList<string> All { get; } = [SpinningReserve, CapacityRefund, Dispatch, Compensation];
}
