namespace WemWarehouse;

/// <summary>Trading Days from the first to the last, both included.</summary>
internal readonly record struct DayRange(DateOnly First, DateOnly Last)
{
    public IEnumerable<DateOnly> Days =>
        Enumerable.Range(First.DayNumber, Math.Max(0, Last.DayNumber - First.DayNumber + 1))
            .Select(DateOnly.FromDayNumber);

    public bool Holds(DateOnly day) => day >= First && day <= Last;
}
