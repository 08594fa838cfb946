using WemWarehouse.Inputs.Reading;
using WemWarehouse.Inputs.Reading.Operators;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class CapacityPrices : InputKind
{
    public override string Name => "capacity-prices";

    public override string TableName => "capacity_price";

    public override string Summary =>
        "The operator's Reserve Capacity Price, and the floor and ceiling of the transitional price, in "
        + "$/MW/year. A price in capacity-years wins.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.CapacityYear;

    public override bool IsPublished => true;

    public override Need Need => new() { IsStandIn = true };

    public override IReadOnlyList<Column> Columns { get; } =
    [
        CapacityYear.Like("2024"),
        CapacityPrice("standard_price", "194783.54"),
        CapacityPrice("transitional_floor", "").Optional(),
        CapacityPrice("transitional_ceiling", "").Optional(),
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "capacity prices")
        {
            Headings =
            {
                ["transitional_floor"] = "Trans Floor ($)",
                ["transitional_ceiling"] = "Trans Ceiling ($)",
            },
            AlsoNeeds = [CapacityPriceReader.PriceType, CapacityPriceReader.Price],
            Derives = ["standard_price"],
            Reader = context => new CapacityPriceReader(context),
            Merge = CapacityPriceReader.Combine,
        },
    ];

    public override RowFault? Check(RowValues row) => row.IsLess("transitional_ceiling", "transitional_floor")
        ? new("transitional_ceiling", "is below the floor. Correct whichever is wrong.")
        : null;
}
