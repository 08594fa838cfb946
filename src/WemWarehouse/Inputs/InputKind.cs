using WemWarehouse.Inputs.Reading;

namespace WemWarehouse.Inputs;

/// <summary>
/// One kind of input file, and the table under the market schema that keeps its rows. A new kind is one subclass under
/// Kinds, and a migration for its table.
/// </summary>
internal abstract class InputKind
{
    public abstract string Name { get; }

    public abstract string TableName { get; }

    public abstract string Summary { get; }

    /// <summary>
    /// The release that introduced it, counted from 1. A header that fits kinds of two releases is the earlier kind, so
    /// a new kind never changes how an existing file loads.
    /// </summary>
    public abstract int FirstRelease { get; }

    public abstract Timing Timing { get; }

    /// <summary>In the order of the table.</summary>
    public abstract IReadOnlyList<Column> Columns { get; }

    public virtual Cause Cause => Cause.OtherInputs;

    /// <summary>Whether its table grows to millions of rows.</summary>
    public virtual bool IsLarge => false;

    /// <summary>Whether it is loaded for earlier months only to find their peaks.</summary>
    public virtual bool IsBackground => false;

    /// <summary>Whether the market operator publishes it openly.</summary>
    public virtual bool IsPublished => false;

    /// <summary>Whether a participant has it in its own records.</summary>
    public virtual bool IsOwn => false;

    /// <summary>What a week's bill does without it.</summary>
    public virtual Need Need => new();

    /// <summary>Whether a load gathers each day's rows, so that they are stored together.</summary>
    public virtual bool IsStoredByDay => false;

    /// <summary>False for a kind that no run reads.</summary>
    public virtual bool CanMakeStale => true;

    /// <summary>The rows that runs read, as a SQL condition, where that is not all of them.</summary>
    public virtual string? SettledRows => null;

    /// <summary>A column by which a run may depend on some rows and not on others.</summary>
    public virtual string? Category => null;

    /// <summary>A column that confines --replace to the values that the file has in it.</summary>
    public virtual string? ReplacedBy => null;

    /// <summary>The procedure that narrows a search for doubtful values to a few subjects.</summary>
    public virtual string? Screen => null;

    /// <summary>The operator's file of it lists codes that are in no register, so those are not doubted.</summary>
    public virtual bool NamesStrangers => false;

    /// <summary>Its columns are a part of another kind's, so a header with any other is no such file.</summary>
    public virtual bool TakesNoOtherColumn => false;

    /// <summary>Sets of optional columns, of which a header needs one. All but the first came in release 3.</summary>
    public virtual IEnumerable<string[]> NeedsOneOf => [[]];

    /// <summary>A column that numbers a row's versions, so that an earlier one never supersedes a later.</summary>
    public virtual string? Version => null;

    /// <summary>A procedure that notes the market time that a load changed beyond its own rows'.</summary>
    public virtual string? NotesWiderChange => null;

    /// <summary>The figure that a scenario scales, if it has one.</summary>
    public virtual Column? MainFigure => Columns.FirstOrDefault(column => column.Kind == ValueKind.Number);

    /// <summary>The market operator's own files that hold this kind.</summary>
    public virtual IEnumerable<Layout> OperatorLayouts => [];

    public string Table => $"market.{TableName}";

    public IEnumerable<Column> FileColumns => Columns.Where(column => !column.IsInternal);

    public IEnumerable<Column> KeyColumns => Columns.Where(column => column.IsKey);

    /// <summary>The part of the key that is not time.</summary>
    public IEnumerable<Column> SeriesColumns =>
        KeyColumns.Where(column => column.Name != TimeColumn && column.Name != IntervalColumn);

    /// <summary>Whether each row speaks for a Trading Day or a part of one.</summary>
    public bool IsByDay => Timing is Timing.Interval or Timing.DispatchInterval or Timing.TradingDay;

    public string? TimeColumn => Timing switch
    {
        Timing.Interval or Timing.DispatchInterval or Timing.TradingDay => "trading_date",
        Timing.Week => "trading_week",
        Timing.Month => "trading_month",
        Timing.CapacityYear => "capacity_year",
        Timing.Span or Timing.Onwards => "from_date",
        Timing.Day => Columns.First(column => column.Kind == ValueKind.Date).Name,
        _ => null,
    };

    /// <summary>The column that numbers a day's intervals. Null unless a row speaks for one interval.</summary>
    public string? IntervalColumn => Timing switch
    {
        Timing.Interval => "interval_number",
        Timing.DispatchInterval => "dispatch_interval",
        _ => null,
    };

    public int IntervalMinutes =>
        Timing == Timing.DispatchInterval ? MarketTime.DispatchIntervalMinutes : MarketTime.IntervalMinutes;

    /// <summary>The key column that says what a standing row is about, such as its facility, if there is one.</summary>
    public string? Subject => Timing is Timing.Span or Timing.Onwards or Timing.None
        ? KeyColumns.FirstOrDefault(column => column.Name != TimeColumn)?.Name
        : null;

    /// <summary>The key column by which a doubt names its series.</summary>
    public Column? SeriesSubject => SeriesColumns.FirstOrDefault(key => key.Kind == ValueKind.Code)
        ?? SeriesColumns.FirstOrDefault(key => key.Kind == ValueKind.Word);

    /// <summary>Whether each of its series is some participant's.</summary>
    public bool HasHolder => SeriesSubject?.Name is "facility" or "meter" or "participant" or "code";

    /// <summary>A rule across a row's columns. It may also put a value into its standard form.</summary>
    public virtual RowFault? Check(RowValues row) => null;

    /// <summary>
    /// A query for the trading_date and interval_number of the revisions that matter to a run, where that is not all of
    /// them. <paramref name="changedRows"/> is the FROM and WHERE of the rows that a load added or retired.
    /// </summary>
    public virtual string? RevisedIntervals(string changedRows) => null;

    /// <summary>A quantity with no subject is the whole market's, which is never idle.</summary>
    public virtual Floors FloorsOf(Column figure) =>
        figure.Floors == Floors.OfPlant && !SeriesColumns.Any() ? Floors.OfMarket : figure.Floors;

    public Column ColumnNamed(string name) => Columns[IndexOf(name)];

    /// <summary>-1 if it has no such column.</summary>
    public int IndexOf(string column)
    {
        var columns = Columns;
        for (var i = 0; i < columns.Count; i++)
        {
            if (columns[i].Name == column)
                return i;
        }

        return -1;
    }

    public sealed override string ToString() => Name;
}
