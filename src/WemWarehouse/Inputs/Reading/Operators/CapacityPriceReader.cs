using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading.Operators;

/// <summary>
/// The operator's file has a row for each type of price, and the floor and ceiling on any one of them.
/// </summary>
internal sealed class CapacityPriceReader(ReadContext context) : RowReader(context)
{
    public const string PriceType = "Price Type";
    public const string Price = "Price ($)";

    private readonly int typeCell = context.Find(PriceType);
    private readonly Field price = context.Bind(context.Kind.ColumnNamed("standard_price"), Price);

    public static string? Combine(RowValues kept, RowValues next)
    {
        var disagrees = false;
        foreach (var (index, value) in next.Values.Index().Where(each => each.Item != RowBatch.Null))
        {
            if (kept.Values[index] == RowBatch.Null)
                kept.Values[index] = value;
            disagrees |= kept.Values[index] != value;
        }

        return disagrees ? "this row gives its year a second price, floor or ceiling. The first was kept." : null;
    }

    protected override void ReadRow()
    {
        ReadFields();
        if (Words.Standard(Sheet[typeCell].ToString()) is "reserve_capacity" or "peak_reserve_capacity")
            Row["standard_price"] = price.Read(Sheet);
        Emit();
    }
}
