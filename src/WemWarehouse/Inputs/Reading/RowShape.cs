using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Inputs.Reading;

/// <summary>
/// Tells rows of data from the others, and checks that their cells line up with the header. It is made once every
/// column is bound.
/// </summary>
internal sealed class RowShape
{
    private readonly ReadContext context;
    private readonly Sheet sheet;
    private readonly string[] header;
    private readonly Findings findings;
    private readonly int lastNeededCell;
    private readonly SplitNumbers splitNumbers;
    private readonly TotalRows totals;
    private bool followsHeader = true;

    public RowShape(ReadContext context)
    {
        this.context = context;
        sheet = context.Sheet;
        header = context.Header;
        findings = context.Findings;
        lastNeededCell = context.Bound
            .Where(bound => bound.Column.IsNeededInHeader || context.Layout.AlsoNeeds.Contains(bound.Column.Name))
            .Select(bound => bound.Cell)
            .DefaultIfEmpty()
            .Max();
        splitNumbers = new(context, lastNeededCell);
        totals = new(context);
    }

    /// <summary>False for a header, a row of units, a total, or a remark beside the table.</summary>
    public bool IsData()
    {
        var couldBeUnits = followsHeader;
        followsHeader = false;

        // A JSON document has none of those.
        if (totals.IsPlainlyData() || context.Layout.Json is not null)
            return true;

        followsHeader = IsHeader();
        return !followsHeader && !(couldBeUnits && UnitsRow.Skips(context)) && !totals.Skips() && !SkipsRemark();
    }

    /// <summary>False after recording a problem.</summary>
    public bool IsSound() =>
        (sheet.Width > lastNeededCell || RefuseAsShort())
        && splitNumbers.AreAbsent()
        && (sheet.Width <= header.Length || EndsWithHeader());

    /// <summary>Files that were joined end to end repeat their header.</summary>
    private bool IsHeader() =>
        sheet[lastNeededCell].SequenceEqual(header[lastNeededCell]) && sheet.Cells().SequenceEqual(header);

    // A row that stops short may be what is left of a file that was cut off.
    private bool SkipsRemark()
    {
        if (!sheet[lastNeededCell].IsEmpty || sheet.Width != header.Length)
            return false;
        if (context.Bound.Exists(bound => !sheet[bound.Cell].IsEmpty))
            return false;
        findings.Warn(sheet.Line, "this row has nothing in any column that is read, and was skipped.");
        return true;
    }

    private bool RefuseAsShort()
    {

        var row = Findings.Quote(string.Join(sheet.Separator, sheet.Cells()));
        findings.Problem(
            sheet.Line,
            $"the row {row} stops before the column {header[lastNeededCell]}. Complete it, or remove it.");
        return false;
    }

    private bool EndsWithHeader()
    {
        const string Remedy = "is past the last column of the header. "
            + "Put any value that holds the separator, as a number with a comma does, in quotes.";
        for (var cell = header.Length; cell < sheet.Width; cell++)
        {
            if (sheet[cell].IsEmpty)
                continue;
            findings.Problem(sheet.Line, $"{cell + 1}", sheet[cell], Remedy);
            return false;
        }

        return true;
    }
}
