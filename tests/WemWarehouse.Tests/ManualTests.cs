using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Tests;

/// <summary>The manual's pages that are made from the code.</summary>
public sealed class ManualTests
{
    private const string Generated =
        "<!-- Made from the code by ManualTests. Rewrite it with WEM_APPROVE=1 dotnet test. -->";

    [Fact]
    public void The_data_dictionary()
    {
        using var box = new Sandbox();
        var views = box.Database.Read(session => ViewCatalog.BuiltIn.Describe(session)
            .Where(view => view.Schema == "report")
            .OrderBy(view => view.Name, StringComparer.Ordinal)
            .ToList());
        var undescribed =
            from view in views
            from column in view.Columns
            where column.Meaning.Length == 0
            select $"{view.Name}.{column.Name}";
        Assert.Equal("", string.Join(' ', undescribed));

        var sections =
            from view in views
            let mark = ViewCatalog.BuiltIn.Named(view.Name).HasHistory ? " †" : ""
            let rows = view.Columns.Select(column => new[] { $"`{column.Name}`", column.Unit, column.Meaning })
            select $"## {view.Name}{mark}\n\n{view.Summary}\n\n{Markdown(["Column", "Unit", "Meaning"], rows)}";
        Repository.Approve("docs/data-dictionary.md", $"""
            # Data dictionary

            {Generated}

            Every view is in the `report` schema. One marked † shows each period's published run, and has a twin in
            `history` with every successful run, trials included. In a view of both weeks and months, a week's row
            has a null `trading_month`, and a month's a null `trading_week`, unless the row is of one day. On SQL Server,
            the same descriptions are the `MS_Description` extended properties.

            {string.Join("\n\n", sections)}
            """);
    }

    [Fact]
    public void The_input_kinds()
    {
        var sections =
            from kind in InputKinds.All
            let rows = Templates.Columns(kind).Values.Select(row => new[] { $"`{row[0]}`", $"{row[1]}", $"{row[2]}" })
            select $"## {kind.Name}\n\n{kind.Summary}\n\n{Markdown(["Column", "Need", "Values"], rows)}";
        var layouts =
            from layout in Layout.Operators
            let headings = layout.Lacking([]).Select(h => h.Contains(", ", StringComparison.Ordinal) ? h : $"`{h}`")
            select new[] { layout.Name, layout.Kind.Name, string.Join(", ", headings) };
        Repository.Approve("docs/inputs.md", $"""
            # Input kinds

            {Generated}

            `wem template KIND` writes any of these with an example row. [Files](files.md) says how they may be saved,
            and how they are revised. A column needs to be in the header unless it is optional or has a default.

            {string.Join("\n\n", sections)}

            ## The market operator's own files

            These load as published. Other columns are ignored, except that `Trading Interval` must be the interval's
            start. An outage's MW is the Ex-Post figure, or with a warning the Ex-Ante one where that is blank. In the
            credits file a blank is no credits.

            {Markdown(["File", "Read as", "Known by"], layouts)}
            """);
    }

    [Fact]
    public void The_clause_map()
    {
        using var box = new Sandbox();
        var weekly = box.Warehouse.Report("weekly_provision").Rows.ToList();
        var monthly = box.Warehouse.Report("provision").Rows.ToList();
        var versions = box.Warehouse.Query("""
            SELECT rule_version, clause, instrument, from_date, to_date, basis, summary
            FROM rulebook.rule_version WHERE is_replaced = 0 ORDER BY from_date DESC, rule_version
            """);
        var caveats = box.Warehouse.Report("caveat").Rows.GroupBy(caveat => caveat.Text("caveat")).ToList();
        string Caveats(string type, string heading, string column) => Markdown(
            [heading, "What", "Lines that say so", "Supply"],
            from caveat in caveats
            let first = caveat.First()
            where first.Text("caveat_type") == type
            let charges = first.Has("charge") ? Names(caveat.Select(row => row.Text("charge"))) : "The whole statement"
            select new[] { first.Text(column), first.Text("summary"), charges, first.Text("remedy") });

        Repository.Approve("docs/clauses.md", $"""
            # Clauses

            {Generated}

            Each provision has a basis. **Sourced**: a text at hand says it. **Inferred**: it is a reading of damaged or
            amended text, or of the operator's published figures. **Assumed**: it is in no text at hand.

            ## The weekly market, 2023-10-01 to 2027-09-30

            The source is an unofficial copy of the consolidated WEM Rules as at 29 April 2023, which set out the text
            that was to commence: `docs/April 2023` in the public repository EnerCloud-PoC/wem-rules-prototype. No later
            amendment's text is at hand.

            {Places(weekly)}

            ### What is assumed, and what replaces it

            {Assumptions(weekly)}

            ### Known later amendments

            These are known from secondary sources only. A run warns of each, and so do `status`, `explain` and the view
            `line_caution`.

            {Caveats("amendment", "From", "from_date")}

            ### Not computed

            {Caveats("not_computed", "Clause", "clause")}

            ## The monthly market, 2006-09-21 to 2012-06-30

            The sources are excerpts of five amending instruments: Amending Rules No. 2 (December 2006), RC_2008_19,
            RC_2008_24, RC_2008_38 and RC_2009_21. No other amendment is included. That rulebook ends when MCAP was
            retired, and no text of the years from then to the weekly market is at hand.

            {Places(monthly)}

            Of clause 6.17.6, only limb (b)ii is at hand; its other limbs are not paid. The qualifying quantity
            (6.17.8), the applicable price (6.17.7) and the Maximum Reserve Capacity Price are inputs. `curtailment` and
            `system_load` show any day that is loaded, even one before their clauses.

            ### What is assumed, and what replaces it

            {Assumptions(monthly)}

            ## Versions

            A month is settled under the versions in force on its first Trading Day, and each day of a week under its
            own. A calculation with none is skipped, never zero.

            {Markdown(["Version", "Clause", "Instrument", "From", "To", "Basis", "What"], Cells(versions))}
            """);
    }

    [Fact]
    public void The_calculations()
    {
        string Listed(PeriodType type) => Markdown(
            ["Calculation", "Skipped when", "Reads", "Also computes", "Steps"],
            from calculation in Rulebook.BuiltIn.Of(type)
            select new[]
            {
                $"[{calculation.Name}](../{calculation.Folder})",
                calculation.Trigger?.Otherwise ?? "no other calculation needs it",
                Names(calculation.AllReads.Select(read => read.Kind).Distinct().Order(StringComparer.Ordinal)),
                Names(calculation.Needs),
                Names(calculation.Steps),
            });
        var monthlyCharges =
            from calculation in Rulebook.BuiltIn.Of(PeriodType.Month)
            from charge in calculation.Charges
            select new[] { $"`{charge.Name}`", calculation.Name };
        var checks =
            from calculation in Rulebook.BuiltIn.Pinned
            from requirement in calculation.Checks.Values
            select new[] { calculation.Name, requirement };
        Repository.Approve("docs/calculations.md", $"""
            # Calculations

            {Generated}

            Each runs after those that it needs, and the statement is drawn up last. A change to what one reads
            makes a published period stale. [Settling](settling.md#ready-or-not) says what counts as a gap.

            ## Of a week

            {Listed(PeriodType.Week)}

            ## What each weekly charge needs

            In [one participant's own bill](own-bill.md). A charge with no totals is checked from its needs alone.
            `metering` is the kinds that the calculation of that name reads. A kind in brackets counts as nothing
            while it is absent.

            {Charges()}

            ## Of a month

            {Listed(PeriodType.Month)}

            {Markdown(["Charge", "Calculation"], monthlyCharges)}

            ## Checks that gate publication

            {Markdown(["Calculation", "What must hold"], checks)}

            A week need not net to 0 if it is run for some participants or calculations, rests on a supplied total, has
            contracts that do not net, or has a refund that nobody is eligible to get back.
            """);
    }

    private static string Charges()
    {
        static string Kind(string name) =>
            name != "metering" && InputKinds.Named(name.Split(':')[0]).Need.Otherwise is not null
                ? $"[`{name}`]"
                : $"`{name}`";
        var totals = Rulebook.BuiltIn.Calculations.SelectMany(each => each.Totals).ToDictionary();
        string Market(Charge charge) => string.Join(", ", Lineage.TotalsOf(charge)
            .SelectMany(total => totals[Lineage.NameOf(total)].Holds)
            .Select(name => name == "metering" ? "scada" : name)
            .Where(name => InputKinds.Named(name).IsPublished || name == "contract-payments")
            .Where(name => !InputKinds.Named(name).Need.IsStandIn)
            .Distinct()
            .Select(name => $"`{name}`"));
        return Markdown(
            ["Charge", "Calculation", "Needs", "And, to be checked", "Or the market's, to be estimated"],
            from calculation in Rulebook.BuiltIn.Of(PeriodType.Week)
            from charge in calculation.Charges
            let reads = charge.Reads.Where(name => !name.StartsWith("service-costs", StringComparison.Ordinal))
            let all = charge.ReadsAll.Select(name => $"everybody's {Kind(name)}")
            select new[]
            {
                $"`{charge.Name}`", calculation.Name, string.Join(", ", reads.Select(Kind).Concat(all)),
                Names(charge.Totals), Market(charge),
            });
    }

    private static string Places(List<Row> provisions) => Markdown(
        ["Clause", "What", "Instrument", "Applied from", "Basis", "SQL", "View"],
        provisions.Select(provision => new[]
        {
            provision.Text("clause"),
            provision.Text("summary"),
            provision.Text("instrument"),
            provision.Text("from_date"),
            provision.Text("basis"),
            Link(provision.Text("sql_object")),
            $"`{ViewCatalog.BuiltIn.Named(provision.Text("report_view")).Name}`",
        }));

    private static string Assumptions(List<Row> provisions) => Markdown(
        ["Clause", "Assumed or inferred", "Replace it with"],
        from provision in provisions
        where provision.Has("assumption")
        select new[] { provision.Text("clause"), provision.Text("assumption"), provision.Text("overridden_by") });

    private static string Link(string name)
    {
        var script = ScriptLibrary.BuiltIn.With(ScriptRole.Object).Single(each => each.ObjectName == name);
        return $"[{name}](../{script.Path})";
    }

    private static string Names(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private static IEnumerable<string[]> Cells(Table table) =>
        table.Values.Select(row => Array.ConvertAll(row, Formats.Plain));

    private static string Markdown(string[] headings, IEnumerable<string[]> rows)
    {
        string[][] lines = [headings, Array.ConvertAll(headings, _ => "---"), .. rows];
        return string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }
}
