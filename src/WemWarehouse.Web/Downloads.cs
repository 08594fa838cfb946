using System.Text;
using WemWarehouse.Books;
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
            var wanted = visit["charge"] is null ? result : result.Narrowed(visit.Line.Charge);
            EvidencePack.Write(session, wanted, file);
            return true;
        }));

    public static Download EvidenceOfClaim(Visit visit) =>
        new($"evidence-{visit.Number("disagreement")}.xlsx", file => visit.Database.Read(session =>
        {
            EvidencePack.Write(session, DisagreementPage.Named(visit, session).Claim(), file);
            return true;
        }));

    public static Download Journal(Visit visit) => OfClose(
        visit, "journal", "csv", (report, file) => TableWriter.Write(report.Journal, OutputFormat.Csv, file));

    public static Download CloseWorking(Visit visit) => OfClose(visit, "close", "xlsx", CloseWorkbook.Write);

    public static Download Notice(Visit visit) => visit.Database.Read(session =>
    {
        var opened = DisagreementPage.Named(visit, session);
        var lines = PlainText.Lines(Disputes.Notice.Of(session, opened)).Select(line => $"{line}\r\n");
        var text = Encoding.UTF8.GetBytes(string.Concat(lines));
        return new Download($"notice-{opened.Line.Period.Name}.txt", file => file.Write(text));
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

    private static Download OfClose(Visit visit, string name, string extension, Action<CloseReport, Stream> write)
    {
        var close = visit.Close;
        var draft = visit.Database.Read(close.Require).Has("approved_at") ? "" : "-draft";
        return new($"{name}-{close.Month.Name}{draft}.{extension}", file => visit.Database.Read(session =>
        {
            write(new(session, close), file);
            return true;
        }));
    }
}
