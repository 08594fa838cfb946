using WemWarehouse.Reports;

namespace WemWarehouse.Books;

/// <summary>A close's working. Every total is a formula over the days and postings, for an auditor to follow.</summary>
internal static class CloseWorkbook
{
    private const string Days = "Days";
    private const string Journal = "Journal";
    private const string Invoices = "Tie-out by invoice";

    public static void Write(CloseReport report, Stream output)
    {
        var (lines, days, journal) = (report.Lines, report.Days, report.Journal);
        var (accounts, tieOut, invoices) = (report.Accounts, report.TieOut, report.TieOutByInvoice);
        using var book = new Workbook { HeadingOf = Labels.Of };
        book.Add("Summary", Summary(report));
        book.Add("Recognised", lines);
        book.Add("Accounts", accounts);
        book.Add("Tie-out", tieOut);
        book.Add(Days, days);
        book.Add(Journal, journal);
        book.Add(Invoices, invoices);
        book.Add("Omitted", report.Omitted);

        string Cell(Table table, string column) => $"{Workbook.Letter(table, column)}#";
        book.Calculate(Days, days, "amount", $"ROUND({Cell(days, "best_amount")}-{Cell(days, "earlier_amount")},2)");
        foreach (var column in (string[])["amount", "estimated_amount"])
        {
            var sum = Workbook.SumOfLike(Days, days, column, lines, "trading_month", "charge");
            book.Calculate("Recognised", lines, column, $"ROUND({sum},2)");
        }

        string Posted(string side) => Workbook.SumOfLike(Journal, journal, side, accounts, "account");
        book.Calculate("Accounts", accounts, "amount", $"ROUND({Posted("debit")}-{Posted("credit")},2)");
        var explained = Workbook.SumOfLike(Invoices, invoices, "amount", tieOut, "part");
        book.Calculate("Tie-out", tieOut, "amount", $"ROUND({explained},2)");

        book.Total("Recognised", lines, "amount", "estimated_amount");
        book.Total("Accounts", accounts, "amount");
        book.Total("Tie-out", tieOut, "amount");
        book.Total(Days, days, "amount", "estimated_amount");
        book.Total(Journal, journal, "debit", "credit");
        book.Total(Invoices, invoices, "amount");
        book.Save(output);
    }

    private static Document Summary(CloseReport report) => new Document(report.Title)
        .Add(
            "",
            report.Signatures,
            $"It saw the loads up to {report.Summary.Int("load_id")}.",
            "A positive amount is paid to the participant. In the accounts and the tie-out, a debit is positive.",
            $"The accrual account's balance after it is {Formats.Money(report.Summary["accrual_balance"])}.")
        .Add("Cautions", [.. report.Cautions()]);
}
