namespace WemWarehouse.Inputs;

/// <summary>A Loss Factor may be written as its two parts, as the network operator publishes it.</summary>
internal static class LossFactorParts
{
    private const string Whole = "loss_factor";
    private const string Transmission = "transmission_loss_factor";
    private const string Distribution = "distribution_loss_factor";

    /// <summary>1, in the column's eight places.</summary>
    private const long One = 100_000_000;

    public static IEnumerable<Column> Columns =>
        from name in (string[])[Transmission, Distribution]
        select Inputs.Columns.LossFactor().Like("").Optional() with { Name = name };

    public static IEnumerable<string[]> Alternatives => [[Whole], [Transmission, Distribution]];

    /// <summary>Gives a blank Loss Factor the product of its parts. It stays blank unless both are given.</summary>
    public static RowFault? Multiply(RowValues row)
    {
        if (row[Whole] != RowBatch.Null || row[Transmission] == RowBatch.Null || row[Distribution] == RowBatch.Null)
            return null;
        row[Whole] = ((row[Transmission] * row[Distribution]) + (One / 2)) / One;
        return row[Whole] > 9 * One ? new(Transmission, "makes a Loss Factor of over 9. Correct it.") : null;
    }

    /// <summary>For a meter, where a blank part has no losses.</summary>
    public static RowFault? MultiplyOrOne(RowValues row)
    {
        var fault = Multiply(row);
        if (row[Whole] == RowBatch.Null)
            row[Whole] = Math.Max(row[Transmission], row[Distribution]) is >= 0 and var only ? only : One;
        return fault;
    }
}
