namespace WemWarehouse.Inputs;

/// <summary>The market time that a row speaks for, which sets what --replace withdraws and which months go stale.</summary>
internal enum Timing
{
    Interval,
    Month,
    CapacityYear,

    /// <summary>From from_date to to_date. Two rows of one facility or meter may not overlap.</summary>
    Span,

    /// <summary>The one day in <see cref="InputKind.TimeColumn"/>.</summary>
    Day,
    None,
}

/// <summary>One kind of input file, and the table under the market schema that keeps its rows.</summary>
internal sealed record InputKind(string Name, string TableName, Timing Timing, string Summary, IReadOnlyList<Column> Columns)
{
    /// <summary>False for a kind that no run reads, or whose changes are found another way.</summary>
    public bool CanMakeStale { get; init; } = true;

    /// <summary>The rows that runs read, as a SQL condition, where that is not all of them.</summary>
    public string? SettledRows { get; init; }

    /// <summary>A column by which a run may depend on some rows and not on others.</summary>
    public string? Category { get; init; }

    /// <summary>A rule across a row's columns. It may also put a value into its standard form.</summary>
    public Func<RowValues, RowFault?>? Check { get; init; }

    public string Table => $"market.{TableName}";

    public IEnumerable<Column> FileColumns => Columns.Where(c => !c.IsInternal);

    public string? TimeColumn => Timing switch
    {
        Timing.Interval => "trading_date",
        Timing.Month => "trading_month",
        Timing.CapacityYear => "capacity_year",
        Timing.None => null,
        _ => Columns.First(c => c.Kind == ValueKind.Date).Name,
    };

    public int IndexOf(string column)
    {
        for (var i = 0; i < Columns.Count; i++)
        {
            if (Columns[i].Name == column)
                return i;
        }

        return -1;
    }
}

internal sealed record RowFault(string Column, string Remedy);
