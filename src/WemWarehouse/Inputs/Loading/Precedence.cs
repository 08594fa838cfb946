using WemWarehouse.Engines;
using WemWarehouse.Inputs.Files;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Which of two files wins where they disagree: the one that the operator extracted later, or else the one that is
/// loaded later. A fetched file never wins over a user's own, nor a dispatch solution over its correction.
/// Its conditions are on a stored row, under its table's own name.
/// </summary>
internal sealed class Precedence
{
    private readonly Session session;
    private readonly StagedSheet sheet;
    private readonly InputKind kind;
    private readonly string table;

    /// <summary>The loads of this kind that were extracted after the sheet.</summary>
    private readonly List<Row> newer = [];

    /// <summary>The loads of this kind whose own rows stay, however old they are.</summary>
    private readonly List<int> outranking = [];
    private readonly bool isReplacing;
    private readonly bool onlyAdds;

    /// <param name="session">The warehouse.</param>
    /// <param name="sheet">The rows that are offered.</param>
    /// <param name="isReplacing">Under --replace the sheet wins, however old it is.</param>
    /// <param name="fetched">Set if the sheet is from the operator's site.</param>
    public Precedence(Session session, StagedSheet sheet, bool isReplacing, FetchedFile? fetched)
    {
        (this.isReplacing, onlyAdds) = (isReplacing, fetched is { OnlyAdds: true });
        (this.session, this.sheet, kind, table) = (session, sheet, sheet.Kind, sheet.Kind.TableName);
        if (sheet.ExtractedAt is { } time && !isReplacing)
        {
            newer = new Selection("facts.standing_load").Where("kind", kind.Name).Where("scenario_id IS NULL")
                .Where("extracted_at", ">", time)
                .Rows(session);
        }

        var isOriginal = sheet.Source.Layout?.Json?.Records == JsonRecords.Primary && sheet.Source.RowName != "document"
            && !JsonDocuments.IsCorrection(sheet.Name) && !isReplacing;
        if (fetched is null && !isOriginal)
            return;
        outranking =
        [
            .. from load in new Selection("ops.file_load", "load_id, layout, source_file").Where("kind", kind.Name)
                   .Where("rows_added > 0")
                   .Rows(session)
               let source = load.Text("source_file")
               where (fetched is not null && !load.Has("layout")) || (onlyAdds && source != sheet.Name)
                   || (isOriginal && JsonDocuments.IsCorrection(source))
               select load.Int("load_id"),
        ];
    }

    /// <summary>A condition, to follow another, that no newer file has confirmed or set the row.</summary>
    public string MayBeSuperseded =>
        (newer.Count == 0 ? "" : $" AND NOT ({IsNewer})") + (outranking.Count == 0 ? "" : $" AND NOT {IsOutranking}");

    /// <summary>A condition, to follow another, that the row is no later a version than the staged one.</summary>
    public string IsNoLaterVersion =>
        kind.Version is { } version && !isReplacing ? $" AND {table}.{version} <= staged.{version}" : "";

    private string IsOutranking => $"{table}.load_id IN ({string.Join(", ", outranking)})";

    // A newer file that repeated a row stored nothing, so it is known by its days.
    private string IsNewer => string.Join(" OR ", newer.Select(Days).Distinct());

    private string FirstDay => kind.TimeColumn is { } time ? $"MIN({table}.{time})" : "NULL";

    /// <summary>Says so if another file's values were kept. It follows the merge.</summary>
    public IEnumerable<string> KeptWarnings(string isCurrentForStaged, object arguments)
    {
        Row? Kept(string condition) => session.Rows(
            $"""
            SELECT
                COUNT(*) AS rows_met, {FirstDay} AS first_time, MIN(staged.source_line) AS first_line,
                MAX({table}.load_id) AS load_id
            FROM {kind.Table} AS {table}
            JOIN {sheet.Table} AS staged ON {isCurrentForStaged}
            WHERE {KindSql.Differs(kind, table, "staged")} AND {condition}
            """,
            arguments).Find(met => met.Int("rows_met") > 0);

        if (outranking.Count > 0 && !onlyAdds && Kept(IsOutranking) is { } own)
        {
            yield return $"{Place(own)}: it differs in {Rows(own)} from load {own.Int("load_id")}, whose values stay, "
                + "as your own or as a correction. To use these instead, withdraw that load and load this file.";
        }

        if (newer.Count > 0 && Kept(outranking.Count > 0 ? $"NOT {IsOutranking}" : "1 = 1") is { } kept)
        {
            yield return $"{Place(kept)}: load {newer.Max(load => load.Int("load_id"))} was extracted later than this "
                + $"file, so its values stay in {Rows(kept)} where they disagree. To use these instead, add --replace.";
        }
    }

    /// <summary>
    /// Names each file of the same command that this one overruled for no better reason than its place.
    /// </summary>
    public IEnumerable<string> DisagreementWarnings(int firstLoadId, string near, object arguments)
    {
        var isUndated = sheet.ExtractedAt is null ? "" : " AND earlier.extracted_at IS NULL";
        var overruled = session.Rows(
            $"""
            SELECT
                earlier.source_file, COUNT(*) AS rows_met, {FirstDay} AS first_time,
                MIN(staged.source_line) AS first_line
            FROM {kind.Table} AS {table}
            JOIN {sheet.Table} AS staged ON {KindSql.SameKey(kind, table, "staged")}
            JOIN ops.file_load AS earlier ON earlier.load_id = {table}.load_id
            WHERE {table}.retired_load_id = @load_id AND {table}.load_id >= {firstLoadId}{near}{isUndated}
            GROUP BY earlier.source_file
            ORDER BY earlier.source_file
            """,
            arguments);
        return from file in overruled
               select $"{Place(file)}: it disagrees with {file.Text("source_file")} in {Rows(file)}, and nothing says "
                   + "which is newer. This file was loaded later, so it wins. If that is wrong, load the other again.";
    }

    private static string Rows(Row met) =>
        Formats.Counted(met.Int("rows_met"), "row") + (met.Has("first_time") ? $" from {met.Text("first_time")}" : "");

    private string Days(Row load) => kind.IsByDay && load.Has("first_date")
        ? $"{table}.trading_date BETWEEN '{load.Text("first_date")}' AND '{load.Text("last_date")}'"
        : $"{table}.load_id <= {load.Int("load_id")}";

    private string Place(Row met) => $"{sheet.Name}, {sheet.Source.RowName} {met.Int("first_line")}";
}
