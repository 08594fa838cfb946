using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>The declarations as views of constants under the schema rulebook, so that SQL can join to them.</summary>
internal sealed class DeclaredLists(Rulebook rulebook)
{
    private const string CalculationColumn = "calculation varchar(40)";
    private const string PeriodTypeColumn = "period_type varchar(5)";
    private const string KindColumn = "kind varchar(40)";
    private const string VersionColumn = "rule_version varchar(60)";

    public IEnumerable<Script> Scripts() =>
    [
        Calculations(), Needs(), Charges(), Checks(), Reads(), Settings(), Kinds(), Causes(), Sightings(),
        Versions(), Provisions(), VersionProvisions(), Caveats(),
    ];

    public static string NameOf(Cause cause) =>
        cause == Cause.OtherInputs ? "other_inputs" : cause.ToString().ToLowerInvariant();

    private static Script List(string name, string header, string[] columns, IEnumerable<object?[]> rows) =>
        Sql.Constants($"rulebook.{name}", header, columns, rows);

    private static Script Kinds() => List(
        "kind",
        "The input kinds, each with the cause under which a diff counts it.",
        [
            KindColumn, "cause varchar(20)", "is_by_interval bit", "is_by_day bit", "is_published bit", "is_own bit",
            "has_holder bit",
        ],
        from kind in InputKinds.All
        select new object?[]
        {
            kind.Name, NameOf(kind.Cause), kind.IntervalColumn is not null, kind.IsByDay, kind.IsPublished,
            kind.IsOwn, kind.HasHolder,
        });

    private static Script Causes() => List(
        "input_cause",
        "The groups of kinds, for each of which a scope has a pin.",
        ["cause varchar(20)"],
        Enum.GetValues<Cause>().Select(cause => new object?[] { NameOf(cause) }));

    private Script Calculations() => List(
        "calculation",
        "The calculations, and the weekly statement, whose rules a run pins in the same way.",
        [
            CalculationColumn, PeriodTypeColumn, "sort_order int", "is_supporting bit", "unused_reason varchar(200)",
            "source_figures varchar(40)", "source_use varchar(80)", "names_source_figures bit",
            "trigger_kind varchar(40)", "is_on_every_bill bit",
        ],
        rulebook.Pinned.Select(calculation => new object?[]
        {
            calculation.Name, calculation.Period, calculation.Listed, calculation.IsSupporting,
            calculation.Trigger?.Otherwise ?? "no other calculation needs it",
            calculation.Sources?.Figures, calculation.Sources?.Use,
            rulebook.ViewOf(calculation, Role.SourceFigure) is not null,
            calculation.AllReads.FirstOrDefault()?.Kind, calculation.Trigger?.IsOnEveryBill == true,
        }));

    private Script Needs() => List(
        "need",
        "What must be computed for each calculation: itself, and all that it needs, however indirectly.",
        [CalculationColumn, "needed_calculation varchar(40)"],
        from calculation in rulebook.Pinned
        from needed in rulebook.WithNeeds(calculation)
        select new object?[] { calculation.Name, needed.Name });

    private Script Charges() => List(
        "charge",
        "The charges, in the order of a statement.",
        [
            PeriodTypeColumn, "charge varchar(40)", "charge_name varchar(80)", CalculationColumn,
            "clause varchar(40)", "sort_order int", "leaves_market bit",
        ],
        Enum.GetValues<PeriodType>().SelectMany(type => rulebook.Of(type)
            .SelectMany(calculation => calculation.Charges.Select(charge => (calculation.Name, Charge: charge)))
            .Select((each, place) => new object?[]
            {
                type, each.Charge.Name, each.Charge.Title, each.Name, each.Charge.Clause, place + 1,
                each.Charge.LeavesMarket,
            })));

    private Script Checks() => List(
        "requirement",
        "What must hold for a run to be published.",
        [CalculationColumn, "check_name varchar(40)", "requirement varchar(200)"],
        from calculation in rulebook.Pinned
        from check in calculation.Checks
        select new object?[] { calculation.Name, check.Key, check.Value });

    private Script Reads() => List(
        "input",
        "The facts that each calculation reads over the whole of a span. A null subject or category stands for any.",
        [CalculationColumn, "span varchar(20)", KindColumn, "subject nvarchar(64)", "category varchar(40)"],
        from calculation in rulebook.Pinned
        from read in calculation.AllReads
        where read.Span != Calculation.Selected
        let isSetting = read.Kind == Read.SettingsKind
        select new object?[]
        {
            calculation.Name, read.Span, read.Kind, isSetting ? read.Word : null, isSetting ? null : read.Word,
        });

    private Script Settings() => List(
        "setting",
        "The settings. Runs of one type of period pin those of that type.",
        ["setting varchar(40)", PeriodTypeColumn, "default_value nvarchar(400)", "trial_value nvarchar(400)"],
        from subject in rulebook.Subjects
        from setting in subject.Settings
        select new object?[] { setting.Name, subject.Period, setting.Default, setting.TrialValue });

    private Script Versions() => List(
        "rule_version",
        "The dated versions of the rules, numbered in the order of writing. One that is replaced is only replayed.",
        [
            VersionColumn, CalculationColumn, "version_number int", "is_replaced bit", "could_move_any bit",
            "from_date date", "to_date date", "clause varchar(40)", "instrument varchar(60)", "basis varchar(10)",
            "summary varchar(400)",
        ],
        rulebook.Pinned.SelectMany(subject => subject.Versions.Select((version, place) => new object?[]
        {
            version.Name, subject.Name, place + 1, !subject.CurrentVersions.Contains(version),
            version.CouldMove is null, version.From, version.To, version.Clause, version.Instrument, version.Basis,
            version.Summary,
        })));

    private Script Provisions() => List(
        "provision",
        "Each provision that the warehouse implements: where it comes from, how sure that is, and where to find it.",
        [
            "market varchar(10)", "clause varchar(40)", "sort_order int", CalculationColumn, "instrument varchar(60)",
            "from_date date", "basis varchar(10)", "summary varchar(400)", "assumption varchar(400)",
            "overridden_by varchar(200)", "sql_object varchar(80)", "report_view varchar(40)",
        ],
        rulebook.Subjects.SelectMany(subject => subject.AllProvisions.Select((provision, place) => new object?[]
        {
            provision.From < Period.WeeklyMarketStart ? "monthly" : "weekly",
            provision.Clause,
            provision.Order ?? (100 * subject.Listed) + place,
            subject.Period is null ? null : subject.Name,
            provision.Instrument, provision.From, provision.Basis, provision.Summary, provision.Assumption,
            provision.OverriddenBy, provision.Sql, provision.View,
        })));

    private Script VersionProvisions() => List(
        "version_provision",
        "The provisions in force under each version.",
        [VersionColumn, "clause varchar(40)"],
        from version in rulebook.Pinned.SelectMany(subject => subject.Versions)
        from provision in version.Provisions
        select new object?[] { version.Name, provision.Clause });

    private Script Caveats() => List(
        "caveat",
        "The later amendments that are not at hand, and what is not computed. A null charge is the whole statement.",
        [
            "caveat varchar(60)", "caveat_type varchar(20)", "charge varchar(40)", "from_date date", "to_date date",
            "clause varchar(60)", "summary varchar(240)", "remedy varchar(140)",
        ],
        from caveat in rulebook.Subjects.SelectMany(subject => subject.Caveats)
        from charge in caveat.Charges.DefaultIfEmpty()
        select new object?[]
        {
            caveat.Name, caveat.Type, charge, caveat.From, caveat.To ?? DateOnly.MaxValue, caveat.Clause,
            caveat.Summary, caveat.Remedy,
        });

    private Script Sightings() => List(
        "sighting",
        "The kinds that make a period known. A month with only background data is looked back on, and not settled.",
        [PeriodTypeColumn, KindColumn, "is_own_data bit"],
        from type in Enum.GetValues<PeriodType>()
        from kind in rulebook.Of(type).SelectMany(c => c.AllReads).Select(r => InputKinds.Named(r.Kind)).Distinct()
        let isMonth = type == PeriodType.Month
        where kind.IsByDay || (isMonth && kind.Timing == Timing.Month)
        orderby type, kind.Name
        select new object?[] { type, kind.Name, !(isMonth && kind.IsBackground) });
}
