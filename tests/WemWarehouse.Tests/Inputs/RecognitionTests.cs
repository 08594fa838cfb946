using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Inputs.Reading;
using static WemWarehouse.Tests.Support.SmallMarket;

namespace WemWarehouse.Tests.Inputs;

/// <summary>Headers match by subset, so every new kind could take another's files.</summary>
public sealed class RecognitionTests
{
    [Fact]
    public void Each_template_is_known_as_its_own_kind() =>
        Assert.All(InputKinds.All, kind => Assert.Equal([KnownAs(kind)], Reader.Of(Templates.Csv(kind)).Kinds));

    [Fact]
    public void Each_layout_is_known_by_the_least_header_that_it_needs()
    {
        var layouts = Layout.All.Where(layout => layout is { Json: null, HasYearColumns: false, Across: null });
        Assert.All(layouts, layout =>
        {
            var header = string.Join(',', layout.Needed);

            // A span of RCOQs does not say how long its intervals are, so it is of the older kind.
            var isOlder = layout is { Kind.Name: "dispatch-obligations", Span: not null } && layout.Derives.Count > 1;
            Assert.Equal([isOlder ? "obligations" : KnownAs(layout.Kind)], Reader.Of(header).Kinds);
        });
    }

    [Fact]
    public void The_columns_of_a_later_kind_never_change_how_an_earlier_kind_is_known()
    {
        var laterHeadings =
            from layout in Layout.All
            where layout.Kind is { FirstRelease: > 1, TakesNoOtherColumn: false }
            where !layout.Needed.Contains("rcoq_mw") // which beside a Trading Interval is the older obligations
            select layout.Needed;
        Assert.All(laterHeadings, headings =>
        {
            // With a Trading Interval, that heading is the operator's for system-demand, which is as old as prices.
            var header = Prices.Split(',').Union(headings).Except(["operational_demand_mw"]).DistinctBy(Words.Bare);
            var read = Reader.Of(string.Join(',', header));
            Assert.True(read.Kinds is ["prices"], string.Join(' ', [.. header, .. read.Kinds, .. read.Problems]));
        });
    }

    [Fact]
    public void Two_kinds_of_one_release_are_still_ambiguous() =>
        Reader.Of($"{T},reference_price,stem_price").Refuses("fits reference-prices and stem-prices");

    [Fact]
    public void Meters_that_name_a_facility_and_a_loss_factor_are_meters() =>
        Reader.Of($"{Meters},facility,loss_factor\nM,P,tdl,2023-10-01,f,1.02")
            .Gives("M,2023-10-01,P,tdl,,1.02,false,F,,,");

    [Fact]
    public void A_week_and_a_participant_among_unknown_columns_are_not_an_unpaid_invoice()
    {
        Reader.Of("trading_week,participant\n2024-01-07,P").Gives("2024-01-07,P,0,,");
        Reader.Of("trading_week,participant,paid_date,note\n2024-01-07,P,,late").Gives("2024-01-07,P,0,,");
        Reader.Of("trading_week,participant,note\n2024-01-07,P,5").Refuses("also needs paid_date");
        Reader.Of("trading_week,trading_date,participant,charge,operator_amount\n2024-01-07,2024-01-08,P,GST,5")
            .Gives("2024-01-08,P,gst,5,");
    }

    // The operator's Loss Factors have the columns of a user's own, so typed ones need --kind.
    private static string KnownAs(InputKind kind) => kind.Name == "published-loss-factors" ? "loss-factors" : kind.Name;
}
