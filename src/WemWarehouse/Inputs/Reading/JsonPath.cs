namespace WemWarehouse.Inputs.Reading;

/// <summary>Which of a list's records are read.</summary>
internal enum JsonRecords
{
    All,
    First,

    /// <summary>That of the document's primaryDispatchInterval. The others are forecasts.</summary>
    Primary,
}

/// <summary>
/// Where a layout's rows lie in a JSON document. A row also sees the properties of all that holds it.
/// </summary>
/// <param name="Array">The list under "data" that holds the records.</param>
/// <param name="Within">The lists or objects within each record, outermost first.</param>
internal sealed record JsonPath(string Array, params string[] Within)
{
    /// <summary>A name that several documents give their list, so that they are known by their records.</summary>
    public const string PlainArray = "data";

    public JsonRecords Records { get; init; }

    /// <summary>A property that makes a record no row where it is false.</summary>
    public string? OnlyIf { get; init; }

    public override string ToString() => string.Join('.', ["data", Array, .. Within]);
}
