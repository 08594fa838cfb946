using WemWarehouse.Declarations;

namespace WemWarehouse.Web.Pages;

internal enum SetupStep
{
    Participant = 1,
    PublicData,
    Meters,
    Contracts,
    YearlyFigures,
}

/// <summary>Which step of the set-up brings each charge, going by what the charge declares that it reads.</summary>
internal static class SetupSteps
{
    private static readonly ILookup<SetupStep, Charge> Charges = Rulebook.BuiltIn.Of(PeriodType.Week)
        .SelectMany(calculation => calculation.Charges.Select(charge => (Step: StepOf(calculation, charge), charge)))
        .ToLookup(each => each.Step, each => each.charge);

    public static IEnumerable<string> Brings(SetupStep step) => Charges[step].Select(charge => charge.Title);

    private static SetupStep StepOf(Calculation calculation, Charge charge)
    {
        // A calculation's charges are given together, so each waits for what any of them needs.
        var kinds = calculation.Charges.SelectMany(each => each.Reads)
            .Where(read => read != "metering")
            .Concat(charge.Reads);
        return kinds.Select(StepOf).Append(SetupStep.PublicData).Max();
    }

    private static SetupStep StepOf(string read) => read switch
    {
        "metering" => SetupStep.Meters,
        "contract-positions" => SetupStep.Contracts,
        "fee-rates" or "capacity-years" or "ircr-amounts" => SetupStep.YearlyFigures,
        _ => SetupStep.PublicData,
    };
}
