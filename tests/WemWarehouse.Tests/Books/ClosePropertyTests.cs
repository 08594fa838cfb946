using static System.FormattableString;
using static WemWarehouse.Tests.Books.ClosedWeek;

namespace WemWarehouse.Tests.Books;

/// <summary>
/// GENCO sells 1 MWh in STEM in each interval of two weeks, which straddle the ends of January and February. Between
/// closes, prices are revised, weeks are published or adjusted or left as they were, and invoices come and change.
/// </summary>
public sealed class ClosePropertyTests
{
    private static readonly DateOnly FirstClosed = new(2024, 2, 1);
    private static readonly Period[] Weeks = [Period.Parse("2024-01-28"), Period.Parse("2024-02-25")];

    [SkippableTheory]
    [BothEngines(1)]
    [BothEngines(2)]
    public void Debits_equal_credits_and_the_closes_add_to_the_best_amounts(On engine, int seed)
    {
        using var box = new Sandbox(engine);
        var random = new Random(seed);
        var (loaded, published) = (new Dictionary<DateOnly, decimal>(), new Dictionary<DateOnly, decimal>());
        var invoiced = new Dictionary<Period, (DateOnly Day, int Amount)>();
        string Price(DateOnly day)
        {
            var price = random.Next(-5_000, 20_000) / 100m;
            loaded[day] = 48 * price;
            return Invariant($"\n{day:O},1..48,{price}");
        }

        void Publish(Period week, int? adjustment)
        {
            box.Settle(week.Name, new() { Adjustment = adjustment });
            foreach (var day in week.Days)
                published[day] = loaded[day];
        }

        static string Rows(string values) =>
            string.Concat(Weeks.Select(week => Invariant($"\n{week.First:O}..{week.Last:O},1..48,{values}")));
        box.Load(
            Accounts,
            "from_date,bank_bill_rate\n2023-10-01,0.05",
            $"{SmallMarket.T},participant,bilateral_mwh,stem_mwh{Rows("GENCO,0,1")}{Rows("RETAIL,0,-1")}",
            $"{SmallMarket.T},reference_price{Rows("0")}",
            $"{SmallMarket.T},stem_price{string.Concat(Weeks.SelectMany(week => week.Days).Select(Price))}");
        Array.ForEach(Weeks, week => Publish(week, adjustment: null));

        foreach (var month in Period.ParseRange("2024-02..2024-05"))
        {
            var week = Weeks[random.Next(2)];
            invoiced[week] = (week.Last.AddDays(random.Next(70)), random.Next(-9_999, 9_999));
            box.Load(
                $"{SmallMarket.T},stem_price{Price(week.First.AddDays(random.Next(7)))}",
                Invariant($"{Billed}\n{week.Name},GENCO,0,{invoiced[week].Day:O},{invoiced[week].Amount},7"));
            if (random.Next(4) is var choice and > 0)
                Publish(week, choice == 1 ? null : 1);
            box.Approve(month.Name);

            var best = new DayRange(FirstClosed, month.Last).Days.Sum(day => Best(published, day));
            var posted = invoiced.Values.Where(invoice => invoice.Day <= month.Last).Sum(invoice => invoice.Amount);
            var interest = Sum(box, "interest", "invoice_line WHERE participant = 'GENCO'");
            Assert.Equal(best, Sum(box, "amount", "close_line WHERE charge <> 'interest'"));
            Assert.Equal(interest, Sum(box, "amount", "close_line WHERE charge = 'interest'"));
            Assert.Equal(best + interest - posted, Sum(box, "amount", "journal_total WHERE account = '2150'"));
            Assert.Equal(best + interest - posted, Sum(box, "amount", $"close_tie_out WHERE close_month = '{month}'"));
            Assert.Empty(box.Rows(
                "SELECT 1 FROM report.journal GROUP BY close_month, entry_number HAVING SUM(debit) <> SUM(credit)"));
        }
    }

    private static decimal Best(Dictionary<DateOnly, decimal> published, DateOnly day)
    {
        var known = published.Where(each => each.Key <= day).OrderBy(each => each.Key).TakeLast(28).ToList();
        return known[^1].Key == day
            ? known[^1].Value
            : Math.Round(known.Average(each => each.Value), 2, MidpointRounding.AwayFromZero);
    }

    private static decimal Sum(Sandbox box, string column, string view) => box.Database.Read(session =>
        session.Rows($"SELECT {column} FROM report.{view}").Sum(row => row[column] as decimal?) ?? 0);
}
