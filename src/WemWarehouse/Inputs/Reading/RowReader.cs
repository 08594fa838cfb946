using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Inputs.Reading;

/// <summary>The one reader of rows under a header, which every kind shares.</summary>
internal class RowReader
{
    private readonly InputKind kind;
    private readonly Findings findings;
    private readonly IntervalFinder? intervalFinder;
    private readonly IntervalCheck[] intervalChecks;
    private readonly bool hasLastDay;
    private readonly int flagCell;
    private readonly int extractedCell;
    private readonly int neededCell;
    private readonly (int Cell, IReadOnlyList<string> Words)[] leftOut;
    private readonly MergedRows? merged;
    private readonly DayWindow? window;
    private int problemsBeforeRow;

    public RowReader(ReadContext context)
    {
        Context = context;
        Sheet = context.Sheet;
        kind = context.Kind;
        findings = context.Findings;
        Row = new(kind, context.Sink.Texts);
        Fields = [.. kind.Columns.Select(column => context.Bind(column, HeadingOf(column)))];
        intervalFinder = IntervalFinder.For(context, Row);
        intervalChecks = IntervalCheck.For(context);
        merged = context.Layout.Merge is null ? null : new(context);
        window = DayWindow.For(context);
        hasLastDay = kind.Timing == Timing.Span && FieldOf("to_date").IsPresent;
        flagCell = context.Find(context.Layout.WarnsOf);
        extractedCell = Array.FindIndex(context.Header, heading => Words.Bare(heading) == Words.Bare("Extracted At"));
        neededCell = context.Layout.BlankIsNoRow is { } needed ? FieldOf(needed).Cell : Field.NoCell;
        leftOut =
        [
            .. context.Bound
                .Where(bound => bound.Column.LeftOut.Count > 0)
                .Select(bound => (bound.Cell, bound.Column.LeftOut)),
        ];
    }

    protected ReadContext Context { get; }

    protected Sheet Sheet { get; }

    /// <summary>One for each of the kind's columns.</summary>
    protected Field[] Fields { get; }

    protected RowValues Row { get; }

    protected bool RowHasProblems => findings.ProblemCount > problemsBeforeRow;

    public void Read()
    {
        findings.RefuseIfAny();
        HeaderRemarks.Make(Context);
        Context.SampleNumbers();
        try
        {
            var rows = ReadRows();
            merged?.Flush();
            WarnOfWholeSheet(rows);
        }
        catch (RefusalException) when (findings.ProblemCount is > 0 and < Limits.ProblemsShown)
        {
            // What was found before the file became unreadable comes first.
            findings.RefuseIfAny();
        }
    }

    protected virtual void ReadRow()
    {
        ReadFields();
        Emit();
    }

    protected void ReadFields()
    {
        var (fields, values, sheet) = (Fields, Row.Values, Sheet);
        for (var i = 0; i < fields.Length; i++)
            values[i] = fields[i].Read(sheet);
        intervalFinder?.Fill();
    }

    /// <summary>Checks <see cref="Row"/> as a whole, and keeps it unless the file is already refused.</summary>
    protected void Emit()
    {
        if (RowHasProblems)
            return;
        foreach (var check in intervalChecks)
            check.Check(Row);
        if ((CheckSpan() ?? kind.Check(Row)) is { } fault)
            Context.Refuse(FieldOf(fault.Column).Cell, fault.Remedy);
        if (findings.ProblemCount > 0)
            return;
        if (merged is null)
            Context.Sink.Add(Row.Values, Sheet.Line);
        else
            merged.Add(Row);
    }

    /// <summary>Numbers the row's interval, and the Trading Interval that holds a Dispatch Interval.</summary>
    protected void SetInterval(int number)
    {
        Row[kind.IntervalColumn!] = number;
        if (kind.Timing == Timing.DispatchInterval)
            Row["interval_number"] = MarketTime.IntervalHolding(number);
    }

    protected Field FieldOf(string column) => Fields[kind.IndexOf(column)];

    // A Dispatch Interval may be a number or a timestamp, so the interval finder reads it.
    private string? HeadingOf(Column column) =>
        Context.Layout.Gives(column) && column != Columns.DispatchInterval ? Context.Layout.HeadingOf(column) : null;

    /// <summary>Returns how many rows the sheet has, including those that are left out.</summary>
    private int ReadRows()
    {
        var shape = new RowShape(Context);
        var rows = 0;
        while (Sheet.Next())
        {
            if (!shape.IsData())
                continue;
            rows++;
            NoteExtraction();
            if (window?.Excludes(Sheet) == true || !shape.IsSound() || IsLeftOut())
                continue;
            if (flagCell != Field.NoCell && !Sheet[flagCell].IsEmpty)
                Context.Warn(flagCell, "is flagged by the market operator. The row was loaded as it is.");
            problemsBeforeRow = findings.ProblemCount;
            ReadRow();
        }

        return rows;
    }

    // The operator gives it in the first row alone.
    private void NoteExtraction()
    {
        if (extractedCell == Field.NoCell || Context.Sink.ExtractedAt is not null || Sheet[extractedCell].IsEmpty)
            return;
        if (Dates.Timestamp(Sheet[extractedCell].ToString(), out var time) is null)
            Context.Sink.ExtractedAt = time;
    }

    private bool IsLeftOut()
    {
        foreach (var (cell, words) in leftOut)
        {
            if (words.Contains(Words.Standard(Sheet[cell].ToString())))
                return true;
        }

        return neededCell != Field.NoCell && Sheet[neededCell].IsEmpty;
    }

    private RowFault? CheckSpan() => hasLastDay && Row.IsLess("to_date", "from_date")
        ? new("to_date", "is before from_date. Both days are included; leave to_date blank if it is open.")
        : null;

    private void WarnOfWholeSheet(int rows)
    {
        if (kind.Timing is Timing.Interval or Timing.DispatchInterval or Timing.TradingDay)
            FieldOf("trading_date").Parser.WarnIfMonthFirst();
        intervalFinder?.WarnOfStamps();
        if (Context.Numbers.Guess is { } guess)
        {
            findings.Warn($"the point in {Findings.Quote(guess)} was read as a decimal point. "
                + "If it marks thousands, save the file without such marks and load again.");
        }

        if (rows == 0 && Context.Layout.Json is { Within: [_, ..] } path)
            findings.Note($"{path} has no rows.");
        else if (rows == 0)
            findings.Warn("it has a header and no rows.");
        else if (Context.Sink.Rows == 0 && window is null)
            findings.Warn($"none of its rows holds {kind}.");
    }
}
