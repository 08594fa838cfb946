using System.Text;
using System.Text.RegularExpressions;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Parsing;

/// <summary>Reads and checks the values of one column of one file.</summary>
internal sealed partial class CellParser
{
    private const int WidestPrecision = 18;

    private readonly Column column;
    private readonly string heading;
    private readonly NumberParser numbers;
    private readonly TextPool texts;
    private readonly Findings findings;
    private readonly bool isNumber;
    private readonly bool isWide;
    private readonly int precision;
    private readonly int scale;
    private readonly (long Low, long High) allowed;

    /// <summary>The numbers that need neither a refusal nor a warning.</summary>
    private readonly (long Low, long High) quiet;
    private readonly Dictionary<string, long> seen = [];
    private readonly Dictionary<string, long>.AlternateLookup<ReadOnlySpan<char>> seenSpans;
    private readonly long blank = RowBatch.Null;
    private string lastText = "";
    private long lastValue;
    private bool hasMetSerial;
    private Findings.Warning? unusual;

    public CellParser(Column column, string heading, NumberParser numbers, TextPool texts, Findings findings)
    {
        this.column = column;
        this.heading = heading;
        this.numbers = numbers;
        this.texts = texts;
        this.findings = findings;
        isNumber = column.Kind is ValueKind.Number or ValueKind.Whole or ValueKind.Interval;
        isWide = column.IsWide;
        scale = column.Scale;
        seenSpans = seen.GetAlternateLookup<ReadOnlySpan<char>>();

        // Read wide, so that a margin of 15 is told its range and not its count of digits.
        precision = column.IsFraction && column.Limits is not null ? WidestPrecision : column.Precision;

        var limits = column.Limits ?? (decimal.MinValue, decimal.MaxValue);
        var usual = column.Usual ?? limits;
        allowed = (Scaled(limits.Low), Scaled(limits.High));
        quiet = (Scaled(Math.Max(limits.Low, usual.Low)), Scaled(Math.Min(limits.High, usual.High)));
        if (column is { Default: { } standsFor, IsDefaultedByCheck: false })
            blank = Parse(standsFor, line: 0);
    }

    /// <summary>The value of a column that the file does not have.</summary>
    public long Absent => blank;

    /// <summary>Whether a date that has lost its format counts its days from 1904, and not from 1900.</summary>
    public bool CountsFrom1904 { get; init; }

    /// <summary>What the file's layout does to each cell, if anything.</summary>
    public CellRule? Rule { get; init; }

    /// <summary>Gives null after recording a problem.</summary>
    public long Parse(ReadOnlySpan<char> text, int line)
    {
        // Nearly every cell is a plain number, or repeats the one above it.
        if (Rule is not null || text.IsEmpty)
            return ParseInFull(text, line);
        if (!isNumber)
            return text.SequenceEqual(lastText) ? lastValue : ParseInFull(text, line);
        if (isWide || !numbers.TryPlain(text, precision, scale, out var number))
            return ParseInFull(text, line);
        return number >= quiet.Low && number <= quiet.High ? number : Unusual(number, text, line);
    }

    /// <summary>
    /// A file written month first passes for day first if no day is past the 12th. A run of months gives it away.
    /// </summary>
    public void WarnIfMonthFirst()
    {
        var doubtful = seen.Where(pair => Dates.IsByConvention(pair.Key));
        var days = doubtful.Select(pair => DayOf(pair.Value)).Distinct().Order().ToList();
        var isOneAMonth = days.Zip(days.Skip(1)).All(pair => pair.First.AddMonths(1) == pair.Second);
        if (days.Count < 2 || days[0].Day > 12 || !isOneAMonth)
            return;

        var span = $"from {Formats.Plain(days[0])} to {Formats.Plain(days[^1])}";
        findings.Warn($"its dates were read day first, as one day a month {span}. "
            + "If they are month first, save them as 2010-02-13 and load again.");
    }

    private static string Range((decimal Low, decimal High) range) =>
        $"{Formats.Plain(range.Low)} to {Formats.Plain(range.High)}";

    private static string? NotSunday(DateOnly day)
    {
        if (day.DayOfWeek == DayOfWeek.Sunday)
            return null;
        var sunday = Formats.Plain(day.AddDays(-(int)day.DayOfWeek));
        return $"is a {day.DayOfWeek}, and a Trading Week is named for its Sunday. "
            + $"Write {sunday} for the week that holds this day.";
    }

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?[eE]\+[0-9]+$")]
    private static partial Regex Scientific();

    private DateOnly DayOf(long value) => column.Kind == ValueKind.Timestamp
        ? DateOnly.FromDateTime(new(value))
        : DateOnly.FromDayNumber((int)value);

    private long Scaled(decimal bound) => Math.Abs(bound) > 1e15m
        ? Math.Sign(bound) * long.MaxValue
        : (long)(bound * NumberParser.PowerOfTen(column.Scale));

    private long ParseInFull(ReadOnlySpan<char> text, int line)
    {
        if (Rule?.Translate is { } translate)
            text = translate(text.ToString());
        if (text.IsEmpty)
            return Blank(line);
        if (isNumber)
            return isWide ? WideNumber(text, line) : Number(text, line);

        if (!seenSpans.TryGetValue(text, out var known, out var value))
        {
            known = text.ToString();
            if (Interpret(known, line, out value) is { } fault)
                return Refuse(line, text, fault);
            seen[known] = value;
        }

        lastText = known;
        lastValue = value;
        return value;
    }

    private long Blank(int line)
    {
        if (column.Presence == Presence.Measurement)
            findings.Warn(line, heading, "", "is blank, so it is loaded as missing.");
        else if (column.IsNeededInHeader)
            findings.Problem(line, heading, "", "is blank, and every row needs one. Fill it in, or remove the row.");
        return blank;
    }

    private long Refuse(int line, ReadOnlySpan<char> text, string remedy)
    {
        findings.Problem(line, heading, text, SpreadsheetErrors.Fault(text, column.Kind) ?? remedy);
        return RowBatch.Null;
    }

    private long Number(ReadOnlySpan<char> text, int line)
    {
        var fault = Rule?.Factor is { } factor
            ? numbers.ParseTimes(text.ToString(), factor, precision, column.Scale, out var value)
            : numbers.Parse(text, precision, column.Scale, column.IsFraction, out value);
        if (fault is not null)
            return Refuse(line, text, fault);
        return value >= quiet.Low && value <= quiet.High ? value : Unusual(value, text, line);
    }

    private long Unusual(long value, ReadOnlySpan<char> text, int line)
    {
        if (value < allowed.Low || value > allowed.High)
            return Refuse(line, text, column.OutsideLimits ?? OutsideLimits());
        if (unusual is null)
            unusual = findings.Warn(line, heading, text, OutsideUsual());
        else
            unusual.Count++;
        return value;
    }

    private long WideNumber(ReadOnlySpan<char> text, int line) =>
        numbers.ParseWide(text.ToString(), column.Precision, column.Scale, out var number) is { } fault
            ? Refuse(line, text, fault)
            : texts.Add(Formats.Plain(number));

    private string OutsideUsual() => $"is outside the usual {Range(column.Usual!.Value)}, and was loaded as it is.";

    private string OutsideLimits()
    {
        var (low, high) = column.Limits!.Value;
        if (column.IsFraction)
            return $"is outside {Range((low, high))}. Write a fraction or a percentage: 0.15 or 15%, not 15.";
        if (high != decimal.MaxValue)
            return $"is outside {Range((low, high))}. Correct it.";
        return low == 0
            ? "is negative, which this column cannot be. Correct the sign."
            : $"is less than {Formats.Plain(low)}. Correct it.";
    }

    /// <summary>Returns what is wrong, or null.</summary>
    private string? Interpret(string text, int line, out long value)
    {
        if (column.Kind is ValueKind.Date or ValueKind.Timestamp or ValueKind.Month or ValueKind.CapacityYear)
            text = WithoutSerial(text, line);

        string? fault;
        switch (column.Kind)
        {
            case ValueKind.Date:
                fault = Dates.Day(text, out var day);
                value = day.DayNumber;
                return fault ?? OutsideMarket(day.Year) ?? (column.IsWeek ? NotSunday(day) : null);
            case ValueKind.Timestamp:
                fault = Dates.Timestamp(text, out var timestamp);
                value = timestamp.Ticks;
                return fault ?? OutsideMarket(timestamp.Year);
            case ValueKind.Month:
                fault = Dates.Month(text, out var first);
                value = texts.Add(Formats.Month(first));
                return fault ?? Dates.OutsideCalendar(first.Year);
            case ValueKind.CapacityYear:
                fault = Dates.CapacityYear(text, out var year);
                value = year;
                return fault ?? Dates.OutsideCalendar(year);
            case ValueKind.Flag:
                var flag = Words.Flag(text);
                value = flag == true ? 1 : 0;
                return flag is null ? "is not true or false. Write true, false, yes, no, Y, N, 1 or 0." : null;
            default:
                return InterpretText(text, line, out value);
        }
    }

    // A CSV file does not say which year its numbers count from, so the user is shown what one was taken for.
    private string WithoutSerial(string text, int line)
    {
        if (SerialDates.Written(text, CountsFrom1904) is not { } date)
            return text;
        if (!hasMetSerial)
        {
            var reading = $"is a spreadsheet's serial number, and was read as {date}. Any others were read likewise.";
            findings.Warn(line, heading, text, reading);
        }

        hasMetSerial = true;
        return date;
    }

    private string? OutsideMarket(int year) => column.IsMarketTime ? Dates.OutsideCalendar(year) : null;

    private string? InterpretText(string text, int line, out long value)
    {
        value = 0;
        if (SpreadsheetErrors.Fault(text, column.Kind) is { } error)
            return error;
        if (text.EnumerateRunes().Any(IsNotText))
            return "holds a line break or a character that is not text. Retype it.";
        if (column.Kind == ValueKind.Code && Scientific().IsMatch(text))
        {
            return "is a code that a spreadsheet has turned into a number, losing digits. "
                + "Export it again with the column formatted as text.";
        }

        var standard = column.Kind switch
        {
            ValueKind.Code => Words.Code(text),
            ValueKind.Word => column.Synonyms?.GetValueOrDefault(Words.Bare(text)) ?? Words.Standard(text),
            _ => text,
        };
        if (column.Choices.Count > 0 && !column.Choices.Contains(standard))
            return $"is not known. Use one of {string.Join(", ", column.Choices)}.";
        if (standard.Length > column.MaxLength)
            return $"is longer than {column.MaxLength} characters. Shorten it.";
        if (column.UsualWords is [var likeliest, ..] && !column.UsualWords.Contains(standard))
        {
            var usual = string.Join(", ", column.UsualWords);
            var uncounted = $"is none of {usual}. It is kept, and is not counted as {likeliest}.";
            findings.Warn(line, heading, text, column.OfOtherWords ?? uncounted);
        }

        value = texts.Add(standard);
        return null;
    }

    private bool IsNotText(Rune character)
    {
        // As a rune, half a surrogate pair is U+FFFD.
        var isBroken = character.Value is 0xFFFD or 0xFFFE or 0xFFFF;
        var isSpacingInNote = column.Kind == ValueKind.Text && Rune.IsWhiteSpace(character);
        return isBroken || (Rune.IsControl(character) && !isSpacingInNote);
    }
}
