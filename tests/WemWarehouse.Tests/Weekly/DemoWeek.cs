namespace WemWarehouse.Tests.Weekly;

/// <summary>The demo's first week, published, in which every charge arises.</summary>
internal static class DemoWeek
{
    private static readonly Lazy<string> Written = new(() =>
    {
        var folder = Path.Combine(Sandbox.Root.FullName, "demo-week");
        using var box = new Sandbox(isMigrated: false);
        box.Wem("demo", "--out", folder, "--weeks", "1", "--facilities", "7", "--meters", "6").Exits(0);
        return folder;
    });

    private static readonly StartingPoint Settled = new(box =>
    {
        box.Wem("load", Folder).Exits(0);
        box.Settle(SmallWeeks.First);
    });

    public static string Folder => Written.Value;

    public static Sandbox Published(On engine) => Settled.NewSandbox(engine);
}
