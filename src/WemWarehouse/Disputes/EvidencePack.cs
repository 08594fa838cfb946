using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Disputes;

/// <summary>A workbook to attach to a dispute: the differences, where they arise, their working and clauses.</summary>
internal sealed class EvidencePack(Session session, Reconciliation reconciliation, Confidence confidence)
{
    private const string ByInterval = "Our intervals";

    private static readonly Dictionary<string, string> Headings = new()
    {
        ["value"] = "Our value",
        ["operator_value"] = "Operator's value",
        ["operator_amount"] = "Operator's amount",
        ["dollars"] = "Dollars explained",
        ["interval_number"] = "Interval",
        ["trading_date"] = "Trading Day",
        ["sha256"] = "SHA-256",
        ["loaded_at"] = "Loaded at (UTC)",
    };

    private readonly int runId = reconciliation.RunId;

    public static void Write(Session session, Reconciliation result, Stream output) =>
        new EvidencePack(session, result, new(session, result.RunId, result.Participant)).Write(output);

    public void Write(Stream output)
    {
        var origins = new Origins(session, reconciliation);
        var disputed = reconciliation.Differences.Rows
            .Where(line => line.Text("present_on") != "operator_only")
            .Select(line => new Question(reconciliation.Period, line.Text("participant"), line.Text("charge"), runId))
            .Distinct()
            .Select(line => line with { Disputed = origins.MainInterval(line.Participant, line.Charge) })
            .ToList();
        var working = disputed.SelectMany(question => Explainer.Working(session, question))
            .GroupBy(sheet => sheet.Name, sheet => sheet.Table);

        using var pack = new Workbook { HeadingOf = name => Headings.GetValueOrDefault(name) ?? Labels.Of(name) };
        void Add(string name, Table table) => pack.Add(name, confidence.Of(table));
        pack.Add("Summary", confidence.Of(Summary(origins)));
        AddLines(pack, "Differences", Reconciliation.WithWhoIsOwed(reconciliation.Differences));
        if (reconciliation.Charge is not null)
            pack.Total("Differences", reconciliation.Differences, "amount", "operator_amount", "difference");
        foreach (var (title, rows) in reconciliation.Figures)
            Add(title, rows);
        if (origins.HasFigures)
            AddOrigins(pack, origins);
        if (reconciliation.Claimant is null)
            AddLines(pack, "All lines", reconciliation.Lines);
        if (disputed.Count > 0)
            AddIntervals(pack, disputed);
        pack.Add("Explanations", [.. disputed.Select(question => confidence.Of(Explainer.Explain(session, question)))]);
        foreach (var sheet in working)
            Add(sheet.Key, Table.Together(sheet));
        Add("Clauses", Clauses());
        Add("Settings", RunLedger.Settings(session, runId).Where(row => !NamesOthers(row)));
        Add("Source files", SourceFiles());
        pack.Save(output);
    }

    private static void Subtract(Workbook pack, string sheet, Table table, string ours, string theirs, int places) =>
        pack.Calculate(
            sheet,
            table,
            "difference",
            $"ROUND({Workbook.Letter(table, ours)}#-{Workbook.Letter(table, theirs)}#,{places})");

    private bool NamesOthers(Row setting) =>
        reconciliation.Participant is not null && setting.Text("setting") is "participants" or "network_operator";

    private void AddLines(Workbook pack, string sheet, Table lines)
    {
        pack.Add(sheet, confidence.Of(lines));
        Subtract(pack, sheet, lines, "amount", "operator_amount", places: 2);
    }

    private void AddOrigins(Workbook pack, Origins origins)
    {
        const string Sheet = "Figures that differ";
        var figures = confidence.Of(origins.Figures());
        pack.Add(Sheet, figures);
        Subtract(pack, Sheet, figures, "value", "operator_value", places: 12);

        var explained = reconciliation.DifferingLines.Select(line => origins.Inputs(line.Participant, line.Charge)
            .With("participant", _ => line.Participant)
            .With("charge", _ => line.Charge));
        if (explained.ToList() is [_, ..] tables)
            pack.Add("What each input explains", confidence.Of(Table.Together(tables)));
    }

    // The operator can add our intervals up again, and see that they make our lines.
    private void AddIntervals(Workbook pack, List<Question> disputed)
    {
        const string Sheet = "Our intervals added up";
        var parts = Table.Together(
            from line in disputed
            let whose = new { run_id = runId, participant = line.Participant, charge = line.Charge }
            select session.Call("explaining.list_parts", whose).Where(reconciliation.Covers));
        pack.Add(ByInterval, confidence.Of(parts));

        var lines = reconciliation.Differences.Where(line => line.Text("present_on") != "operator_only")
            .Without("operator_amount", "difference", "present_on");
        var sums = new Table(
            [.. lines.Columns, new("sum_of_our_intervals", typeof(decimal), 2)],
            [.. lines.Values.Select(row => (object?[])[.. row, 0m])]);
        string[] keys = ["participant", "charge", "trading_date"];
        var sum = Workbook.SumOfLike(ByInterval, parts, "amount", lines, [.. keys.Where(lines.Has)]);
        pack.Add(Sheet, sums);
        pack.Calculate(Sheet, sums, "sum_of_our_intervals", $"ROUND({sum},2)");
    }

    private Document Summary(Origins origins)
    {
        var run = RunLedger.Find(session, runId);
        var traced =
            from line in reconciliation.DifferingLines
            where origins.HasFigures
            select $"{line.Participant}, {line.Charge}. {origins.Summary(line.Participant, line.Charge)}";
        return new Document(reconciliation.Verdict)
            .Add(
                "",
                reconciliation.Claimant is null ? "" : Claimed(),
                $"Run {runId} used loads up to {run.Int("load_id")} and {RunLedger.RulesOf(run)}. "
                + $"\"wem verify {runId}\" recomputes it.",
                "The difference is our amount less the operator's. A positive amount is paid to the participant. "
                + "A line on one side only is 0 on the other.",
                "These figures are a recomputation, not an official statement. "
                + "The Clauses sheet says which rules are assumed.")
            .Add("Where the differences arise", [.. traced])
            .Add("Cautions", [.. reconciliation.AllCautions(session)]);
    }

    private string Claimed()
    {
        var claim = new Disagreement(session, reconciliation.Claimant!.Value);
        return $"This is the evidence for disagreement {claim.Id}, on {claim.Line}, and for nothing else. The claim is "
            + $"{Formats.Money(Math.Abs(claim.Today!.Decimal("difference")))}, owed to {claim.OwedTo}.";
    }

    private Table Clauses() => new Selection("explaining.applied_provision").OfRun(runId).OrderBy("sort_order")
        .Read(session)
        .Where(provision => provision.Text("calculation") == provision.Text("providing_calculation"))
        .Only("clause", "summary", "instrument", "basis", "assumption", "rule_version");

    private Table SourceFiles() => new Selection("explaining.source_file").OfRun(runId).OrderBy("load_id").Read(session)
        .Without("run_id")
        .Where(IsOwnOrCommon);

    private bool IsOwnOrCommon(Row file)
    {
        if (reconciliation.Participant is not { } participant)
            return true;
        var kind = InputKinds.Named(file.Text("kind"));
        var rows = new Selection(kind.Table).Where("load_id", file.Int("load_id"));
        return !SourceLines.HasOwner(kind) || SourceLines.Own(kind, rows, runId, participant).Any(session);
    }
}
