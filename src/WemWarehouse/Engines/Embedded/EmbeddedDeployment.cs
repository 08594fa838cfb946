using System.Runtime.CompilerServices;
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
    private static readonly string[] Runtime =
    [
        "CREATE SCHEMA IF NOT EXISTS dbo",
        "CREATE SCHEMA IF NOT EXISTS adapter",
        "CREATE TABLE IF NOT EXISTS adapter.stored_procedure (name VARCHAR NOT NULL, definition VARCHAR NOT NULL)",

        // Division in a view is long division on 128-bit integers, nine digits at a time: exact, and cut off at 18
        // places, which the CAST around it then rounds. Its operands keep 18 places, and its divisor is below 10^11.
        """
        CREATE OR REPLACE MACRO adapter.digits(x) AS
            CAST(replace(CAST(CAST(x AS DECIMAL(38, 18)) AS VARCHAR), '.', '') AS HUGEINT)
        """,
        """
        CREATE OR REPLACE MACRO adapter.long_division(a, b) AS
            ((a // b) * 1000000000 + (a % b) * 1000000000 // b) * 1000000000
                + ((a % b) * 1000000000 % b) * 1000000000 // b
        """,
        """
        CREATE OR REPLACE MACRO adapter.quotient(a, b) AS
            CAST(
                adapter.long_division(adapter.digits(a), adapter.digits(b))
                    + CASE WHEN b = 0 AND a IS NOT NULL THEN error('A view divided by 0.') ELSE 0 END
                AS DECIMAL(38, 0)) * .000000000000000001
        """,
    ];

    /// <summary>Translating is a third of the work of making a warehouse, and a process may make several.</summary>
    private static readonly ConditionalWeakTable<Script, List<string>> Translations = [];

    public IEnumerable<string> Prepare() => Runtime;

    public IEnumerable<string> Commands(Script script) => Translations.GetValue(script, each => [.. Translate(each)]);

    public IEnumerable<string> Drop(string objectName, bool isRedeployed) =>
    [
        $"DROP VIEW IF EXISTS {objectName}",
        $"DELETE FROM adapter.stored_procedure WHERE name = {EmbeddedFile.Literal(objectName)}",
    ];

    public bool Supports(string feature) => false;

    public void Describe(IEnumerable<Reports.ViewDescription> views)
    {
    }

    private static IEnumerable<string> Translate(Script script)
    {
        var translator = Translator.ForScript(script.Path);
        return TSql.Parse(script.Path, script.Text).Select(statement => statement is ProcedureStatementBody procedure
            ? Store(script.ObjectName, ProcedureCompiler.Compile(procedure, translator))
            : translator.Translate(statement));
    }

    private static string Store(string name, Procedure procedure)
    {
        var definition = EmbeddedFile.Literal(procedure.ToJson());
        return $"INSERT INTO adapter.stored_procedure VALUES ({EmbeddedFile.Literal(name)}, {definition})";
    }
}
