using WemWarehouse.Disputes;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web;

internal sealed record Download(string Name, Action<Stream> Write)
{
    public string Type => Path.GetExtension(Name) switch
    {
        ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ".csv" => "text/csv; charset=utf-8",
        _ => "text/plain; charset=utf-8",
    };
}

/// <summary>The files that the pages offer, besides each table's CSV.</summary>
internal static class Downloads
{
    public static Download Evidence(Visit visit) =>
        new($"evidence-{visit.Period.Name}.xlsx", file => visit.Database.Read(session =>
        {
            var result = Reconciliation.Of(session, visit.Comparison);
            new EvidencePack(session, result, new(session, result.RunId, result.Participant)).Write(file);
            return true;
        }));

    public static Download Notice(Visit visit) => new($"notice-{visit.Period.Name}.txt", file =>
    {
        var draft = visit.Database.Read(session => Disputes.Notice.Of(session, visit.Line));
        using var writer = new StreamWriter(file, leaveOpen: true) { NewLine = "\r\n" };
        foreach (var line in PlainText.Lines(draft))
            writer.WriteLine(line);
    });

    public static Download Template(Visit visit)
    {
        var kind = InputKinds.Named(visit.Required("kind"));
        var period = Period.Parse(visit.Required("period"));
        var format = visit["format"] == "xlsx" ? OutputFormat.Xlsx : OutputFormat.Csv;
        var rows = PeriodTemplate.Of(
            kind, period, visit["code"], PeriodTemplate.TotalsNeeded(visit.Database, kind, period));
        var name = $"{kind.Name}-{period.Name}.{(format == OutputFormat.Xlsx ? "xlsx" : "csv")}";
        return new(name, file => TableWriter.Write(rows, format, file, kind.Name));
    }
}
