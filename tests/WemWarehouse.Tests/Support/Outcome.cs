namespace WemWarehouse.Tests.Support;

internal sealed record Outcome(int Code, string Output, string Errors)
{
    public Outcome Exits(int code)
    {
        Assert.True(Code == code, $"Exit {Code}, not {code}:\n{Errors}{Output}");
        return this;
    }

    public Outcome Says(params string[] texts)
    {
        foreach (var text in texts)
            Assert.True((Output + Errors).Contains(text, StringComparison.Ordinal), $"It did not say \"{text}\":\n{Errors}{Output}");
        return this;
    }

    /// <summary>One line of cause, with no stack trace.</summary>
    public Outcome FailsPlainly(int code, string cause)
    {
        Exits(code).Says(cause);
        Assert.StartsWith("error: ", Assert.Single(Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
        return this;
    }
}
