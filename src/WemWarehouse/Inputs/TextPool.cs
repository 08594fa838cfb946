using System.Text;

namespace WemWarehouse.Inputs;

/// <summary>Gives each distinct text of a file a number, so that millions of rows need no string each.</summary>
internal sealed class TextPool
{
    private readonly Dictionary<string, int> numbers = [];

    // One thread adds while another reads earlier entries, so growing must replace the array and never change it.
    private volatile (string Text, byte[] Utf8)[] entries = new (string, byte[])[64];

    public string this[long number] => entries[number].Text;

    public byte[] Utf8(long number) => entries[number].Utf8;

    public long Add(string text)
    {
        if (numbers.TryGetValue(text, out var number))
            return number;

        number = numbers.Count;
        if (number == entries.Length)
            entries = [.. entries, .. new (string, byte[])[number]];
        entries[number] = (text, Encoding.UTF8.GetBytes(text));
        numbers[text] = number;
        return number;
    }
}
