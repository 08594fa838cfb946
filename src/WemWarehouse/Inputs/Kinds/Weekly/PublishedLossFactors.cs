using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;
using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs.Kinds.Weekly;

internal sealed class PublishedLossFactors : InputKind
{
    public override string Name => "published-loss-factors";

    public override string TableName => "published_loss_factor";

    public override string Summary =>
        "The Loss Factors in the operator's dispatch cases, each to the end of its year from 1 July. They stand "
        + "where loss-factors has none.";

    public override int FirstRelease => 3;

    public override Timing Timing => Timing.Span;

    public override bool IsPublished => true;

    public override bool NamesStrangers => true;

    public override Need Need => new() { IsStandIn = true };

    public override bool TakesNoOtherColumn => true;

    public override IEnumerable<string[]> NeedsOneOf => LossFactorParts.Alternatives;

    public override IReadOnlyList<Column> Columns { get; } =
    [
        Facility,
        FromDate.Like("2024-07-01"),
        LossFactor().Optional(),
        ToDate,
        .. LossFactorParts.Columns,
    ];

    public override IEnumerable<Layout> OperatorLayouts =>
    [
        new(this, "dispatch case")
        {
            Json = new("caseData", "facilityLossFactors") { Records = JsonRecords.First },
            Headings =
            {
                ["facility"] = "facilityCode",
                ["from_date"] = "dispatchInterval",
                ["transmission_loss_factor"] = "transmissionLossFactor",
                ["distribution_loss_factor"] = "distributionLossFactor",
            },
            AlsoNeeds = ["transmissionLossFactor", "distributionLossFactor"],
            Rules = { ["from_date"] = new() { Translate = StartOfYearAt } },
        },
    ];

    /// <summary>Loss Factors change on 1 July, and did again when the weekly market began.</summary>
    public static DateOnly StartOfYear(DateOnly day) =>
        new[] { new(day.AddMonths(-6).Year, 7, 1), Period.WeeklyMarketStart }
            .Where(start => start <= day)
            .Max();

    public override RowFault? Check(RowValues row)
    {
        var first = DateOnly.FromDayNumber((int)row["from_date"]);
        if (row["to_date"] == RowBatch.Null)
            row["to_date"] = new DateOnly(Math.Min(first.AddMonths(-6).Year + 1, 9999), 6, 30).DayNumber;
        return LossFactorParts.Multiply(row);
    }

    private static string StartOfYearAt(string stamp) => Dates.Timestamp(stamp, out var time) is null && time.Year > 1
        ? Formats.Plain(StartOfYear(MarketTime.IntervalAt(time, MarketTime.IntervalMinutes).TradingDate))
        : stamp;
}
