using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Runs;

/// <summary>Why a run's figures may not be the operator's. Whatever shows a figure shows these beside it.</summary>
internal sealed class Doubts
{
    public const string Serious = "serious";
    public const string Unknown = "unknown";
    public const string Assumed = "assumed";
    public const string Stale = "stale";
    public const string SeriousLead = "Serious: ";

    private const string Warning = "warning";
    private const int MostNamed = 20;

    private static readonly string[] GravestFirst =
        [Serious, "gap", Stale, Unknown, Warning, "estimate", "absent", "amendment", "not_computed", Assumed];

    private readonly List<Doubt> doubts;

    public Doubts(Session session, int runId)
    {
        var ofLines =
            from row in new Selection("cautions.line_doubt").OfRun(runId).OrderBy("doubt", "subject").Rows(session)
            select new Doubt(row.Text("doubt_type"), row.Text("doubt"), row.Text("subject"))
            {
                Participant = row["participant"] as string,
                Charge = row.Text("charge"),
            };
        var causes =
            new Selection("staleness.stale_cause", "reason").Where("published_run_id", runId).OrderBy("reason");
        var stale =
            from row in causes.Rows(session)
            select new Doubt(Stale, $"Run {runId} is stale, because {row.Text("reason")}", "");
        doubts = [.. ofLines, .. Warnings(session, runId), .. stale];
    }

    private Doubts(IEnumerable<Doubt> some) => doubts = [.. some];

    /// <summary>The sorts that hold for every run of a rulebook, and so say nothing of this one's data.</summary>
    public static string[] Standing { get; } = ["not_computed", Assumed];

    /// <summary>The sorts that may mean that money is wrong or left out, and so are never folded away.</summary>
    public static string[] Pressing { get; } = [Serious, "gap", Stale, Unknown];

    /// <summary>The sorts that there are, gravest first.</summary>
    public IEnumerable<string> Types => GravestFirst.Where(type => doubts.Exists(doubt => doubt.Type == type));

    /// <summary>Only what the run itself warned of, which costs less to find.</summary>
    public static Doubts WarningsOf(Session session, int runId) => new(Warnings(session, runId));

    public static bool IsSerious(string line) => line.StartsWith(SeriousLead, StringComparison.Ordinal);

    public static string Sentence(string text, IEnumerable<string> subjects, string whereListed = "")
    {
        var named = subjects.Where(subject => subject.Length > 0).Distinct().ToList();
        var rest = named.Count > MostNamed ? $" and {named.Count - MostNamed} more{whereListed}" : "";
        return named.Count == 0 ? $"{text}." : $"{text}: {string.Join(", ", named.Take(MostNamed))}{rest}.";
    }

    /// <summary>A run's own warnings already tell of its estimates, its unknown lines and later amendments.</summary>
    public Doubts OfRun() => new(doubts.Where(doubt => doubt.Type is not ("estimate" or "amendment" or Unknown)));

    public Doubts OfParticipant(string participant) =>
        new(doubts.Where(doubt => !doubt.IsOfWholeRun && (doubt.Participant ?? participant) == participant));

    public Doubts OfLine(string participant, string charge) =>
        new(OfParticipant(participant).doubts.Where(doubt => (doubt.Charge ?? charge) == charge));

    public Doubts Only(params string[] types) => new(doubts.Where(doubt => types.Contains(doubt.Type)));

    /// <summary>Without the plant, meters and participants that its notes name, some of which are others'.</summary>
    public Doubts Unnamed() =>
        new(doubts.Select(doubt => Pressing.Contains(doubt.Type) ? doubt : doubt with { Subject = "" }));

    public IEnumerable<string> Lines(params string[] except) =>
        from doubt in doubts
        where !except.Contains(doubt.Type)
        orderby Array.IndexOf(GravestFirst, doubt.Type)
        group doubt.Subject by (doubt.Type == Serious, doubt.Text) into alike
        select (alike.Key.Item1 ? SeriousLead : "") + Sentence(alike.Key.Text, alike, " (see the view run_warning)");

    // A serious warning is told once, from its lines, which know where its value is.
    private static List<Doubt> Warnings(Session session, int runId)
    {
        var noted = RunLedger.Warnings(session, runId);
        var traced = noted.Exists(row => row.Has("is_serious"))
            ? new Selection("cautions.traced_warning").OfRun(runId).OrderBy("warning", "subject").Rows(session)
            : [];
        var told = traced.Select(row => (row.Text("warning"), row.Text("subject"))).ToHashSet();
        var ofLines =
            from row in traced
            select new Doubt(row.Flag("is_serious") ? Serious : Warning, row.Text("warning"), Placed(row))
            {
                Participant = row.Text("participant"),
                Charge = row.Text("charge"),
            };
        var ofWhole =
            from row in noted
            where row["is_serious"] is not true && !told.Contains((row.Text("warning"), row.Text("subject")))
            select new Doubt(Warning, row.Text("warning"), row.Text("subject")) { IsOfWholeRun = true };
        return [.. ofLines, .. ofWhole];
    }

    /// <summary>Such as "MILL (99 on 2024-01-09, interval 3; readings.csv, line 7)".</summary>
    private static string Placed(Row warning)
    {
        string Part(string column, string lead) => warning.Has(column) ? lead + warning.Text(column) : "";
        var value = warning.Has("doubted_value") ? Formats.Figure(warning["doubted_value"]) : "";
        string[] details =
        [
            (value + Part("doubted_date", " on ") + Part("interval_number", ", interval ")).Trim(),
            Part("source_file", "") + Part("source_line", ", line "),
            Part("acknowledged_because", "acknowledged: "),
        ];
        var detail = string.Join("; ", details.Where(part => part.Length > 0));
        return detail.Length == 0 ? warning.Text("subject") : $"{warning.Text("subject")} ({detail})".TrimStart();
    }

    private sealed record Doubt(string Type, string Text, string Subject)
    {
        /// <summary>Null for every participant, and likewise for every charge.</summary>
        public string? Participant { get; init; }

        public string? Charge { get; init; }

        public bool IsOfWholeRun { get; init; }
    }
}
