using System.Globalization;
using System.Text;
using WemWarehouse.Reports;

namespace WemWarehouse.Demo;

/// <summary>Writes the demo's files, and remembers them so that nothing else in the folder is loaded.</summary>
internal sealed class DemoFolder(string path, Action<string> progress)
{
    private readonly List<string> written = [];

    public IReadOnlyList<string> Written => written;

    public static string Line(params object?[] values) => string.Join(',', values.Select(Formats.Plain));

    public void Write(string name, string header, IEnumerable<string> rows) => Write(name, writer =>
    {
        foreach (var line in rows.Prepend(header))
            writer.WriteLine(line);
    });

    public void Write(string name, Action<TextWriter> write)
    {
        var file = Path.Combine(path, $"{name}.csv");
        progress($"Writing {file}");
        OutputFile.Write(file, stream =>
        {
            using var writer = new InvariantWriter(stream) { NewLine = "\n" };
            write(writer);
        });
        written.Add(file);
    }

    private sealed class InvariantWriter(Stream stream) : StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true)
    {
        public override IFormatProvider FormatProvider => CultureInfo.InvariantCulture;
    }
}
