using Microsoft.SqlServer.TransactSql.ScriptDom;
using WemWarehouse.Engines.Embedded.Adapter;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Embedded;

/// <summary>
/// Translates db/ for DuckDB. Procedures are stored translated, as a server stores its own, so that settling a
/// month never pays to start the T-SQL parser.
/// </summary>
internal sealed class EmbeddedDeployment : IDeployment
{
    // DuckDB divides decimals as floats. This is long division on 128-bit integers instead: exact, and cut off at
    // 18 places, which the CAST around every quotient then rounds. Divisors must be under 10^11.
    private static readonly string[] Runtime =
    [
        "CREATE SCHEMA IF NOT EXISTS dbo",
        "CREATE SCHEMA IF NOT EXISTS adapter",
        "CREATE TABLE IF NOT EXISTS adapter.stored_procedure (name VARCHAR NOT NULL, definition VARCHAR NOT NULL)",
        "CREATE OR REPLACE MACRO adapter.units(x) AS CAST(replace(CAST(CAST(x AS DECIMAL(38, 18)) AS VARCHAR), '.', '') AS HUGEINT)",

        // One step, of nine digits. A macro repeats its argument's work wherever it is named; a one-item list names it once.
        """
        CREATE OR REPLACE MACRO adapter.next_digits(state) AS
            list_transform([state], lambda s: list_transform([s.rest // s.divisor], lambda digits:
                {'quotient': s.quotient * 1000000000 + digits, 'rest': (s.rest - digits * s.divisor) * 1000000000, 'divisor': s.divisor})[1])[1]
        """,
        """
        CREATE OR REPLACE MACRO adapter.quotient(a, b) AS
            CAST(adapter.next_digits(adapter.next_digits(adapter.next_digits({
                'quotient': CAST(0 AS HUGEINT), 'rest': adapter.units(a),
                'divisor': adapter.units(CASE WHEN b = 0 THEN error('Divide by zero.') ELSE b END)}))).quotient AS DECIMAL(38, 0))
            * 0.000000000000000001
        """,
    ];

    public IEnumerable<string> Prepare() => Runtime;

    public IEnumerable<string> Commands(Script script)
    {
        var translator = Translator.ForScript(script.Path);
        return TSql.Parse(script.Path, script.Text).Select(statement => statement is ProcedureStatementBody procedure
            ? $"INSERT INTO adapter.stored_procedure VALUES ({EmbeddedFile.Literal(script.ObjectName)}, {EmbeddedFile.Literal(ProcedureCompiler.Compile(procedure, translator).ToJson())})"
            : translator.Translate(statement));
    }

    public IEnumerable<string> Drop(string objectName, bool isRedeployed) =>
        [$"DROP VIEW IF EXISTS {objectName}", $"DELETE FROM adapter.stored_procedure WHERE name = {EmbeddedFile.Literal(objectName)}"];

    public bool Supports(string feature) => false;

    public void Describe(IEnumerable<Reports.ViewDescription> views)
    {
    }
}
