using System.CommandLine;
using WemWarehouse.Inputs.Parsing;
using WemWarehouse.Reports;
using WemWarehouse.Runs;

namespace WemWarehouse.Cli.Commands;

internal sealed class PrudentialsCommand : TableCommand
{
    private readonly Option<string?> asAt;
    private readonly Option<string?> participant;

    public PrudentialsCommand()
        : base(
            "prudentials",
            "Shows each participant's Trading Limit, Outstanding Amount and Trading Margin. "
            + "An unsettled week is first estimated by a trial.",
            "",
            "--as-at 2024-01-25 --participant GENCO")
    {
        asAt = Option<string?>("--as-at", "As this day begins. Default: the current Trading Day.", "DAY");
        participant = Option<string?>("--participant", "Only this participant, week by week.", "CODE");
    }

    public override int Run(Invocation call)
    {
        var day = call.Day(asAt) ?? MarketTime.TradingDayAt(DateTimeOffset.UtcNow);
        var code = call.Get(participant) is { } typed ? Words.Code(typed) : null;
        return call.Database.Change(session =>
        {
            var prudentials = new Prudentials(session, day);
            prudentials.Estimate(Environment.UserName, call.Terminal.Progress);
            var positions = prudentials.Positions(code);
            foreach (var caution in prudentials.Cautions(positions))
                call.Terminal.Warn(caution);
            if (code is not null && KnownCodes.Doubt(session, "participant", code) is { } unknown)
                call.Terminal.Warn(unknown);
            if (!IsForReading(call))
                return Write(call, positions, "prudentials");

            const string Nothing = "No position is known for that day. That takes credit-support, or an earlier week "
                + "that is published or can be estimated. \"wem status\" says what each week lacks.";
            var shown = positions
                .Without("as_at", "computed_days", "averaged_days", "unknown_days", "averaged_lines")
                .WithoutBlank("is_incomplete", "has_serious_warnings", "mean_date");
            call.Terminal.Print(new Document($"Prudentials as Trading Day {Formats.Plain(day)} begins")
                .Add("", shown, Nothing)
                .Add("Unpaid, by week", code is null ? Table.Empty : prudentials.UnpaidWeeks(code))
                .Add("", "A positive amount is owed by the participant. Amounts exclude GST."));
            return ExitCode.Done;
        });
    }
}
