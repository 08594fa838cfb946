namespace WemWarehouse.Tests.Inputs;

public sealed class StatementFormTests
{
    [SkippableTheory]
    [BothEngines]
    public void Lines_that_a_mapping_joins_are_added_and_a_column_that_it_overrides_is_named(On engine)
    {
        using var box = new Sandbox(engine);
        box.Load(
            """
            mapping,kind,column,heading,constant
            BILL,weekly-statement,trading_date,Day,
            BILL,weekly-statement,charge,Item,
            BILL,weekly-statement,operator_amount,Sum,
            BILL,weekly-statement,participant,,GENCO
            """,
            "mapping,column,their_word,our_word\nBILL,charge,SOLD,stem\nBILL,charge,RESOLD,stem");
        var bill = box.Write("bill.csv", "Day,Item,Sum,Participant\n2024-02-05,Sold,10,X\n2024-02-05,Resold,10,X");
        box.Wem("load", bill).Exits(0).Says("the two were added", "its Participant column was not read");
        Assert.Equal(
            ["GENCO,stem,20"], box.Rows("SELECT participant, charge, operator_amount FROM market.weekly_statement"));
    }

    [SkippableTheory]
    [BothEngines]
    public void One_line_that_changes_its_sign_is_not_a_reversed_statement(On engine)
    {
        using var box = new Sandbox(engine);
        bool IsDoubted(int fee, int payment) => box.Wem("load", box.Write(
            "bill.csv",
            "trading_date,participant,charge,operator_amount\n"
            + $"2024-02-05,GENCO,market_fee,{fee}\n2024-02-05,GENCO,capacity_payment,{payment}"))
            .Exits(0).Errors.Contains("looks reversed", StringComparison.Ordinal);

        Assert.False(IsDoubted(-5, 100));
        Assert.False(IsDoubted(5, 100));
        Assert.True(IsDoubted(6, -100));
    }
}
