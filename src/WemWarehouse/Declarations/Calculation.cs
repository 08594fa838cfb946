using System.Text.Json.Serialization;

namespace WemWarehouse.Declarations;

/// <summary>
/// What a folder under db/calculations declares in its calculation.json. Any other folder that has rules or settings
/// declares them in a subject.json.
/// </summary>
internal sealed record Calculation
{
    /// <summary>The name of the reads that the folder's dependency view picks out.</summary>
    public const string Selected = "selected";

    /// <summary>Tells an editor which keys there are.</summary>
    [JsonPropertyName("$schema")]
    public string? Schema { get; set; }

    /// <summary>The declaration's own file.</summary>
    [JsonIgnore]
    public string Path { get; set; } = "";

    /// <summary>The folder, such as db/calculations/weekly/fees.</summary>
    [JsonIgnore]
    public string Folder => Path[..Path.LastIndexOf('/')];

    [JsonIgnore]
    public string Name => Folder[(Folder.LastIndexOf('/') + 1)..];

    public PeriodType? Period { get; set; }

    /// <summary>Its place on a statement and in lists. The order of running comes from <see cref="Needs"/>.</summary>
    public int Listed { get; set; }

    /// <summary>Null for a calculation that runs only when another needs it.</summary>
    public Trigger? Trigger { get; set; }

    /// <summary>The calculations whose results it reads. They are computed with it, even under --only.</summary>
    public string[] Needs { get; set; } = [];

    /// <summary>
    /// The input kinds that it reads, by span, and first the one without which it is skipped. "kind:word" is one
    /// category of a kind, or one setting.
    /// </summary>
    public Dictionary<string, string[]> Reads { get; set; } = [];

    public Sources? Sources { get; set; }

    public Setting[] Settings { get; set; } = [];

    public Preparation Prepare { get; set; } = new();

    public string[] Steps { get; set; } = [];

    /// <summary>For a step that is not always run, the view that lists the runs which need it.</summary>
    public Dictionary<string, string> OnlyIf { get; set; } = [];

    public Charge[] Charges { get; set; } = [];

    /// <summary>The market-wide totals that it computes where they are not supplied, by name.</summary>
    public Dictionary<string, ComputedTotal> Totals { get; set; } = [];

    public FigureTitle? Figure { get; set; }

    /// <summary>What must hold, by the name under which the folder's offence view reports it.</summary>
    public Dictionary<string, string> Checks { get; set; } = [];

    public ResultTable[] Results { get; set; } = [];

    /// <summary>The figures of its interval_figure view, each with its inputs as explain.txt would name them.</summary>
    public Dictionary<string, string[]> IntervalFigures { get; set; } = [];

    /// <summary>The SQL type of each figure that the rules fix. Every version gives each a value.</summary>
    public Dictionary<string, string> Parameters { get; set; } = [];

    /// <summary>In the order in which they were written. Once read, each holds all that it inherits.</summary>
    public RuleVersion[] Versions { get; set; } = [];

    /// <summary>Those of a subject that has no versions.</summary>
    public Provision[] Provisions { get; set; } = [];

    public Caveat[] Caveats { get; set; } = [];

    [JsonIgnore]
    public IEnumerable<Provision> AllProvisions =>
        Provisions.Concat(Versions.SelectMany(version => version.Provisions)).Distinct();

    /// <summary>The versions that a new run may pin.</summary>
    [JsonIgnore]
    public IEnumerable<RuleVersion> CurrentVersions =>
        Versions.Where(version => !Versions.Any(later => later.Replaces == version.Name));

    /// <summary>It serves the others, so a user cannot ask for it and is not told that it was skipped.</summary>
    [JsonIgnore]
    public bool IsSupporting => Trigger is null;

    [JsonIgnore]
    public IEnumerable<Read> AllReads =>
        Reads.SelectMany(span => span.Value.Select(text => Read.Parse(span.Key, text)));
}

/// <summary>What puts a calculation in use, besides any triggered_run view in its folder.</summary>
internal sealed record Trigger
{
    /// <summary>A row of any of these in the period.</summary>
    public string[] Kinds { get; set; } = [];

    /// <summary>Why it was skipped.</summary>
    public string Otherwise { get; set; } = "";

    /// <summary>Every participant has its charges, so a job does not publish one's own bill without them.</summary>
    public bool IsOnEveryBill { get; set; }
}

internal sealed record Read(string Span, string Kind, string? Word)
{
    public const string SettingsKind = "settings";

    public static Read Parse(string span, string text) =>
        text.Split(':') is [var kind, var word] ? new(span, kind, word) : new(span, text, null);
}

/// <summary>Words for what a calculation reads of other periods: "whose refunds its caps count".</summary>
internal sealed record Sources(string Figures, string Use);

/// <summary>
/// Work that is done before gaps are sought, for previews too, and the tables under ops that it fills.
/// </summary>
internal sealed record Preparation
{
    public string[] Procedures { get; set; } = [];

    public string[] Tables { get; set; } = [];
}

/// <summary>A participant's result that carries no money. It takes its calculation's name.</summary>
internal sealed record FigureTitle(string Title, string Unit);

/// <summary>A table under result, from which a history view and a report view of the same name are made.</summary>
internal sealed record ResultTable
{
    public string Table { get; set; } = "";

    /// <summary>Null if the folder has its own history view of the table.</summary>
    public string? Summary { get; set; }

    public string[] Grain { get; set; } = [];

    /// <summary>Columns that the views leave out.</summary>
    public string[] Hidden { get; set; } = [];

    /// <summary>The charge whose amounts it holds, if it has no column to say. Unknown lines are left out.</summary>
    public string? Charge { get; set; }

    public bool IsInStar { get; set; }

    /// <summary>Once one participant's own bill is made, nothing needs the other participants' rows.</summary>
    public bool IsTrimmed { get; set; }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectRequiredConstructorParameters = true,
    RespectNullableAnnotations = true,
    AllowDuplicateProperties = false,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(Calculation))]
internal sealed partial class DeclarationJson : JsonSerializerContext;
