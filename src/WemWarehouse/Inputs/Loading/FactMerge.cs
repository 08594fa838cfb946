using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Inputs.Loading;

/// <summary>
/// Versions a staged sheet into its table: stamps the rows it supersedes or withdraws, and adds those that are new.
/// </summary>
internal sealed class FactMerge(Session session, StagedSheet sheet, int loadId)
{
    /// <summary>Comparing more rows than this at once takes more memory, and no less time.</summary>
    private const int RowsAtOnce = 1_000_000;

    private const string IsFromSameFile =
        "load_id IN (SELECT earlier.load_id FROM ops.file_load AS earlier WHERE source_file = @source)";

    private readonly InputKind kind = sheet.Kind;
    private readonly Dictionary<string, object?> arguments = new() { ["load_id"] = loadId };

    /// <summary>The first load of the command, if an earlier file of it could disagree with this one.</summary>
    public int? FirstLoadId { get; init; }

    public FetchedFile? Fetched { get; init; }

    // An UPDATE cannot give its target another name on every engine.
    private string Stored => kind.TableName;

    // A row whose date is not in its key may supersede one of any date.
    private string Near =>
        kind.KeyColumns.Any(column => column.Name == kind.TimeColumn) ? KindSql.InSpan(kind, Stored) : "";

    private string StagedNear => kind.IntervalColumn is null ? "" : KindSql.InSpan(kind, "staged");

    /// <summary><paramref name="replacement"/> is given if the other rows in a span are to be withdrawn.</summary>
    public StoredSheet Run(Replacement? replacement)
    {
        // A sheet with no rows has no span of its own, but can still empty one that is given.
        var result = new StoredSheet(sheet.Name, kind, sheet.Rows, sheet.Warnings)
        {
            ExtractedAt = sheet.ExtractedAt,
            Notes = sheet.Notes,
        };
        if (sheet.Rows == 0 && (replacement is not { From: not null, To: not null } || kind.TimeColumn is null))
            return result;

        var days = FindSpan(replacement);
        var isRevision = session.Exists($"SELECT 1 FROM {kind.Table} WHERE retired_load_id IS NULL{Near}", arguments);
        var precedence = new Precedence(session, sheet, isReplacing: replacement is not null, Fetched);
        var withdrawn = replacement is not null ? Withdraw(replacement) : isRevision ? WithdrawDropped(precedence) : 0;
        var (superseded, added) = (0, 0);
        foreach (var stretch in Stretches(days))
        {
            superseded += isRevision ? Supersede(stretch, precedence) : 0;
            added += Add(isRevision, stretch);
            if (kind.CanMakeStale && added + withdrawn > 0)
                session.Execute(LoadChanges.Insert(kind, kind.IntervalColumn is null ? "" : Near, isRevision), stretch);
        }

        if (kind.Timing == Timing.Span && added > 0)
            Overlaps.RefuseIfAny(session, kind, sheet.Name, loadId);
        if (withdrawn > 0 && kind == InputKinds.MeterReadings && days is var (first, last))
            session.Call("channels.retire_withdrawn", new { load_id = loadId, first_date = first, last_date = last });

        var disagreements = superseded > 0 && FirstLoadId is { } firstId && firstId < loadId
            ? precedence.DisagreementWarnings(firstId, Near, arguments)
            : [];
        var kept = precedence.KeptWarnings(IsCurrentFor("staged"), arguments);
        return result with
        {
            Added = added,
            Superseded = superseded,
            Withdrawn = withdrawn,
            Days = days,
            Warnings = [.. sheet.Warnings, .. kept, .. disagreements, .. superseded == 0 ? [] : ResetWarnings()],
        };
    }

    /// <summary>That a stored row is the current one for the key of a row of <paramref name="staged"/>.</summary>
    private string IsCurrentFor(string staged) =>
        $"{Stored}.retired_load_id IS NULL{Near} AND {KindSql.SameKey(kind, Stored, staged)}";

    /// <summary>
    /// Sets @first and @last to span all that may change, and returns their days. Sets @from_time and @to_time to span
    /// what may be withdrawn.
    /// </summary>
    private (DateOnly First, DateOnly Last)? FindSpan(Replacement? replacement)
    {
        if (kind.TimeColumn is not { } time)
            return null;

        var own = session.FirstRow($"SELECT MIN({time}) AS first_time, MAX({time}) AS last_time FROM {sheet.Table}")!;
        var from = replacement?.From is { } fromDay ? TimeColumnValues.FirstFrom(kind, fromDay) : own["first_time"]!;
        var to = replacement?.To is { } toDay ? TimeColumnValues.LastUntil(kind, toDay) : own["last_time"]!;
        var former = FormerSpan();
        var first = new[] { from, own["first_time"], former?["first_time"] }.Min()!;
        var last = new[] { to, own["last_time"], former?["last_time"] }.Max()!;
        arguments["from_time"] = from;
        arguments["to_time"] = to;
        arguments["first"] = first;
        arguments["last"] = last;
        return (TimeColumnValues.DaysOf(kind, first).First, TimeColumnValues.DaysOf(kind, last).Last);
    }

    /// <summary>The days of a fetched file's earlier version. This one may have dropped some.</summary>
    private Row? FormerSpan() => Fetched is null || kind.IntervalColumn is null ? null : session.FirstRow(
        $"""
        SELECT MIN(trading_date) AS first_time, MAX(trading_date) AS last_time
        FROM {kind.Table}
        WHERE retired_load_id IS NULL AND trading_date BETWEEN @first AND @last AND {IsFromSameFile}
        """,
        new { first = Fetched.Days.First, last = Fetched.Days.Last, source = sheet.Name });

    /// <summary>The arguments of each run of days in which a large sheet is merged. Any other sheet has one.</summary>
    private IEnumerable<Dictionary<string, object?>> Stretches((DateOnly First, DateOnly Last)? days)
    {
        if (kind.IntervalColumn is null || sheet.Rows <= RowsAtOnce || days is not var (first, last))
            return [arguments];

        var everyDay = Enumerable.Range(first.DayNumber, last.DayNumber - first.DayNumber + 1).ToList();
        var daysAtOnce = (int)Math.Max(1, (long)everyDay.Count * RowsAtOnce / sheet.Rows);
        return everyDay.Select(DateOnly.FromDayNumber).Chunk(daysAtOnce).Select(stretch =>
            new Dictionary<string, object?>(arguments) { ["first"] = stretch[0], ["last"] = stretch[^1] });
    }

    private int Supersede(Dictionary<string, object?> stretch, Precedence precedence) => session.Execute(
        $"""
        UPDATE {kind.Table}
        SET retired_load_id = @load_id
        FROM {sheet.Table} AS staged
        WHERE {IsCurrentFor("staged")}{StagedNear} AND {KindSql.Differs(kind, Stored, "staged")}
            {precedence.MayBeSuperseded}{precedence.IsNoLaterVersion}
        """,
        stretch);

    private int Add(bool isRevision, Dictionary<string, object?> stretch)
    {
        var unlessCurrent = isRevision
            ? $"LEFT JOIN {kind.Table} AS {Stored} ON {IsCurrentFor("staged")} WHERE {Stored}.load_id IS NULL"
            : "WHERE 1 = 1";
        return session.Execute(
            $"""
            INSERT INTO {kind.Table} ({KindSql.List(kind.Columns)}, load_id, source_line)
            SELECT {KindSql.List(kind.Columns, "staged.")}, @load_id, staged.source_line
            FROM {sheet.Table} AS staged
            {unlessCurrent}{StagedNear}
            """,
            stretch);
    }

    // A row is superseded whole, so a file without a column takes away what an earlier one had in it.
    private IEnumerable<string> ResetWarnings()
    {
        foreach (var column in sheet.AbsentColumns.Where(MayHaveReset))
        {
            var reset = session.FirstRow(
                $"""
                SELECT COUNT(*) AS reset_rows, MIN(staged.source_line) AS first_line, MAX({Stored}.load_id) AS load_id
                FROM {kind.Table} AS {Stored}
                JOIN {sheet.Table} AS staged ON {KindSql.SameKey(kind, Stored, "staged")}
                WHERE {Stored}.retired_load_id = @load_id{Near}
                    AND {KindSql.Difference($"{Stored}.{column.Name}", $"staged.{column.Name}")} = 1
                """,
                arguments)!;
            if (reset.Int("reset_rows") == 0)
                continue;
            yield return $"{sheet.Name}, {sheet.Source.RowName} {reset.Int("first_line")}: the file has no "
                + $"{column.Name} column, so it resets {column.Name} to {column.Default ?? "blank"} in "
                + $"{Formats.Counted(reset.Int("reset_rows"), "row")} that had another value, as load "
                + $"{reset.Int("load_id")} gave. To keep those values, load a file that has both columns.";
        }
    }

    // Every staged row has the same value there, so one of them stands for all.
    private bool MayHaveReset(Column column) => session.Exists(
        $"""
        SELECT 1
        FROM {kind.Table} AS {Stored}
        CROSS JOIN (
            SELECT {column.Name} FROM {sheet.Table} ORDER BY source_line OFFSET 0 ROWS FETCH NEXT 1 ROWS ONLY) AS staged
        WHERE {Stored}.retired_load_id = @load_id{Near}
            AND {KindSql.Difference($"{Stored}.{column.Name}", $"staged.{column.Name}")} = 1
        """,
        arguments);

    // The operator rewrites a file in place, and a row that has gone from it, such as an enablement, no longer stands.
    private int WithdrawDropped(Precedence precedence) => Fetched is null || kind.IntervalColumn is null
        ? 0
        : session.Execute(
            $"""
            UPDATE {kind.Table}
            SET retired_load_id = @load_id
            WHERE retired_load_id IS NULL{Near}{precedence.MayBeSuperseded}
                AND {IsFromSameFile}
                AND NOT EXISTS (SELECT 1 FROM {sheet.Table} AS staged WHERE {KindSql.SameKey(kind, "staged", Stored)})
            """,
            new Dictionary<string, object?>(arguments) { ["source"] = sheet.Name });

    private int Withdraw(Replacement replacement)
    {
        var named = kind.ReplacedBy is { } name && kind.ColumnNamed(name) is var column
            ? $" AND {KindSql.KeyPart(column, Stored)} "
                + $"IN (SELECT {KindSql.KeyPart(column, "staged")} FROM {sheet.Table} AS staged)"
            : "";
        return session.Execute(
            $"""
            UPDATE {kind.Table}
            SET retired_load_id = @load_id
            WHERE retired_load_id IS NULL{InReplacedSpan(replacement)}{named}
                AND NOT EXISTS (
                    SELECT 1 FROM {replacement.KeysOf(kind)} AS kept WHERE {KindSql.SameKey(kind, "kept", Stored)})
            """,
            arguments);
    }

    private string InReplacedSpan(Replacement replacement)
    {
        if (kind.Timing == Timing.None)
            return "";
        if (kind.Timing == Timing.Span)
        {
            var ownEnd = $"(SELECT MAX(COALESCE(staged.to_date, {KindSql.OpenEnd})) FROM {sheet.Table} AS staged)";
            var end = replacement.To is null ? ownEnd : "@to_time";
            return $" AND COALESCE(to_date, @from_time) >= @from_time AND from_date <= {end}";
        }

        // A day that is given is withdrawn whole. The file's own first and last day are cut at its intervals.
        var span = $" AND {kind.TimeColumn} BETWEEN @from_time AND @to_time";
        if (kind.IntervalColumn is { } interval && replacement.From is null)
            span += $" AND (trading_date > @from_time OR {interval} >= {StagedInterval("MIN", "@from_time")})";
        if (kind.IntervalColumn is not null && replacement.To is null)
            span += $" AND (trading_date < @to_time OR {kind.IntervalColumn} <= {StagedInterval("MAX", "@to_time")})";
        return span;
    }

    private string StagedInterval(string extreme, string day) =>
        $"(SELECT {extreme}(staged.{kind.IntervalColumn}) FROM {sheet.Table} AS staged"
        + $" WHERE staged.trading_date = {day})";
}
