using System.Text;
using System.Text.Json;

namespace WemWarehouse.Inputs.Files;

/// <summary>Reads a JSON document of any size from start to end, holding at most one of its records.</summary>
internal sealed class JsonStream : IDisposable
{
    // A document that was edited by hand may have a comment, or a comma after its last record.
    private static readonly JsonReaderOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly Stream stream;
    private byte[] buffer = new byte[1 << 16];
    private JsonReaderState state;
    private int position;
    private int length;
    private bool isAtEnd;
    private int linesCountedTo;
    private int lineEnds;

    public JsonStream(Stream source, int depth = Limits.JsonDepth)
    {
        state = new(Lenient with { MaxDepth = depth });
        stream = source;
        length = source.ReadAtLeast(buffer.AsSpan(0, 4), 4, throwOnEndOfStream: false);
        if (buffer is [0xEF, 0xBB, 0xBF, ..])
            position = 3;
        if (buffer is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..]))
            return;

        var wide = buffer[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode;
        length = Encoding.UTF8.GetBytes(wide.GetString(buffer, 2, length - 2), buffer);
        stream = Encoding.CreateTranscodingStream(source, wide, Encoding.UTF8);
    }

    public JsonTokenType Token { get; private set; }

    /// <summary>The line on which the latest token or record starts.</summary>
    public int Line => lineEnds + 1;

    /// <summary>Reads one token. It returns the text of a property's name or a string, and otherwise null.</summary>
    public string? Read()
    {
        while (true)
        {
            var reader = Reader();
            var hasToken = reader.Read();
            if (hasToken || isAtEnd)
            {
                Token = hasToken ? reader.TokenType : JsonTokenType.None;
                CountLinesTo(position + (int)reader.TokenStartIndex);
                var text = Token is JsonTokenType.PropertyName or JsonTokenType.String ? reader.GetString() : null;
                Keep(ref reader);
                return text;
            }

            Refill();
        }
    }

    /// <summary>Passes over the rest of the list or object that the latest token began, if it began one.</summary>
    public void SkipRest()
    {
        for (var open = Token is JsonTokenType.StartArray or JsonTokenType.StartObject ? 1 : 0; open > 0;)
        {
            var reader = Reader();
            while (open > 0 && reader.Read())
            {
                open += reader.TokenType switch
                {
                    JsonTokenType.StartArray or JsonTokenType.StartObject => 1,
                    JsonTokenType.EndArray or JsonTokenType.EndObject => -1,
                    _ => 0,
                };
            }

            Keep(ref reader);
            if (open > 0)
                Refill();
        }
    }

    /// <summary>The next entry of a list, or null at its end.</summary>
    public JsonDocument? ReadEntry()
    {
        while (true)
        {
            var reader = Reader();
            if (reader.Read())
            {
                JsonDocument? entry = null;
                var start = position + (int)reader.TokenStartIndex;
                if (reader.TokenType == JsonTokenType.EndArray || JsonDocument.TryParseValue(ref reader, out entry))
                {
                    CountLinesTo(start);
                    Keep(ref reader);
                    return entry;
                }
            }

            Refill();
        }
    }

    public void Dispose() => stream.Dispose();

    // The reader cannot be kept between calls, so its place is.
    private Utf8JsonReader Reader() => new(buffer.AsSpan(position..length), isAtEnd, state);

    private void Keep(ref Utf8JsonReader reader)
    {
        position += (int)reader.BytesConsumed;
        state = reader.CurrentState;
    }

    private void CountLinesTo(int end)
    {
        if (end <= linesCountedTo)
            return;
        lineEnds += buffer.AsSpan(linesCountedTo..end).Count((byte)'\n');
        linesCountedTo = end;
    }

    private void Refill()
    {
        if (isAtEnd)
            throw new JsonException("It ends too soon.");
        CountLinesTo(position);
        buffer.AsSpan(position..length).CopyTo(buffer);
        (length, position, linesCountedTo) = (length - position, 0, 0);
        if (length >= Limits.JsonRecordBytes)
            throw new InvalidDataException($"one record has over {Limits.JsonRecordBytes >> 20} MiB. Split it.");
        if (length > buffer.Length / 2)
            Array.Resize(ref buffer, Math.Min(2 * buffer.Length, Limits.JsonRecordBytes));

        var room = buffer.Length - length;
        var count = stream.ReadAtLeast(buffer.AsSpan(length), room, throwOnEndOfStream: false);
        length += count;
        isAtEnd = count < room;
    }
}
