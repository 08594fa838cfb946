using System.Globalization;
using Microsoft.AspNetCore.Http;
using WemWarehouse.Books;
using WemWarehouse.Disputes;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web.Pages;

/// <summary>What a request asks for, in its address or its form, and the database to answer it from.</summary>
internal sealed class Visit(HttpRequest request, Database database)
{
    public Database Database => database;

    public IServiceProvider Services => request.HttpContext.RequestServices;

    public Caller Caller => Caller.Of(request.HttpContext);

    public bool CanWrite => Caller.Role >= PersonRole.Analyst;

    /// <summary>As the ledger records it.</summary>
    public string Author => Caller.Name + Authors.OfPages;

    /// <summary>The week or month in the route.</summary>
    public Period Period => request.RouteValues["week"] is string week
        ? Period.ParseWeek(week)
        : Period.ParseMonth(Required("month"));

    public StatementLine Line => StatementLine.Typed(Period, Required("participant"), Required("charge"));

    public MonthClose Close => MonthClose.Typed(Required("month"), Required("participant"));

    public Comparison Comparison => new(Period)
    {
        Participant = this["participant"],
        Run = Number("run"),
        Tolerance = this["tolerance"] is { } amount ? Comparison.ParseTolerance(amount) : null,
    };

    public Guid Id => Guid.Parse(Required("id"));

    public IReadOnlyList<IFormFile> Files => [.. Form?.Files.Where(file => file.FileName.Length > 0) ?? []];

    /// <summary>Another site can make a browser ask for a page, but should not make this one do heavy work.</summary>
    public bool IsFromAnotherSite => request.Headers["Sec-Fetch-Site"] == "cross-site";

    private IFormCollection? Form =>
        HttpMethods.IsPost(request.Method) && request.HasFormContentType ? request.Form : null;

    public string? this[string name]
    {
        get
        {
            var value = request.RouteValues[name] as string
                ?? request.Query[name].FirstOrDefault()
                ?? Form?[name].FirstOrDefault();
            return string.IsNullOrWhiteSpace(value) ? null : value.Trim();
        }
    }

    public static IEnumerable<Block> Blocks(Document document, Func<Row, string, string?>? linkOf = null) =>
        document.Sections.Select(section => section.Table is { } table
            ? new Grid(section.Heading, table) { LinkOf = linkOf ?? Links.Usual }
            : (Block)new Prose(section.Heading, section.Lines, section.IsFormula, IsCaution(section)));

    /// <summary>As it was typed, and never from the address.</summary>
    public string Password(string name) => Form?[name].FirstOrDefault() ?? "";

    /// <summary>The page is still drawn, but a script can tell that it was asked wrongly.</summary>
    public void Fail() => request.HttpContext.Response.StatusCode = StatusCodes.Status400BadRequest;

    /// <summary>Whether it was sent at all, even blank.</summary>
    public bool Has(string name) => request.Query.ContainsKey(name) || Form?.ContainsKey(name) == true;

    public string Required(string name) =>
        this[name] ?? throw WarehouseException.BadRequest($"The address has no {name}.");

    public DateOnly? Day(string name)
    {
        if (this[name] is not { } text)
            return null;

        var day = Formats.ParseDay(text);
        return Dates.OutsideCalendar(day.Year) is { } fault
            ? throw WarehouseException.BadRequest($"{text} {fault}")
            : day;
    }

    public int? Number(string name)
    {
        if (this[name] is not { } text)
            return null;
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw WarehouseException.BadRequest($"The {name} must be a whole number.");
    }

    private static bool IsCaution(Section section) =>
        section.Heading is "Serious warnings" or "Cautions" or "Warnings" or "Gaps" or "Failed checks";
}
