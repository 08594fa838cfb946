using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs;

/// <summary>The input kinds behind the registers. No settlement figure reads them.</summary>
internal static class RegisterKinds
{
    public static IReadOnlyList<InputKind> All { get; } =
    [
        new("standing-stem-pairs", "standing_stem_pair", Timing.Day, "A Standing STEM Submission's Price-Quantity Pairs. It stands until one with a later from_date.",
        [
            Participant, FromDate, IntervalNumber, Whole("pair_number", "1", lowest: 1).Key(),
            Price("price", "45").Required(), Quantity("quantity_mwh", "60").NotNegative().Required(),
        ]),
        new("standing-stem-fuels", "standing_stem_fuel", Timing.Day, "That submission's fuel declarations.",
            [Participant, FromDate, Facility, Choice("declaration", "dual_fuel", "ancillary_service").Key(), Choice("fuel", "liquid", "non_liquid")]),
        new("supply-capabilities", "supply_capability", Timing.Interval, "The Maximum Supply Capability, and whether the standing submission converted without adjustment.",
            [TradingDate, IntervalNumber, Participant, Quantity("maximum_supply_capability_mwh", "50").NotNegative(), Flag("converted", "false").Optional("false")]),
        new("loss-factor-requests", "loss_factor_request", Timing.Day, "Requests for a Loss Factor at a new connection point.",
        [
            Code("request", "LF-1").Key(), Participant.Required(), Code("connection_point", "NORTH_132"), Date("requested_date", "2010-02-01"),
            Flag("obtaining_access", "true"), Facility.Optional() with { Example = "" }, Flag("has_loss_factor", "false").Optional("false"),
        ]),
        new("loss-factor-bases", "loss_factor_basis", Timing.Day, "How each Loss Factor was determined.",
        [
            Code("connection_point", "NORTH_132").Key(), Date("determined_date", "2010-03-01").Key(),
            Choice("connection_type", "existing_facility", "new_facility", "non_dispatchable_load"), Choice("data_source", "meter_data", "other"),
            Whole("months_of_data", "12", lowest: 0).Optional(), Flag("network_operator_agreed", "false").Optional("false"),
            Flag("imo_agreed", "false").Optional("false"), Text("load_flow_package", "Network load flow model").Optional(),
        ]),
        new("outage-requests", "outage_request", Timing.Day, "Requests for on-the-day Opportunistic Maintenance, in market time.",
        [
            Code("request", "OM-1").Key(), Facility.Required(), TradingDate.Required(),
            Timestamp("starts_at", "2010-02-01 22:00"), Timestamp("ends_at", "2010-02-02 05:30"),
        ])
        { Check = row => row["ends_at"] <= row["starts_at"] ? new("ends_at", "is not after starts_at. Give the calendar date and the time of each.") : null },
        new("ancillary-contracts", "ancillary_contract", Timing.Day, "Ancillary Services Contracts, and what each pays for.",
        [
            Code("contract", "SR-1").Key(), Provider.Required(), Date("entered_date", "2009-07-01"), Flag("under_clause_3_11_8", "true"),
            Flag("pays_for_energy", "false"), Choice("availability_basis", "proportion", "fixed_price", "other"), Share("proportion", "0.9").Optional(),
        ]),
        new("alleged-breaches", "alleged_breach", Timing.Day, "Alleged breaches. The accused is a participant's code, or IMO.",
        [
            Code("breach", "B-1").Key(), Date("aware_date", "2010-02-01"), Code("accused", "GENCO"), Text("clause_breached", "7.10.1"),
            Text("description", "Output differed from the Resource Plan").Optional(), Date("notified_date", "").Optional(),
            Choice("notified_party", "imo", "clause_2_13_1_person").Optional() with { Example = "" },
        ])
        {
            Check = row => row["notified_date"] != RowBatch.Null && row["notified_date"] < row["aware_date"]
                ? new("notified_date", "is before aware_date. Correct one of them.")
                : null,
        },
        new("price-reviews", "price_review", Timing.Day, "Reviews of the Maximum Reserve Capacity Price. Each must assess gas_lateral, fixed_om and margin, and may add other items.",
        [
            Date("review_date", "2009-01-30").Key(), new Column("item", ValueKind.Word, "gas_lateral").Key(),
            Dollars("assessed_value", "3100000") with { IsFraction = true }, Text("note", "").Optional(),
        ]),
    ];
}
