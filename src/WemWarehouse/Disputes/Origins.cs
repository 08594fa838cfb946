using WemWarehouse.Declarations;
using WemWarehouse.Engines;
using WemWarehouse.Explaining;
using WemWarehouse.Reports;

namespace WemWarehouse.Disputes;

/// <summary>Where a run's differences arise, by the operator's own interval figures.</summary>
internal sealed class Origins
{
    private readonly Session session;
    private readonly Reconciliation reconciliation;
    private readonly Table effects;
    private readonly Table compared;

    public Origins(Session session, Reconciliation reconciliation)
    {
        this.session = session;
        this.reconciliation = reconciliation;
        var period = reconciliation.Period;
        HasFigures = new Selection("market.operator_figure")
            .Where("trading_date", ">=", period.First)
            .WhereTest("trading_date <= ? AND retired_load_id IS NULL", period.Last)
            .Any(session);

        // These views are costly, and most periods have nothing for them to show.
        string[] order = ["is_amount", "trading_date", "interval_number", "figure", "subject"];
        Table Read(Selection view) => HasFigures
            ? view.OfRun(reconciliation.RunId).OrderBy(order).Read(session).Where(reconciliation.Covers)
            : Table.Empty;
        effects = Read(new("disputes.figure_effect"));
        compared = Read(new Selection("disputes.compared_figure").WhereTest("(differs = ? OR value IS NULL)", 1));
    }

    public bool HasFigures { get; }

    /// <summary>The operator's figures that differ from ours, inputs before amounts.</summary>
    public Table Figures() => HasFigures
        ? compared.Where(figure => figure.Has("value") && Bears(figure))
            .Only("trading_date", "interval_number", "subject", "figure", "value", "operator_value", "difference")
        : Table.Empty;

    public IEnumerable<string> NotCompared()
    {
        var unmatched = compared.Rows.Where(figure => !figure.Has("value")).ToList();
        if (unmatched.Count == 0)
            return [];
        var named = unmatched.Select(figure => $"{figure.Text("subject")} {figure.Text("figure")}");
        return [Runs.Doubts.Sentence("The run has nothing to hold against some of these operator-figures", named)];
    }

    /// <summary>The inputs that differ and bear on a line, each with the dollars of its difference.</summary>
    public Table Inputs(string participant, string charge) => HasFigures
        ? Bearing(participant, charge, isAmount: false)
            .Only("trading_date", "interval_number", "subject", "figure", "value", "operator_value", "dollars")
        : Table.Empty;

    /// <summary>The intervals in which the line's own amount differs.</summary>
    public Table Amounts(string participant, string charge) => HasFigures
        ? Bearing(participant, charge, isAmount: true)
            .Only("trading_date", "interval_number", "value", "operator_value", "dollars")
        : Table.Empty;

    /// <summary>The differing input that explains most of a line's difference, if there is any.</summary>
    public Row? MainInput(string participant, string charge) =>
        Inputs(participant, charge).Rows.MaxBy(input => Math.Abs(input.Decimal("dollars")));

    /// <summary>The interval of that input, or else the one whose amount differs most.</summary>
    public Moment? MainInterval(string participant, string charge)
    {
        var main = MainInput(participant, charge)
            ?? Amounts(participant, charge).Rows.MaxBy(amount => Math.Abs(amount.Decimal("dollars")));
        return main is null ? null : new(main.Date("trading_date"), main.Int("interval_number"));
    }

    /// <summary>The lines of our own files from which a differing input came.</summary>
    public Table SourceLines(string participant, string charge, Row input)
    {
        var figure = new Figure(session, reconciliation.RunId, participant, charge);
        var moment = new Moment(input.Date("trading_date"), input.Int("interval_number"));
        var inputs = Rulebook.BuiltIn.IntervalFigures().GetValueOrDefault(input.Text("figure"), []);
        var lines = new SourceLines(figure, moment).Of(inputs);
        return lines.Where(line =>
            line.Text("kind") != "dispatch-prices" || line.Text("values").Contains("energy", StringComparison.Ordinal));
    }

    public string Summary(string participant, string charge)
    {
        if (!HasFigures)
            return "Load the operator's interval figures, as operator-figures, to find the interval and the input.";
        if (MainInput(participant, charge) is not { } input)
        {
            return Amounts(participant, charge).Rows.Any()
                ? "The operator's amounts differ in these intervals, but none of the inputs that it gave does."
                : "None of the operator-figures that are loaded bears on this line's difference.";
        }

        var others = Inputs(participant, charge).Rows.Count() - 1;
        var start = Formats.Plain(MarketTime.StartOf(input.Date("trading_date"), input.Int("interval_number")))[..16];
        return $"In interval {input.Int("interval_number")} of Trading Day {input.Text("trading_date")} (from {start} "
            + $"market time), the operator's {input.Text("figure")} of {input.Text("subject")} is "
            + $"{Formats.Figure(input["operator_value"])} and ours is {Formats.Figure(input["value"])}. "
            + $"That explains {Formats.Money(input["dollars"])} of the difference."
            + (others == 0 ? "" : $" Other inputs that differ: {others}.");
    }

    private bool Bears(Row figure)
    {
        string[] key = ["trading_date", "interval_number", "subject", "figure"];
        return reconciliation.Charge is null || effects.Rows.Any(effect =>
            effect.Text("participant") == reconciliation.Participant
            && effect.Text("charge") == reconciliation.Charge
            && Array.TrueForAll(key, column => effect.Text(column) == figure.Text(column)));
    }

    private Table Bearing(string participant, string charge, bool isAmount) => effects.Where(effect =>
        effect.Text("participant") == participant
        && effect.Text("charge") == charge
        && effect.Flag("is_amount") == isAmount);
}
