namespace WemWarehouse.Tests.Support;

/// <summary>"wem demo" of one week, as a newcomer runs it. The tests that read what it leaves share it.</summary>
internal static class RunDemo
{
    private static readonly Lazy<(Sandbox Box, Outcome Outcome)> Made = new(() =>
    {
        var box = new Sandbox(isMigrated: false);
        using var process = box.Start(["demo", "--weeks", "1"]);
        return (box, process.Finish().Exits(0));
    });

    public static Outcome Outcome => Made.Value.Outcome;

    public static string At(string name) => Made.Value.Box.At($"wem-demo/{name}");
}
