using System.CommandLine;
using WemWarehouse.Engines;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class AcknowledgeCommand : Subcommand
{
    private readonly Argument<string?> period;
    private readonly Option<string?> reason;
    private readonly Option<string?> subject;
    private readonly Option<string?> run;
    private readonly Option<int?> revoke;

    public AcknowledgeCommand()
        : base(
            "acknowledge",
            "Says why a period's serious warnings are harmless. From then on they are notes, and hold nothing.",
            "",
            "2024-01-07 --subject 8001000001 --reason \"The smelter restarted\"",
            "--revoke 3")
    {
        period = PeriodArgument<string?>("With none, it lists what is acknowledged.", ArgumentArity.ZeroOrOne);
        reason = Option<string?>("--reason", "Why the figures are right. It is kept, with your name.", "TEXT");
        subject = Option<string?>("--subject", "Only the warnings of this meter, facility or other subject.", "CODE");
        run = Option<string?>("--run", "This run's warnings. Default: the held or published run's.", "N|latest");
        revoke = Option<int?>("--revoke", "Make an acknowledged warning serious again.", "N");
    }

    public override int Run(Invocation call)
    {
        var named = call.Get(period);
        var hasDetails = (call.Get(reason) ?? call.Get(subject) ?? call.Get(run)) is not null;
        if (call.Get(revoke) is not null && (named is not null || hasDetails))
            throw WarehouseException.BadRequest("--revoke takes only its number.");
        if (named is null && hasDetails)
            throw WarehouseException.BadRequest("Name the period whose warnings you acknowledge.");

        call.Terminal.Print((named, call.Get(revoke)) switch
        {
            (not null, _) => call.Database.Change(session => Acknowledge(call, session, Period.Parse(named))),
            (_, { } number) => call.Database.Change(session => Revoke(session, number)),
            _ => call.Database.Read(List),
        });
        return ExitCode.Done;
    }

    private static Document List(Session session) => new Document("Acknowledged warnings (times are market time)").Add(
        "",
        Holds.Acknowledgements.Read(session).Without("revoked_by", "revoked_at").InMarketTime(),
        whenEmpty: "There are none.");

    private static Document Revoke(Session session, int number)
    {
        Holds.Revoke(session, number, Environment.UserName);
        return new($"Revoked acknowledgement {number}. Its warning is serious in the runs from now on.");
    }

    private Document Acknowledge(Invocation call, Session session, Period chosen)
    {
        var runId = call.Get(run) is { } text
            ? Invocation.RequireRun(session, text, chosen)
            : Holds.RunOf(session, chosen);
        if (Period.Of(RunLedger.Successful(session, runId)) is var own && own != chosen)
            throw WarehouseException.BadRequest($"Run {runId} is of {own}, not {chosen}.");

        var made = Holds.Acknowledge(session, runId, call.Get(subject)?.Trim(), call.Get(reason), Environment.UserName);
        return new Document("Acknowledged, for every run from now on. Runs that were made keep their warnings.")
            .Add("", made)
            .Add("Still serious", [.. Holds.Reasons(session, runId)]);
    }
}
