using WemWarehouse.Engines;

namespace WemWarehouse.Runs;

/// <summary>Why a run's figures may not be the operator's. Whatever shows a figure shows these beside it.</summary>
internal sealed class Doubts
{
    public const string Assumed = "assumed";
    public const string Stale = "stale";

    private const int MostNamed = 20;

    private static readonly string[] GravestFirst =
        ["gap", Stale, "warning", "estimate", "amendment", "not_computed", Assumed];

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
        var ofWhole =
            from row in RunLedger.Warnings(session, runId)
            select new Doubt("warning", row.Text("warning"), row.Text("subject")) { IsOfWholeRun = true };
        var causes =
            new Selection("staleness.stale_cause", "reason").Where("published_run_id", runId).OrderBy("reason");
        var stale =
            from row in causes.Rows(session)
            select new Doubt(Stale, $"Run {runId} is stale, because {row.Text("reason")}", "");
        doubts = [.. ofLines, .. ofWhole, .. stale];
    }

    private Doubts(IEnumerable<Doubt> some) => doubts = [.. some];

    /// <summary>The sorts that hold for every run of a rulebook, and so say nothing of this one's data.</summary>
    public static string[] Standing { get; } = ["not_computed", Assumed];

    /// <summary>The sorts that there are, gravest first.</summary>
    public IEnumerable<string> Types => GravestFirst.Where(type => doubts.Exists(doubt => doubt.Type == type));

    public static string Sentence(string text, IEnumerable<string> subjects)
    {
        var named = subjects.Where(subject => subject.Length > 0).Distinct().ToList();
        var rest = named.Count > MostNamed ? $" and {named.Count - MostNamed} more (see the view run_warning)" : "";
        return named.Count == 0 ? $"{text}." : $"{text}: {string.Join(", ", named.Take(MostNamed))}{rest}.";
    }

    /// <summary>A run's own warnings already tell of its estimates and of later amendments.</summary>
    public Doubts OfRun() => new(doubts.Where(doubt => doubt.Type is not ("estimate" or "amendment")));

    public Doubts OfParticipant(string participant) =>
        new(doubts.Where(doubt => !doubt.IsOfWholeRun && (doubt.Participant ?? participant) == participant));

    public Doubts OfLine(string participant, string charge) =>
        new(OfParticipant(participant).doubts.Where(doubt => (doubt.Charge ?? charge) == charge));

    public Doubts Only(params string[] types) => new(doubts.Where(doubt => types.Contains(doubt.Type)));

    public IEnumerable<string> Lines(params string[] except) =>
        from doubt in doubts
        where !except.Contains(doubt.Type)
        orderby Array.IndexOf(GravestFirst, doubt.Type)
        group doubt.Subject by doubt.Text into alike
        select Sentence(alike.Key, alike);

    private sealed record Doubt(string Type, string Text, string Subject)
    {
        /// <summary>Null for every participant, and likewise for every charge.</summary>
        public string? Participant { get; init; }

        public string? Charge { get; init; }

        public bool IsOfWholeRun { get; init; }
    }
}
