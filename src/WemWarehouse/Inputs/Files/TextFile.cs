using System.Text;

namespace WemWarehouse.Inputs.Files;

/// <summary>Reads a text file in whichever encoding it has, and stops at a line too long to be data.</summary>
internal sealed class TextFile(string name, StreamReader inner) : TextReader
{
    private static readonly Encoding Utf8OrWindows1252 = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback());

    private int lineLength;
    private int lines = 1;

    public static TextFile Open(string name, string path)
    {
        var file = InputFile.OpenShared(path);
        var start = new byte[512];
        var sample = start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        file.Position = 0;

        // Text in UTF-16 with no mark has a zero in every other byte.
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < sample.Length; i += 2)
            (even, odd) = (even + (sample[i] == 0 ? 1 : 0), odd + (sample[i + 1] == 0 ? 1 : 0));
        var encoding = odd > sample.Length / 4 && even == 0 ? Encoding.Unicode
            : even > sample.Length / 4 && odd == 0 ? Encoding.BigEndianUnicode
            : Utf8OrWindows1252;
        return new(name, new(file, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16));
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var text = buffer[..inner.Read(buffer[..Math.Min(buffer.Length, 1 << 16)])];
        // Files that were joined end to end keep their marks.
        text.Replace('\uFEFF', ' ');
        if (text.IndexOf('\0') is >= 0 and var zero)
            throw new RefusalException($"{name}, line {lines + text[..zero].Count('\n')}: this is not text. Save it as CSV or xlsx.");

        var firstEnd = text.IndexOfAny('\n', '\r');
        if (lineLength + (firstEnd < 0 ? text.Length : firstEnd) > Limits.LineCharacters)
            throw new RefusalException($"{name}, line {lines}: the line is longer than {Limits.LineCharacters} characters. Check that this is a CSV file with line ends.");
        lineLength = firstEnd < 0 ? lineLength + text.Length : text.Length - 1 - text.LastIndexOfAny('\n', '\r');
        lines += text.Count('\n');
        return text.Length;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Bytes that are not UTF-8 are Windows-1252, which saves reading the file twice to find out.</summary>
    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
