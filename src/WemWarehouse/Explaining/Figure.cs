using WemWarehouse.Engines;

namespace WemWarehouse.Explaining;

/// <summary>One participant's charge in one run, and the stored working that bears on it.</summary>
internal sealed record Figure(Session Session, int RunId, string Participant, string Charge)
{
    /// <summary>The rows of a view that are this figure's, as far as the view has the columns to tell.</summary>
    public Table Rows(Passage passage, Moment? moment, int? limit)
    {
        var rows = new Selection(passage.View!).OfRun(RunId);
        var columns = rows.ColumnNames(Session);
        (string Column, object? Value)[] marks =
        [
            ("participant", Participant),
            ("charge", Charge),
            ("trading_date", moment?.Date),
            ("interval_number", moment?.Number),
        ];
        foreach (var (column, value) in marks.Where(mark => mark.Value is not null && columns.Contains(mark.Column)))
            rows = rows.Where(column, value!);

        string[] time = ["trading_date", "interval_number", "dispatch_interval"];
        var order = passage.IsOfInterval ? [.. time.Where(columns.Contains), .. passage.Order] : passage.Order;
        rows = rows.OrderBy(order);
        return (limit is { } most ? rows.Take(most) : rows).Read(Session).Without("run_id");
    }

    /// <summary>A passage's lines, once for each of its rows.</summary>
    public IEnumerable<string> Lines(Passage passage, Moment? moment, Table parameters)
    {
        var lines = passage.Lines.ConvertAll(line => FormulaLine.WithParameters(line, parameters));
        if (passage.View is null)
            return lines;
        return Rows(passage, moment, passage.Limit).Rows
            .SelectMany(row => lines.Select(line => FormulaLine.Fill(line, row)))
            .OfType<string>();
    }
}
