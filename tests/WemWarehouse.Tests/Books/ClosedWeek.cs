namespace WemWarehouse.Tests.Books;

/// <summary>
/// <see cref="SmallWeek"/>, published, with accounts. Each day GENCO is paid 9,600 for energy and 3,840 in STEM, and
/// pays 1,008 in fees: 12,432. February has three days before the week, which have no estimate, and 19 after it.
/// </summary>
internal static class ClosedWeek
{
    public const string Accounts =
        "item,account\naccrual,2150\nsettlement,1200\ngst,2300\nenergy_trading,4100\nother,4900";

    public const string Billed = "trading_week,participant,adjustment_number,invoice_date,invoice_amount,gst";

    private static readonly StartingPoint Settled = new(
        box =>
        {
            box.Load(Accounts);
            box.Settle(SmallWeek.Week);
        },
        SmallWeek.LoadedWeek);

    public static Sandbox Published(On engine) => Settled.NewSandbox(engine);

    public static Outcome Close(this Sandbox box, string month, params string[] options) =>
        box.Wem(["close", month, "--participant", "GENCO", .. options]);

    public static void Approve(this Sandbox box, string month)
    {
        box.Close(month).Exits(0);
        box.Close(month, "--approve", "--reason", "The first days came before our data").Exits(0);
    }

    public static List<string> Of(this Sandbox box, string view, string month, string columns) =>
    [
        .. box.Rows($"SELECT {columns} FROM report.{view} WHERE close_month = '{month}'").Order(StringComparer.Ordinal),
    ];
}
