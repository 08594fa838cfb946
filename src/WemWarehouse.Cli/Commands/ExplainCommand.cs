using System.CommandLine;
using WemWarehouse.Explaining;

namespace WemWarehouse.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Argument<string> period;
    private readonly Argument<string> participant;
    private readonly Argument<string> charge;
    private readonly Option<string?> run;
    private readonly Option<string[]> interval;

    public ExplainCommand()
        : base(
            "explain",
            "Shows a figure's clause, its formula with the values filled in, and the parts that add to it.",
            "2024-01-07 GENCO energy_trading",
            "2024-01-07 GENCO energy_trading --interval 2024-01-09/17",
            "2010-02 GENCO spinning_reserve_cost")
    {
        period = PeriodArgument<string>("");
        participant = Argument<string>("PARTICIPANT", "The participant's code.");
        charge = Argument<string>("CHARGE", "A charge, as on the statement, or ircr.");
        run = Option<string?>("--run", "This run in place of the published one.", "N|latest");
        interval = Option<string[]>(
            "--interval", "One interval's arithmetic, with the file and line of each input.", "DAY/NUMBER");
        interval.AllowMultipleArgumentsPerToken = true;
        interval.Arity = new(1, 2);
    }

    public override int Run(Invocation call)
    {
        var chosen = Period.Parse(call.Get(period));
        var moment = call.Get(interval) is [_, ..] words ? Question.ParseInterval(string.Join(' ', words)) : null;
        var explanation = call.Database.Read(session =>
        {
            int? runId = call.Get(run) is { } text ? Invocation.RequireRun(session, text, chosen) : null;
            return Explainer.Explain(session, new(chosen, call.Get(participant), call.Get(charge), runId, moment));
        });
        call.Terminal.Print(explanation.Shortened(mostRows: 200));
        return ExitCode.Done;
    }
}
