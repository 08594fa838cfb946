using WemWarehouse.Engines;
using WemWarehouse.Inputs.Parsing;

namespace WemWarehouse.Books;

/// <summary>One participant's close of one calendar month, whether or not it has been drafted.</summary>
internal sealed record MonthClose(Period Month, string Participant)
{
    public static MonthClose Typed(string month, string participant) =>
        new(Period.ParseMonth(month), Words.Code(participant));

    public static MonthClose Of(Row row) => Typed(row.Text("close_month"), row.Text("participant"));

    public static Selection All { get; } =
        new Selection("report.month_close").OrderBy("close_month DESC", "participant");

    public Selection In(string view) =>
        new Selection(view).Where("close_month", Month.Name).Where("participant", Participant);

    public Row? Find(Session session) => In("report.month_close").First(session);

    public Row Require(Session session) => Find(session) ?? throw WarehouseException.NotFound(
        $"There is no draft of {this}. Make one first.");

    public override string ToString() => $"{Participant}'s close of {Month.Name}";
}
