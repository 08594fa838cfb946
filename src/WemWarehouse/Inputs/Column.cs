namespace WemWarehouse.Inputs;

/// <summary>One column of an input kind. Reading, checking, templates and the manual all follow from this.</summary>
internal sealed record Column(string Name, ValueKind Kind, string Example)
{
    /// <summary>What a file calls it, where its name could not be a table's column.</summary>
    public string Heading
    {
        get => field ?? Name;
        init;
    }

    public Presence Presence { get; init; } = Presence.Required;

    /// <summary>What a blank or absent value stands for, as it would be written.</summary>
    public string? Default { get; init; }

    /// <summary>Its kind's check needs to see a blank, and then fills in the default.</summary>
    public bool IsDefaultedByCheck { get; init; }

    /// <summary>A measurement that another column or kind can stand for. It is still doubted as one.</summary>
    public bool IsReplaceable { get; private init; }

    /// <summary>Earlier releases stored null in it, which is no revision of any value.</summary>
    public bool IsUnknownInOldRows { get; init; }

    public int Precision { get; init; } = 9;

    public int Scale { get; init; }

    /// <summary>Outside this, a file is refused.</summary>
    public (decimal Low, decimal High)? Limits { get; init; }

    /// <summary>What to say of a value outside <see cref="Limits"/>, where giving them would not explain it.</summary>
    public string? OutsideLimits { get; init; }

    /// <summary>Outside this, a file loads with a warning.</summary>
    public (decimal Low, decimal High)? Usual { get; init; }

    public Floors Floors { get; init; } = Floors.OfDollars;

    /// <summary>A part of the key that may be left out, which is then a value of its own.</summary>
    public bool MayBeBlank { get; init; }

    /// <summary>A fraction may be written as a percentage.</summary>
    public bool IsFraction { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The words that a free column is expected to hold. Any other loads with a warning.</summary>
    public IReadOnlyList<string> UsualWords { get; init; } = [];

    /// <summary>Other names for its words, without their case, spaces or punctuation.</summary>
    public IReadOnlyDictionary<string, string>? Synonyms { get; init; }

    /// <summary>What becomes of another word, where it is not simply left uncounted.</summary>
    public string? OfOtherWords { get; init; }

    /// <summary>The words whose rows are not loaded at all.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>A date or time that must lie within the market's years.</summary>
    public bool IsMarketTime { get; init; }

    /// <summary>A date that names a Trading Week, and so must be a Sunday.</summary>
    public bool IsWeek { get; init; }

    /// <summary>
    /// An optional column of a kind whose needed ones are so common that any file might have them. A header with
    /// columns that the kind does not know must have this one too.
    /// </summary>
    public bool IsTelltale { get; init; }

    /// <summary>Filled by a reader, and not from any column of a file.</summary>
    public bool IsInternal { get; init; }

    /// <summary>Set where the table's type is not the one that <see cref="Kind"/> implies.</summary>
    public string? TextType { get; init; }

    /// <summary>A number too long for a batch to hold. It is stored as its digits, for SQL to cast.</summary>
    public bool IsWide => Precision > 18;

    public bool IsKey => Presence == Presence.Key;

    public bool IsNeededInHeader => Presence != Presence.Optional && Default is null && !IsInternal && !MayBeBlank;

    public int MaxLength => SqlType switch { "varchar(40)" => 40, "nvarchar(64)" => 64, _ => 400 };

    public Storage Storage => Kind switch
    {
        ValueKind.Date => Storage.Date,
        ValueKind.Timestamp => Storage.Timestamp,
        ValueKind.Interval => Storage.SmallInt,
        ValueKind.CapacityYear or ValueKind.Whole => Storage.Int,
        ValueKind.Number => IsWide ? Storage.Text : Storage.Decimal,
        ValueKind.Flag => Storage.Bit,
        _ => Storage.Text,
    };

    public string SqlType => TextType ?? Kind switch
    {
        ValueKind.Month => "varchar(7)",
        ValueKind.Word when Choices.Count > 0 => "varchar(40)",
        ValueKind.Word or ValueKind.Code => "nvarchar(64)",
        ValueKind.Text => "nvarchar(400)",
        ValueKind.Date => "date",
        ValueKind.Timestamp => "datetime2",
        ValueKind.Interval => "smallint",
        ValueKind.Number when IsWide => "varchar(40)",
        ValueKind.Number => $"decimal({Precision}, {Scale})",
        ValueKind.Flag => "bit",
        _ => "int",
    };

    public Column Key() => this with { Presence = Presence.Key };

    public Column Required() => this with { Presence = Presence.Required };

    public Column Measured() => this with { Presence = Presence.Measurement };

    public Column Optional(string? standsFor = null) => this with { Presence = Presence.Optional, Default = standsFor };

    public Column Replaceable() => Optional() with { IsReplaceable = true };

    public Column Like(string example) => this with { Example = example };

    public Column NotNegative() => this with { Limits = (0, decimal.MaxValue) };
}
