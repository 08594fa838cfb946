using WemWarehouse.Inputs;

namespace WemWarehouse.Explaining;

/// <summary>One entry of a passage's inputs: "[own] [used] KIND [of WORD|WORD] [over SPAN]".</summary>
/// <param name="Kind">Whose rows are cited.</param>
/// <param name="IsOwn">Only the participant's, and those of what it holds.</param>
/// <param name="IsUsed">Only those that no other kind outranks.</param>
/// <param name="Words">The starts of the services or totals that are wanted. With none, all are.</param>
/// <param name="Span">The other days on which the run looked back, if it is of those.</param>
internal sealed record CitedInput(InputKind Kind, bool IsOwn, bool IsUsed, string[] Words, string? Span)
{
    public static CitedInput Parse(string text)
    {
        var words = text.Split(' ');
        string? After(string word) => words.SkipWhile(each => each != word).Skip(1).FirstOrDefault();

        var kind = InputKinds.Named(words.First(word => word is not ("own" or "used")));
        return new(kind, words.Contains("own"), words.Contains("used"), After("of")?.Split('|') ?? [], After("over"));
    }

    /// <summary>The word "charge" stands for a charge's own service, as regulation does for regulation_cost.</summary>
    public bool Wants(Row row, string charge)
    {
        if (Words.Length == 0)
            return true;
        var word = row.Text(Kind.SeriesColumns.First(column => column.Kind == ValueKind.Word).Name);
        var service = charge[..Math.Max(charge.LastIndexOf('_'), 0)];
        var starts = Words.Select(start => start == "charge" ? service : start);
        return starts.Any(start => word.StartsWith(start, StringComparison.Ordinal));
    }
}
