namespace WemWarehouse;

/// <summary>How the ledger names whoever did something.</summary>
internal static class Authors
{
    /// <summary>It follows the name of someone who worked through the pages.</summary>
    public const string OfPages = " (web page)";
}
