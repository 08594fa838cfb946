using WemWarehouse.Engines;

namespace WemWarehouse.Inputs.Loading;

/// <summary>ops.file_load, which has a row for every sheet that was loaded and every file that was refused.</summary>
internal sealed class LoadLedger(Session session, string? loadedBy = null)
{
    private const int LongestSource = 1_000;
    private const int LongestName = 128;
    private const int LongestMessage = 4_000;

    public int NextLoadId() => session.Count("SELECT COALESCE(MAX(load_id), 0) + 1 FROM ops.file_load");

    /// <summary>The days that a file of this name and kind covered when it was last loaded, if it ever was.</summary>
    public (DateOnly First, DateOnly Last)? DaysLastLoaded(string source, InputKind kind)
    {
        var load = session.FirstRow(
            """
            SELECT first_date, last_date
            FROM ops.file_load
            WHERE load_id = (SELECT MAX(load_id) FROM ops.file_load WHERE source_file = @source AND kind = @kind)
            """,
            new { source = Clipped(source, LongestSource), kind = kind.Name });
        return (load?["first_date"], load?["last_date"]) is (DateOnly first, DateOnly last) ? (first, last) : null;
    }

    public void Record(
        LoadResult result,
        string? sha256,
        (DateOnly First, DateOnly Last)? days,
        string? source = null,
        int? scenarioId = null)
    {
        session.Execute(
            """
            INSERT INTO ops.file_load (
                load_id, loaded_at, source_file, sha256, kind, status,
                rows_read, rows_added, rows_superseded, rows_withdrawn, first_date, last_date, message,
                loaded_by, scenario_id, extracted_at, layout)
            VALUES (
                @load_id, @now, @source, @sha256, @kind, @status,
                @rows_read, @added, @superseded, @withdrawn, @first_date, @last_date, @message,
                @loaded_by, @scenario_id, @extracted_at, @layout)
            """,
            new
            {
                load_id = result.LoadId,
                now = DateTime.UtcNow,
                source = Clipped(source ?? result.Source, LongestSource),
                sha256,
                kind = result.Kind,
                status = result.IsRefused ? "refused" : "loaded",
                rows_read = result.RowsRead,
                added = result.RowsAdded,
                superseded = result.RowsSuperseded,
                withdrawn = result.RowsWithdrawn,
                first_date = days?.First,
                last_date = days?.Last,
                message = MessageOf(result),
                loaded_by = Clipped(loadedBy ?? Environment.UserName, LongestName),
                scenario_id = scenarioId,
                extracted_at = result.ExtractedAt,
                layout = result.Layout,
            });
    }

    /// <summary>Adds the warnings that were found after the load was recorded.</summary>
    public void Amend(LoadResult result) =>
        session.Call("doubts.note_load", new { load_id = result.LoadId, message = MessageOf(result) });

    private static string? MessageOf(LoadResult result)
    {
        var notes = result.Problems.Concat(result.Warnings).Concat(result.Notes).ToList();
        return notes.Count == 0 ? null : Clipped(string.Join('\n', notes), LongestMessage);
    }

    private static string Clipped(string text, int length) =>
        text.Length <= length ? text : $"{text[..(length - 3)]}...";
}
