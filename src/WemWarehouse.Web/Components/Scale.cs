using System.Globalization;

namespace WemWarehouse.Web.Components;

/// <summary>A chart's axis, from one round number to another and always through zero.</summary>
internal sealed record Scale(decimal Low, decimal High, decimal Step)
{
    private static readonly decimal[] RoundSteps = [1, 2, 5, 10];

    public IEnumerable<decimal> Ticks =>
        Enumerable.Range(0, (int)((High - Low) / Step) + 1).Select(i => Low + (i * Step));

    public static Scale Over(IEnumerable<decimal?> values)
    {
        var all = values.OfType<decimal>().Append(0).ToList();
        var rough = Math.Max(all.Max() - all.Min(), 1) / 5;
        var power = (decimal)Math.Pow(10, Math.Floor(Math.Log10((double)rough)));
        var step = RoundSteps.Select(multiple => multiple * power).First(candidate => candidate >= rough);
        var low = Math.Floor(all.Min() / step) * step;
        var high = Math.Max(Math.Ceiling(all.Max() / step) * step, low + step);
        return new(low, high, step);
    }

    /// <summary>A coordinate.</summary>
    public static string N(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    public static string Short(decimal value)
    {
        var format = Math.Abs(value) switch
        {
            >= 1_000_000 => "0,,.#M",
            >= 1_000 => "0,.#k",
            >= 10 => "0",
            _ => "0.##",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public double Part(decimal value) => (double)((value - Low) / (High - Low));
}
