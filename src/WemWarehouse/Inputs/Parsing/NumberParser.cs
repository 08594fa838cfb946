using System.Globalization;
using System.Text.RegularExpressions;

namespace WemWarehouse.Inputs.Parsing;

/// <summary>
/// Reads one file's numbers exactly, as whole multiples of a column's last decimal place. A file has one decimal
/// mark: once its numbers have shown which, a number written the other way is refused and not guessed at.
/// </summary>
internal sealed partial class NumberParser(char separator)
{
    private static readonly long[] PowersOfTen = [.. Enumerable.Range(0, 19).Select(n => (long)Math.Pow(10, n))];

    // Between commas, a comma can only group thousands.
    private char? mark = separator == ',' ? '.' : null;
    private bool isGuessed;

    public static long PowerOfTen(int exponent) => PowersOfTen[exponent];

    /// <summary>Takes the decimal mark from an early value that can be read only one way.</summary>
    public void Observe(ReadOnlySpan<char> text) => mark ??= CertainMark(Unadorned().Replace(text.ToString(), ""));

    /// <summary>Returns what is wrong, or null.</summary>
    public string? Parse(ReadOnlySpan<char> text, int precision, int scale, bool isFraction, out long value) =>
        TryPlain(text, precision, scale, out value) ? null : ParseWritten(text.ToString(), precision, scale, isFraction, out value);

    private static char? CertainMark(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
            return null;
        var other = text[last] == '.' ? ',' : '.';
        return text.Contains(other, StringComparison.Ordinal) ? text[last]
            : text.IndexOf(text[last], StringComparison.Ordinal) < last ? other
            : OneGroup().IsMatch(text) ? null
            : text[last];
    }

    private bool TryPlain(ReadOnlySpan<char> text, int precision, int scale, out long value)
    {
        value = 0;
        var isNegative = text[0] == '-';
        var (digits, places) = (0, -1);
        foreach (var c in isNegative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(c))
                (value, digits, places) = ((value * 10) + (c - '0'), digits + 1, places < 0 ? places : places + 1);
            else if (c == '.' && places < 0 && mark == '.')
                places = 0;
            else
                return false;
        }

        places = Math.Max(places, 0);
        if (digits == 0 || places > scale || digits - places > precision - scale)
            return false;
        value *= isNegative ? -PowersOfTen[scale - places] : PowersOfTen[scale - places];
        return true;
    }

    private string? ParseWritten(string text, int precision, int scale, bool isFraction, out long value)
    {
        value = 0;
        var match = Written().Match(text.Replace('\u2212', '-'));
        var signs = match.Groups["minus"].Captures.Count + match.Groups["open"].Captures.Count;
        if (!match.Success || signs > 1 || match.Groups["open"].Success != match.Groups["close"].Success)
            return "is not a number. Write digits alone, or leave it blank if it is missing.";
        if (match.Groups["percent"].Success && !isFraction)
            return "is a percentage, and this column is not a fraction. Write the amount itself.";

        var digits = match.Groups["digits"].Value.TrimEnd();
        // "1,040" and "1.040" can be read either way, so they follow the file, or else the habit of its separator.
        if (mark is null && digits.AsSpan().ContainsAny('.', ','))
            (mark, isGuessed) = CertainMark(digits) is { } certain ? (certain, false) : (separator == ';' && digits.Contains(',', StringComparison.Ordinal) ? ',' : '.', true);
        if (isGuessed && OneGroup().IsMatch(digits) && digits[^4] != mark)
            return "could be a decimal or a number of thousands, and nothing else in the file says which. Write its numbers with a decimal point and no thousands mark.";
        if (!(mark == ',' ? WithDecimalComma() : WithDecimalPoint()).IsMatch(digits))
        {
            return mark == ','
                ? "does not have the decimal comma that this file's other numbers use. Write them all one way, with no thousands mark."
                : "does not have the decimal point that this file uses. Write 1234.5, or save a file with decimal commas using semicolons throughout.";
        }

        var plain = string.Concat(digits.Where(c => char.IsAsciiDigit(c) || c == mark)).Replace(',', '.') + match.Groups["exponent"].Value;
        var tooLarge = $"is too large: this column keeps {precision - scale} digits before the decimal point. Check its unit.";
        if (!decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || number >= 1e18m)
            return tooLarge;
        number *= (signs == 1 ? -1 : 1) * (match.Groups["percent"].Success ? 0.01m : 1);

        // A spreadsheet's floating point is out by a few parts in 10^16.
        var rounded = Math.Round(number, scale, MidpointRounding.AwayFromZero);
        if (Math.Abs(number - rounded) > Math.Max(Math.Abs(number) * 1e-14m, 1e-13m))
            return scale == 0 ? "is not a whole number. Correct it." : $"has more than the {scale} decimal places that this column keeps. Round it.";
        if (Math.Abs(rounded) >= PowersOfTen[precision - scale])
            return tooLarge;
        value = (long)(rounded * PowersOfTen[scale]);
        return null;
    }

    [GeneratedRegex(
        @"^(\s|\+|(?<minus>-)|(?<open>\()|(AU?)?\$|AUD)*(?<digits>[.,]?[0-9][0-9.,'\u2019\s]*)(?<exponent>[eE][-+]?[0-9]{1,3})?\s*(?<percent>%)?\s*(\$\s*)?((?<close>\))|(?<minus>-))?$",
        RegexOptions.ExplicitCapture, matchTimeoutMilliseconds: 5000)]
    private static partial Regex Written();

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([,'\u2019\s][0-9]{3})+)(\.[0-9]*)?$")]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([.'\u2019\s][0-9]{3})+)(,[0-9]*)?$")]
    private static partial Regex WithDecimalComma();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex("[eE].*|[^0-9.,]")]
    private static partial Regex Unadorned();
}
