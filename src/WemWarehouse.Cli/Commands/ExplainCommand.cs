using System.CommandLine;
using WemWarehouse.Explaining;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Argument<string> month;
    private readonly Argument<string> participant;
    private readonly Argument<string> charge;
    private readonly Option<string?> run;
    private readonly Option<string[]> interval;

    public ExplainCommand()
        : base(
            "explain",
            "Shows a figure's clause, its formula with the values filled in, and the parts that add to it.",
            "2010-02 GENCO spinning_reserve_cost",
            "2010-02 GENCO capacity_cost_refund --interval 2010-02-03/17")
    {
        month = Argument<string>("YYYY-MM", "The month.");
        participant = Argument<string>("PARTICIPANT", "The participant's code.");
        charge = Argument<string>("CHARGE", $"{string.Join(", ", Charges.All)} or {Question.Ircr}.");
        run = Option<string?>("--run", "This run in place of the published one.", "N|latest");
        interval = Option<string[]>("--interval", "One interval's arithmetic, with the file and line of each input.", "DAY/NUMBER");
        (interval.AllowMultipleArgumentsPerToken, interval.Arity) = (true, new(1, 2));
    }

    public override int Run(Invocation call)
    {
        var chosen = Formats.ParseMonth(call.Get(month));
        var question = new Question(
            chosen, call.Get(participant), call.Get(charge), Interval: call.Get(interval) is [_, ..] words ? Question.ParseInterval(string.Join(' ', words)) : null);
        call.Terminal.Print(call.Database.Read(session =>
            Explainer.Explain(session, question with { Run = call.Get(run) is { } text ? Invocation.RequireRun(session, text, chosen) : null })));
        return ExitCode.Done;
    }
}
