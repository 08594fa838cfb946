using static WemWarehouse.Inputs.Columns;

namespace WemWarehouse.Inputs;

/// <summary>Every kind of input file, declared once.</summary>
internal static class InputKinds
{
    public static InputKind Prices { get; } = new("prices", "price", Timing.Interval, "MCAP, in $/MWh.",
        [TradingDate, IntervalNumber, Price("mcap", "52.40")]);

    public static InputKind Generation { get; } = new("generation", "generation", Timing.Interval, "Each generator's sent-out energy.",
        [TradingDate, IntervalNumber, Facility, Quantity("sent_out_mwh", "104.5"), Flag("synchronised", "true").Optional("true")]);

    public static InputKind Outages { get; } = new("outages", "outage", Timing.Interval, "Outages. Only the type forced is refunded; no row means no outage.",
    [
        TradingDate, IntervalNumber, Facility,
        new Column("outage_type", ValueKind.Word, "forced") { UsualWords = ["forced", "planned", "consequential"] }.Key(),
        Quantity("outage_mw", "40").NotNegative(),
    ])
    { SettledRows = "outage_type = 'forced'" };

    public static InputKind CapacityCredits { get; } = new("capacity-credits", "capacity_credit", Timing.CapacityYear, "Each facility's Capacity Credits, and any special price in $/MW/year.",
        [Facility, CapacityYear, Quantity("capacity_credits_mw", "210").NotNegative(), CapacityPrice("special_price", "").Optional()]);

    public static InputKind SystemDemand { get; } = new("system-demand", "system_demand", Timing.Interval, "System demand, from which peak intervals are picked.",
        [TradingDate, IntervalNumber, Quantity("demand_mw", "2450").NotNegative()]);

    public static InputKind MeterReadings { get; } = new("meter-readings", "meter_reading", Timing.Interval, "Half-hourly meter data.",
    [
        TradingDate, IntervalNumber, Meter, Energy("consumed_mwh", "0.125"), Energy("generated_mwh", "0").Optional("0"), Code("quality", "A").Optional(),
        Code("generated_quality", "").Optional() with { IsInternal = true },
    ]);

    public static IReadOnlyList<InputKind> All { get; } =
    [
        new("facilities", "facility", Timing.Span, "Who holds each facility, and from when.",
        [
            Facility, FromDate, Participant.Required(),
            Choice("facility_type", "scheduled_generator", "non_scheduled_generator", "intermittent_generator", "dispatchable_load", "curtailable_load", "interruptible_load"),
            ToDate, Date("commissioned_date", "").Optional(),
        ])
        { Check = EndsAfterStart },
        CapacityCredits,
        new("capacity-years", "capacity_year", Timing.CapacityYear, "Each Capacity Year's prices in $/MW/year, and its Reserve Capacity Requirement.",
        [
            CapacityYear, CapacityPrice("reserve_capacity_price", "108000"), CapacityPrice("max_reserve_capacity_price", "142000").Optional(),
            Quantity("requirement_mw", "4600").NotNegative().Optional(), Quantity("peak_demand_mw", "4200").NotNegative().Optional(),
        ]),
        new("loss-factors", "loss_factor", Timing.Span, "Each facility's Loss Factor.", [Facility, FromDate, LossFactor(), ToDate]) { Check = EndsAfterStart },
        new("holidays", "holiday", Timing.Day, "Adds a public holiday, or with is_holiday false removes a built-in one.",
            [Date("holiday_date", "2011-10-28").Key(), Text("name", "Queen's Birthday").Optional(), Flag("is_holiday", "true").Optional("true")])
        {
            SettledRows = """
                holiday_date IN (SELECT trading_date FROM calendar.trading_day WHERE is_weekend = 0)
                AND is_holiday <> CASE WHEN holiday_date IN (SELECT b.holiday_date FROM calendar.holiday AS b) THEN 1 ELSE 0 END
                """,
        },
        new("settings", "setting", Timing.None, "The warehouse's choices where the rules allow more than one reading.",
            [Choice("setting", [.. Settings.Names]).Key(), Text("value", "blocks") with { TextType = "varchar(40)" }])
        { Check = Settings.Check, CanMakeStale = false },
        Prices,
        Generation,
        Outages,
        new("obligations", "obligation", Timing.Interval, "A facility's Reserve Capacity Obligation Quantity, where it is not the assumed one.",
            [TradingDate, IntervalNumber, Facility, Quantity("rcoq_mw", "200").NotNegative()]),
        new("stem-positions", "stem_position", Timing.Interval, "The quantities behind a participant's Net STEM Shortfall.",
            [TradingDate, IntervalNumber, Participant, Quantity("capa_mw", "190"), Quantity("dsq_mw", "150"), Quantity("msq_mw", "140")]),
        new("ancillary-parameters", "ancillary_parameter", Timing.Month, "The month's reserve margins and capacities.",
        [
            TradingMonth, Margin("margin_peak", "0.15"), Margin("margin_off_peak", "0.12"), Quantity("capacity_r_peak_mw", "220").NotNegative(),
            Quantity("capacity_r_off_peak_mw", "200").NotNegative(), Quantity("lfr_mw", "30").NotNegative(),
        ]),
        new("provider-reserve", "provider_reserve", Timing.Interval, "Spinning Reserve supplied under contract; no row means none.",
            [TradingDate, IntervalNumber, Provider, Quantity("spinning_reserve_mw", "42").NotNegative()]),
        new("provider-payments", "provider_payment", Timing.Month, "The month's payments under those contracts.",
            [TradingMonth, Provider, Dollars("spinning_reserve_payment", "65000"), Dollars("load_following_payment", "0")]),
        new("reserve-shares", "reserve_share", Timing.Interval, "The operator's Reserve_Share, used in place of generation.",
            [TradingDate, IntervalNumber, Participant, Share("reserve_share", "0.085")]),
        new("dispatch-instructions", "dispatch_instruction", Timing.Interval, "Dispatch Instructions. The highest revision settles.",
        [
            TradingDate, IntervalNumber, Facility, Whole("revision", "1", lowest: 0).Key() with { Default = "1" },
            Choice("purpose", "energy", "spinning_reserve", "load_following", "system_restart", "dispatch_support", "load_rejection"),
            Quantity("qualifying_mwh", "60"), Quantity("resource_plan_mwh", "50"),
            Quantity("balancing_support_mwh", "0").Optional("0"), Quantity("network_control_mwh", "0").Optional("0"),
            Price("applicable_price", "120").Optional(), Price("contracted_price", "").Optional(), Flag("exempt", "false").Optional("false"),
        ]),
        new("curtailments", "curtailment", Timing.Interval, "Instructions that reduced a Non-Scheduled Generator.",
        [
            TradingDate, IntervalNumber, Facility, Quantity("instructed_mwh", "10"),
            Quantity("estimated_reduction_mwh", "").Optional(), Quantity("resource_plan_mwh", "25").Optional(),
        ])
        { CanMakeStale = false },
        new("compensation", "compensation", Timing.Month, "Commitment and outage compensation owed to a participant.",
            [TradingMonth, Participant, Dollars("commitment_compensation", "12000"), Dollars("outage_compensation", "0")]),
        new("consumption-shares", "consumption_share", Timing.Month, "The operator's Consumption_Share, used in place of meter data.",
            [TradingMonth, Participant, Share("consumption_share", "0.21")]),
        new("meters", "meter", Timing.Span, "Who holds each meter, and its class.",
        [
            Meter, FromDate, Participant.Required(), Choice("load_class", "tdl", "ntdl", "intermittent", "notional"), ToDate,
            LossFactor().Optional("1"), Flag("from_notional", "false").Optional("false"),
        ])
        { Check = EndsAfterStart, Category = "load_class" },
        MeterReadings,
        SystemDemand,
        new("peak-intervals", "peak_interval", Timing.Month, "The operator's peak intervals, for the month being settled.",
            [TradingMonth, Choice("peak_set", "hot_season", "month").Key(), TradingDate with { Example = "2009-02-02" }, IntervalNumber])
        { Category = "peak_set" },
        new("intermittent-loads", "intermittent_load", Timing.Month, "Each Intermittent Load's own requirement.",
            [TradingMonth, Meter, Quantity("iilrcr_mw", "4.5").NotNegative()]),
        new("demand-side-management", "demand_side_management", Timing.Month, "A customer's agreed Demand Side Management.",
            [TradingMonth, Participant, Quantity("dsm_mw", "10").NotNegative()]),
        new("monthly-requirements", "monthly_requirement", Timing.Month, "The requirement where clause 4.28.11A modified it.",
            [TradingMonth, Quantity("requirement_mw", "4550").NotNegative(), Quantity("peak_demand_mw", "4150").NotNegative()]),
        new("ircr-ratios", "ircr_ratio", Timing.Month, "The operator's published ratios, used in place of computed ones.",
            [TradingMonth, Ratio("ntdl_ratio", "1.09"), Ratio("tdl_ratio", "1.45"), Ratio("total_ratio", "0.99")]),
        new("operator-statement", "operator_statement", Timing.Month, "The operator's statement, to reconcile against. A positive amount is paid to the participant.",
        [
            TradingMonth, Participant, Choice("charge", [.. Charges.All]).Key(), Number("amount", "-1250.75", 18, 2).Required(),
        ])
        { CanMakeStale = false },
        .. RegisterKinds.All.Select(kind => kind with { CanMakeStale = false }),
    ];

    public static InputKind Named(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name.Replace('_', '-'), StringComparison.OrdinalIgnoreCase))
        ?? throw WarehouseException.BadRequest($"There is no input kind \"{name}\". The kinds are {string.Join(", ", All.Select(k => k.Name))}.");

    private static RowFault? EndsAfterStart(RowValues row) => row["to_date"] != RowBatch.Null && row["to_date"] < row["from_date"]
        ? new("to_date", "is before from_date. Both days are included; leave to_date blank if it is open.")
        : null;
}
