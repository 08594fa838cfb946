namespace WemWarehouse.Tests.Support;

/// <summary>A warehouse that many tests start from. The embedded one is filled once, and then copied.</summary>
internal sealed class StartingPoint(Action<Sandbox> fill, Func<On, Sandbox>? earlier = null)
{
    private readonly Lazy<string> original = new(() =>
    {
        using var box = earlier?.Invoke(On.Embedded) ?? new Sandbox();
        fill(box);
        box.LetGo();
        var path = Path.Combine(Sandbox.Root.FullName, $"{Guid.NewGuid():N}.duckdb");
        File.Move(box.Location, path);
        return path;
    });

    public Sandbox NewSandbox(On engine)
    {
        if (engine == On.Embedded)
            return new(original);
        var box = earlier?.Invoke(engine) ?? new Sandbox(engine);
        fill(box);
        return box;
    }
}
