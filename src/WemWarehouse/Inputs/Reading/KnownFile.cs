using WemWarehouse.Inputs.Files;

namespace WemWarehouse.Inputs.Reading;

/// <summary>A file's sheets of a known kind, and why each of its other sheets is skipped.</summary>
internal sealed record KnownFile(List<KnownSheet> Sheets, List<string> Skipped)
{
    /// <summary>Refuses a file that has no such sheet.</summary>
    public static T Read<T>(InputFile file, InputKind? wanted, Func<List<Mapping>>? saved, Func<KnownFile, T> read) =>
        WhileUnchanged(file, () => read(Recognize(file, file.Sheets(), wanted, saved)));

    /// <summary>Refuses a file that cannot be read, or changes while it is being read.</summary>
    public static T WhileUnchanged<T>(InputFile file, Func<T> read)
    {
        try
        {
            var stamp = file.Stamp();
            var result = read();
            if (file.Stamp() == stamp)
                return result;
            throw new RefusalException(
                $"{file.Name}: the file changed while it was being read. Load it again once it is complete.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"{file.Name}: it cannot be read: {e.Message}");
        }
    }

    private static KnownFile Recognize(
        InputFile file, List<SheetSource> sources, InputKind? wanted, Func<List<Mapping>>? saved)
    {
        var known = new KnownFile([], []);
        foreach (var source in sources)
            known.Add(source, wanted, saved);
        if (known.Sheets.Count > 0)
            return known;
        if (known.Skipped.Count > 0)
            throw new RefusalException(known.Skipped) { FitsNoKind = true };
        throw new RefusalException($"{file.Name}, line 1: the file is empty. Export it again.");
    }

    private void Add(SheetSource source, InputKind? wanted, Func<List<Mapping>>? saved)
    {
        try
        {
            if (source.IsHidden)
                Skipped.Add($"{source.Name}: the sheet is hidden. Unhide it if it should load.");
            else
                Sheets.AddRange(Recognizer.Recognize(source, wanted, saved));
        }
        catch (UnknownHeaderException unknown)
        {
            Skipped.Add(unknown.Message);
        }
    }
}
