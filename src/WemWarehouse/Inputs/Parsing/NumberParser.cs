using System.Globalization;
using System.Text.RegularExpressions;

namespace WemWarehouse.Inputs.Parsing;

/// <summary>
/// Reads one file's numbers exactly, as whole multiples of a column's last decimal place. A file has one decimal
/// mark: once its numbers have shown which, a number written the other way is refused and not guessed at.
/// </summary>
internal sealed partial class NumberParser(char separator)
{
    private const string CouldBeThousands = "could be a decimal or a number of thousands, and nothing else in the file "
        + "says which. Write its numbers with a decimal point and no thousands mark.";

    private const string LacksDecimalComma = "does not have the decimal comma that this file's other numbers use. "
        + "Write them all one way, with no thousands mark.";

    private const string LacksDecimalPoint = "does not have the decimal point that this file uses. "
        + "Write 1234.5, or save a file with decimal commas using semicolons throughout.";

    private static readonly long[] PowersOfTen = [.. Enumerable.Range(0, 19).Select(n => (long)Math.Pow(10, n))];

    // Between commas, a comma can only group thousands.
    private char? mark = separator == ',' ? '.' : null;
    private bool isGuessed;

    /// <summary>The operator's JSON has floats of nine digits, whose places run on where they are near zero.</summary>
    public bool RoundsExcess { get; init; }

    public bool KnowsMark => mark is not null;

    /// <summary>A number such as 1.500, if it was guessed at where a point often groups thousands.</summary>
    public string? Guess { get; private set; }

    /// <summary>Whether text is a number with decimal places, and not a date such as 02.2010.</summary>
    public static bool IsDecimal(ReadOnlySpan<char> text) => PlainDecimal().IsMatch(text);

    public static long PowerOfTen(int exponent) => PowersOfTen[exponent];

    /// <summary>Takes the decimal mark from an early value that can be read only one way.</summary>
    public void Observe(ReadOnlySpan<char> text) => mark ??= CertainMark(Unadorned().Replace(text.ToString(), ""));

    /// <summary>Returns what is wrong, or null.</summary>
    public string? Parse(ReadOnlySpan<char> text, int precision, int scale, bool isFraction, out long value)
    {
        if (TryPlain(text, precision, scale, out value))
            return null;
        value = 0;
        return ParseWritten(text.ToString(), precision, scale, isFraction, out var number)
            ?? Fit(number, precision, scale, out value);
    }

    /// <summary>Digits with perhaps a sign and a point, as nearly every number is.</summary>
    public bool TryPlain(ReadOnlySpan<char> text, int precision, int scale, out long value)
    {
        value = 0;
        var isNegative = text[0] == '-';
        var written = isNegative ? text[1..] : text;
        var point = -1;
        var number = 0L;
        for (var i = 0; i < written.Length; i++)
        {
            var digit = (uint)(written[i] - '0');
            if (digit <= 9)
                number = (number * 10) + digit;
            else if (written[i] == '.' && point < 0 && mark == '.')
                point = i;
            else
                return false;
        }

        var (whole, places) = point < 0 ? (written.Length, 0) : (point, written.Length - point - 1);
        if (whole + places == 0 || places > scale || whole > precision - scale)
            return false;
        value = (isNegative ? -number : number) * PowersOfTen[scale - places];
        return true;
    }

    /// <summary>For a number in other units. Places that the product adds beyond the last are rounded away.</summary>
    public string? ParseTimes(string text, decimal factor, int precision, int scale, out long value)
    {
        value = 0;
        if (ParseWritten(text, precision, scale, isFraction: false, out var number) is { } fault)
            return fault;
        if (Math.Abs(number) >= PowersOfTen[^1])
            return TooLarge(precision, scale);
        return Fit(Math.Round(number * factor, scale, MidpointRounding.AwayFromZero), precision, scale, out value);
    }

    /// <summary>For a figure that is only compared, so places beyond the last are rounded away.</summary>
    public string? ParseWide(string text, int precision, int scale, out decimal number)
    {
        var fault = ParseWritten(text, precision, scale, isFraction: true, out number);
        number = Math.Round(number, scale, MidpointRounding.AwayFromZero);
        return fault ?? (Math.Abs(number) >= PowersOfTen[precision - scale] ? TooLarge(precision, scale) : null);
    }

    private static char? CertainMark(string text)
    {
        var lastAt = text.AsSpan().LastIndexOfAny('.', ',');
        if (lastAt < 0)
            return null;

        var last = text[lastAt];
        var other = last == '.' ? ',' : '.';
        if (text.Contains(other, StringComparison.Ordinal))
            return last;
        var isRepeated = text.IndexOf(last, StringComparison.Ordinal) < lastAt;
        if (isRepeated)
            return other;
        return OneGroup().IsMatch(text) ? null : last;
    }

    private static string TooLarge(int precision, int scale) =>
        $"is too large: this column keeps {precision - scale} digits before the decimal point. Check its unit.";

    private string? Fit(decimal number, int precision, int scale, out long value)
    {
        value = 0;
        var rounded = Math.Round(number, scale, MidpointRounding.AwayFromZero);

        // A spreadsheet's floating point is out by a few parts in 10^16.
        var noise = Math.Max(Math.Abs(number) * 1e-14m, 1e-13m);
        if (Math.Abs(number - rounded) > noise && !(RoundsExcess && scale > 0))
        {
            return scale == 0
                ? "is not a whole number. Correct it."
                : $"has more than the {scale} decimal places that this column keeps. Round it.";
        }

        if (Math.Abs(rounded) >= PowersOfTen[precision - scale])
            return TooLarge(precision, scale);
        value = (long)(rounded * PowersOfTen[scale]);
        return null;
    }

    private string? ParseWritten(string text, int precision, int scale, bool isFraction, out decimal number)
    {
        number = 0;
        var match = Written().Match(text.Replace('\u2212', '-'));
        var groups = match.Groups;
        var signs = groups["minus"].Captures.Count + groups["open"].Captures.Count;
        if (!match.Success || signs > 1 || groups["open"].Success != groups["close"].Success)
            return "is not a number. Write digits alone, or leave it blank if it is missing.";
        if (groups["percent"].Success && !isFraction)
            return "is a percentage, and this column is not a fraction. Write the amount itself.";

        var digits = groups["digits"].Value.TrimEnd();
        if (CheckMark(digits) is { } fault)
            return fault;

        var ungrouped = string.Concat(digits.Where(character => char.IsAsciiDigit(character) || character == mark));
        var plain = ungrouped.Replace(',', '.') + groups["exponent"].Value;
        if (!decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var size) || size >= 1e18m)
            return TooLarge(precision, scale);

        var sign = signs == 1 ? -1 : 1;
        var unit = groups["percent"].Success ? 0.01m : 1;
        number = size * sign * unit;
        return null;
    }

    private string? CheckMark(string digits)
    {
        // "1,040" and "1.040" can be read either way, so they follow the file, or else the habit of its separator.
        if (mark is null && digits.AsSpan().ContainsAny('.', ','))
        {
            var certain = CertainMark(digits);
            var habitual = separator == ';' && digits.Contains(',', StringComparison.Ordinal) ? ',' : '.';
            mark = certain ?? habitual;
            isGuessed = certain is null;
            Guess = isGuessed && separator == ';' && mark == '.' ? digits : null;
        }

        if (isGuessed && OneGroup().IsMatch(digits) && digits[^4] != mark)
            return CouldBeThousands;
        if (mark == ',')
            return WithDecimalComma().IsMatch(digits) ? null : LacksDecimalComma;
        return WithDecimalPoint().IsMatch(digits) ? null : LacksDecimalPoint;
    }

    [GeneratedRegex(
        """
        ^(\s | \+ | (?<minus>-) | (?<open>\() | (AU?)?\$ | AUD)*
        (?<digits>[.,]?[0-9][0-9.,'\u2019\s]*) (?<exponent>[eE][-+]?[0-9]{1,3})?
        \s* (?<percent>%)? \s* (\$\s*)? ((?<close>\)) | (?<minus>-))?$
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace,
        matchTimeoutMilliseconds: 5000)]
    private static partial Regex Written();

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([,'\u2019\s][0-9]{3})+)(\.[0-9]*)?$")]
    private static partial Regex WithDecimalPoint();

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([.'\u2019\s][0-9]{3})+)(,[0-9]*)?$")]
    private static partial Regex WithDecimalComma();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*|[1-9][0-9]{0,2}([.,][0-9]{3})+)[.,](?!(19|20)[0-9]{2}$)[0-9]+$")]
    private static partial Regex PlainDecimal();

    [GeneratedRegex("[eE].*|[^0-9.,]")]
    private static partial Regex Unadorned();
}
