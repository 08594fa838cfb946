namespace WemWarehouse.Benchmark;

/// <summary>Other work, against which a time is given as a ratio.</summary>
internal sealed record Yardstick(Work Work, string Name);

/// <summary>One row of the results.</summary>
internal sealed record Work(string Name, Func<Measure> Run)
{
    public const string Heading =
        "| Work | Seconds | Range | Peak GiB | MB stored | Ratio |\n|---|--:|--:|--:|--:|---|";

    private readonly List<Measure> measures = [];

    public string Row
    {
        get
        {
            var range = $"{measures.Min(m => m.Seconds):0.00}–{measures.Max(m => m.Seconds):0.00}";
            var peak = measures.Max(m => m.PeakGiB) is > 0 and var gib ? $"{gib:0.00}" : "";
            var stored = Median(m => m.StoredMB) is >= 0.05 and var mb ? $"{mb:0.0}" : "";
            var ratio = Yardstick is var (other, name) ? $"{Seconds / other.Seconds:0.00} × {name}" : "";
            return $"| {Name} | {Seconds:0.00} | {range} | {peak} | {stored} | {ratio} |";
        }
    }

    private Yardstick? Yardstick { get; init; }

    private double Seconds => Median(m => m.Seconds);

    public Work Against(Work other, string name) => this with { Yardstick = new(other, name) };

    public Work AgainstBaseline(Work baseline) => Against(baseline, "the baseline");

    public void Repeat() => measures.Add(Run());

    private double Median(Func<Measure, double> figure) =>
        measures.Select(figure).Order().ElementAt(measures.Count / 2);
}
