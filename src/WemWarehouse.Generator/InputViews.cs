using WemWarehouse.Declarations;
using WemWarehouse.Inputs;
using WemWarehouse.Schema;

namespace WemWarehouse.Generator;

/// <summary>
/// The facts as each scope pinned them, under any scenario: its own period's under inputs, and any under lookback.
/// </summary>
internal sealed class InputViews(Rulebook rulebook)
{
    private const string Lookback = "lookback";

    public IEnumerable<Script> Scripts()
    {
        var named = rulebook.Library.With(ScriptRole.Object).SelectMany(script => script.References).ToHashSet();
        foreach (var kind in InputKinds.All.Where(k => rulebook.Reads(k.Name) && k.Name != Read.SettingsKind))
        {
            yield return Pinned(kind, "inputs");
            if (named.Contains($"{Lookback}.{kind.TableName}"))
                yield return Pinned(kind, Lookback);
        }

        yield return RowsLoaded();
        yield return NamedCodes();
    }

    public static string? Between(InputKind kind, string first, string last)
    {
        string Month(string day) => $"LEFT(CAST({day} AS varchar(10)), 7)";
        string Year(string day) => $"YEAR(DATEADD(month, -9, {day}))";
        return kind.Timing switch
        {
            Timing.Month => $"fact.trading_month >= {Month(first)}\n    AND fact.trading_month <= {Month(last)}",
            Timing.CapacityYear => $"fact.capacity_year >= {Year(first)}\n    AND fact.capacity_year <= {Year(last)}",
            Timing.Week => $"fact.trading_week BETWEEN DATEADD(day, -6, {first}) AND {last}",
            Timing.Span => $"fact.from_date <= {last} AND COALESCE(fact.to_date, {first}) >= {first}",
            Timing.Onwards => $"fact.from_date <= {last}",
            _ => kind.IsByDay ? $"fact.trading_date BETWEEN {first} AND {last}" : null,
        };
    }

    private static Script Pinned(InputKind kind, string schema)
    {
        var isLookback = schema == Lookback;
        var (reach, source) = kind.IsByDay ? OfDays(kind, isLookback) : OfScope(kind, isLookback);
        string[] leading = kind.IsByDay && isLookback ? ["pin.run_id", "pin.span"] : ["pin.run_id"];
        var stored = kind.Columns.Select(column => column.Name).Concat(["load_id", "source_line"]);
        var ofPeriod = kind.IsByDay && !isLookback ? " AND pin.span = 'period'" : "";
        var sameKey = KeySlots.Match(kind, "laid", "fact").Chunk(2).Select(pair => string.Join(" AND ", pair));
        return Sql.View($"{schema}.{kind.TableName}", $"The {kind.Name} that each scope pinned, {reach}.", $"""
            SELECT
            {Sql.List(leading.Concat(stored.Select(name => $"fact.{name}")))}
            {source}
            LEFT JOIN ops.run_overlay AS laid ON laid.run_id = pin.run_id AND laid.kind = '{kind.Name}'
                AND {string.Join("\n    AND ", sameKey)}
            WHERE pin.cause = '{DeclaredLists.NameOf(kind.Cause)}'{ofPeriod} AND fact.load_id <= pin.load_id
                AND (fact.load_id = laid.load_id
                    OR (laid.load_id IS NULL AND (fact.retired_load_id IS NULL OR fact.retired_load_id > pin.load_id)))
            """);
    }

    private static (string Reach, string Source) OfDays(InputKind kind, bool isLookback) => (
        isLookback ? "for each of its spans" : "for its period",
        $"FROM ops.pinned_day AS pin\nJOIN {kind.Table} AS fact ON fact.trading_date = pin.trading_date");

    // A calculation may want standing data of any date.
    private static (string Reach, string Source) OfScope(InputKind kind, bool isLookback)
    {
        if (isLookback || kind.Timing is not (Timing.Month or Timing.CapacityYear or Timing.Week))
        {
            var pins = isLookback ? "runs.pin" : "ops.run_pin";
            return ("of any date", $"FROM {pins} AS pin\nCROSS JOIN {kind.Table} AS fact");
        }

        var inPeriod = Between(kind, "pin.from_date", "pin.to_date");
        return ("for its period", $"FROM ops.run_pin AS pin\nJOIN {kind.Table} AS fact\n    ON {inPeriod}");
    }

    // Interval data is too large to search for facilities and meters, which have registrations to name them.
    private static Script NamedCodes() => Sql.View(
        "facts.named_code",
        "The participants, facilities and meters that each kind has ever named.",
        Sql.UnionAll(
            from kind in InputKinds.All
            from column in kind.Columns
            let type = column.Name == "provider" ? "participant" : column.Name
            where type == "participant" || (type is "facility" or "meter" && !kind.IsByDay)
            select $"SELECT DISTINCT '{kind.Name}' AS kind, '{type}' AS code_type, {column.Name} AS code, "
                + $"retired_load_id\nFROM {kind.Table}"));

    private static Script RowsLoaded()
    {
        var counts =
            from kind in InputKinds.All
            let condition = Between(kind, "@first_date", "@last_date")
            where condition is not null
            select $"""
                SELECT '{kind.Name}' AS kind, COUNT(*) AS current_rows FROM {kind.Table} AS fact
                WHERE fact.retired_load_id IS NULL
                    AND {condition}
                """;
        return Sql.Procedure(
            "facts.count_current_rows",
            "@first_date date, @last_date date",
            "How many current rows of each dated kind speak for some days.",
            [$"""
                SELECT kind, current_rows FROM (
                {Sql.UnionAll(counts)}
                ) AS counted
                WHERE current_rows > 0
                ORDER BY kind;
                """]);
    }
}
