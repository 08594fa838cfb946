using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Inputs.Loading;

/// <summary>Mappings load before a command's other files, which may need them.</summary>
internal static class MappingFiles
{
    public static IEnumerable<InputFile> First(FileFinder finder, IReadOnlyList<string> paths)
    {
        var mappings = paths.SelectMany(Within).Where(StartsAsOne).Distinct().ToList();
        var others = paths.SelectMany(finder.Find).Where(file => !mappings.Contains(file.Path));
        return mappings.SelectMany(finder.Find).Concat(others);
    }

    private static IEnumerable<string> Within(string path)
    {
        if (!Directory.Exists(path))
            return [path];
        var everywhere = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        return Directory.EnumerateFiles(path, "*.csv", everywhere).Order(StringComparer.Ordinal);
    }

    private static bool StartsAsOne(string path)
    {
        // A pipe has no length, and opening it would wait for a writer.
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
            return false;
        try
        {
            using var text = new StreamReader(InputFile.OpenShared(path));
            var start = new char[10];
            var heading = start.AsSpan(0, text.ReadBlock(start)).TrimStart('"');
            return heading.StartsWith("mapping", StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false; // Its load says why.
        }
    }
}
