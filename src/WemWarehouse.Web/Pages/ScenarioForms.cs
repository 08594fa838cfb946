using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.Pages;

/// <summary>The changes that a scenario can be given in the pages. The first of them makes it.</summary>
/// <param name="session">The warehouse.</param>
/// <param name="scenario">Null for one that is yet to be named.</param>
/// <param name="week">The days to offer.</param>
internal sealed class ScenarioForms(Session session, string? scenario, Period week)
{
    public IEnumerable<Form> All(string? participant)
    {
        var factor = new Field("factor", "Times", Hint: "1.2 for a rise of a fifth");
        var facilities = KnownCodes.Of("facility").Rows(session).Select(row => (row.Text("code"), row.Text("code")));
        Field[] days = Days(week.First, week.Last);
        yield return Change("prices", "Scale energy prices", "Real-time and STEM prices both.", [factor, .. days]);
        yield return Change(
            "load", "Scale a load", "What it consumes.", [new("code", "Meter", Hint: "all of them"), factor, .. days]);
        yield return Change(
            "fail",
            "Fail a unit",
            "It sends out nothing, gives no service, and has a Forced Outage of all its credits. Prices do not move.",
            [new("code", "Facility") { Type = FieldType.Choice, Choices = [.. facilities] }, .. days]);

        var terms = EditPage.Row(
            InputKinds.Named("bilateral-contracts"), column => column.Name == "participant" ? participant : null);
        yield return Change(
            "contract", "Add a contract", "A contract-positions row that has a bilateral quantity wins.", terms.Fields);

        Field[] weeks =
        [
            new("first_week", "Repeat from the week of", week.Name) { Type = FieldType.Date },
            new("last_week", "To the week of", week.Name) { Type = FieldType.Date },
        ];
        yield return Change(
            "repeat",
            "Repeat past weeks",
            "Each day from the first to the last takes the interval data of its weekday, from those weeks in turn.",
            [.. weeks, .. Days(week.Next.First, week.Last.AddDays(28))]);
    }

    public static Field[] Days(DateOnly first, DateOnly last) =>
    [
        new("from", "First day", Formats.Plain(first)) { Type = FieldType.Date },
        new("to", "Last day", Formats.Plain(last)) { Type = FieldType.Date },
    ];

    private Form Change(string change, string heading, string note, IEnumerable<Field> fields)
    {
        var name = scenario is null ? new("scenario", "The scenario's name") : Field.Hidden("scenario", scenario);
        return new(heading, ScenarioPages.Root.Address, heading, [Field.Hidden("change", change), name, .. fields])
        {
            IsPost = true,
            IsFolded = true,
            Note = note,
        };
    }
}
