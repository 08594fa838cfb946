namespace WemWarehouse.Inputs.Loading;

/// <summary>A file from the operator's site. It never supersedes a row in one of our own layouts.</summary>
/// <param name="Address">What the ledger calls it.</param>
/// <param name="Path">Where it was downloaded to.</param>
/// <param name="Days">The only days to load, of a kind that goes by the day.</param>
/// <param name="OnlyAdds">Whether it leaves alone the rows of every other file too.</param>
internal sealed record FetchedFile(string Address, string Path, DayRange Days, bool OnlyAdds = false)
{
    public string NameOf(string text) => text.Replace(Path, Address, StringComparison.Ordinal);
}
