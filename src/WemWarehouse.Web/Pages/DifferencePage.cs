using WemWarehouse.Disputes;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>One line against the operator's: its days, intervals, input and source line, and its dispute.</summary>
internal sealed class DifferencePage(Session session, StatementLine line, Comparison asked)
{
    public static Screen Build(Visit visit) =>
        visit.Database.Read(session => new DifferencePage(session, visit.Line, visit.Comparison).Whole());

    private Screen Whole()
    {
        var opened = asked.Run is null ? Disagreements.Of(session, line) : null;
        if (opened is not null && !line.In("disputes.reconciliation").Any(session))
            return DisagreementPage.Of(session, opened) with { Trail = [ReconciliationPages.Root] };

        var result = Reconciliation.Of(session, asked with { Participant = line.Participant }).Narrowed(line.Charge);
        if (!result.Lines.Rows.Any())
            throw WarehouseException.NotFound($"Neither run {result.RunId} nor the operator's statement has {line}.");

        var standing = asked.Run is null ? line.In("disputes.line_standing").First(session)?.Text("status") : null;
        var current = standing == "unanswered" ? null : opened;
        var (status, verdict) =
            result.HasDifferences ? ("differs", "differs from")
            : result.NotChecked.Rows.Any() ? ("not_checked", "has no amount to hold against")
            : ("reconciled", "agrees with");
        return new(Labels.Of(line.Charge), ReconciliationPages.Area)
        {
            Status = standing ?? current?.Status ?? status,
            Lead = $"{line.Participant}, {line.Period}: run {result.RunId} {verdict} the operator's statement.",
            Trail = [ReconciliationPages.Root, new(Labels.Of(line.Period), Links.Reconciliation(asked))],
            Actions = current is not null ? DisagreementPage.Papers(current) : result.HasDifferences ? [Pack()] : [],
            Blocks = [.. Blocks(result, current, canOpen: standing == "unanswered")],
            Shown = Subject.Of(line).State(session),
        };
    }

    private Link Pack() =>
        new("Download the evidence pack", Links.With(Links.Evidence(asked), ("charge", line.Charge)));

    private IEnumerable<Block> Blocks(Reconciliation result, Disagreement? current, bool canOpen)
    {
        var doubts = new Doubts(session, result.RunId).OfLine(line.Participant, line.Charge);
        yield return DoubtBlocks.Of(doubts, [.. result.Cautions, .. current?.Cautions() ?? []]);
        foreach (var block in current is null ? [] : DisagreementPage.Record(current))
            yield return block;
        if (result.HasDifferences)
        {
            yield return new Grid("What differs", Days(result)) { LinkOf = ToWorking };
            foreach (var block in Origin(new Origins(session, result)))
                yield return block;
        }

        if (result.NotChecked.Rows.Any())
        {
            yield return new Grid("Not checked", result.NotChecked.Without("amount", "difference", "present_on"))
            {
                Note = "The run does not compute these, or could not know them.",
            };
        }

        if (canOpen || current is not null)
            yield return DisagreementPage.NoteForm(Links.OfLine(line, "dispute"), isFirst: canOpen);
        var all = line.In("report.disagreement").OrderBy("disagreement_id").Read(session);
        if (all.Rows.Any())
            yield return new Grid("Its disagreements", all.Only("disagreement_id", "status", "difference", "reason"));
        yield return Versions();
    }

    private Table Days(Reconciliation result)
    {
        var days = Reconciliation.WithWhoIsOwed(result.Differences).Without("participant", "charge");
        if (asked.Run is not null || !days.Has("trading_date"))
            return days;

        var answers = line.In("disputes.differing_day").Rows(session)
            .ToDictionary(day => day.Date("trading_date"), day => day.Text("status"));
        return days.With("status", day => answers.GetValueOrDefault(day.Date("trading_date")));
    }

    private IEnumerable<Block> Origin(Origins origins)
    {
        yield return new Prose("Where it arises", [origins.Summary(line.Participant, line.Charge)]);
        if (!origins.HasFigures)
            yield return new LinkList("", [new("Its template", Links.Template("operator-figures", line.Period))]);
        if (origins.MainInput(line.Participant, line.Charge) is { } input)
        {
            yield return new Grid("Inputs that differ", origins.Inputs(line.Participant, line.Charge))
            {
                Note = "The dollars are what each input explains by itself. Choose an interval for its arithmetic.",
                LinkOf = ToWorking,
            };
            yield return new Grid("Our source lines", origins.SourceLines(line.Participant, line.Charge, input));
        }

        if (origins.Amounts(line.Participant, line.Charge) is var amounts && amounts.Rows.Any())
            yield return new Grid("Intervals whose amounts differ", amounts) { LinkOf = ToWorking };
    }

    private Grid Versions()
    {
        var versions = line.In("report.operator_statement_version").OrderBy("trading_date", "load_id").Read(session)
            .Only("trading_date", "operator_amount", "load_id", "loaded_at", "source_file", "retired_load_id");
        return new("Each version of the operator's line", versions) { IsFolded = true, HasTotal = false };
    }

    private string? ToWorking(Row row, string column)
    {
        var charge = Links.Charge(line.Period, line.Participant, line.Charge, asked.Run);
        return column switch
        {
            "amount" when row.Text("present_on") != "operator_only" => charge,
            "interval_number" => Links.With(charge, ("day", row["trading_date"]), ("interval", row[column])),
            _ => null,
        };
    }
}
