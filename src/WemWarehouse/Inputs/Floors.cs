namespace WemWarehouse.Inputs;

/// <summary>
/// When a figure is held against its neighbours, those up to <paramref name="Idle"/> are left out, and one below
/// <paramref name="LeastDoubted"/> is not doubted. Idle plant, floor prices and small sums all leap a hundredfold in
/// the ordinary way.
/// </summary>
internal sealed record Floors(decimal Idle, decimal LeastDoubted)
{
    public static Floors OfDollars { get; } = new(0, 10_000);

    public static Floors OfPlant { get; } = new(1, 400);

    public static Floors OfMarket { get; } = new(0, 1);
}
