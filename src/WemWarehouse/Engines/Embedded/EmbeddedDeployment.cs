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
        .. ViewMacros.Stored,
    ];

    /// <summary>Translating is a third of the work of making a warehouse, and a process may make several.</summary>
    private static readonly ConditionalWeakTable<Script, List<string>> Translations = [];

    public string Separator => ";";

    public IEnumerable<string> Prepare() => Runtime;

    public IEnumerable<string> Commands(Script script) => Translations.GetValue(script, each => [.. Translate(each)]);

    public IEnumerable<string> Drop(string objectName, bool isRedeployed) =>
    [
        $"DROP VIEW IF EXISTS {objectName}",
        $"DELETE FROM adapter.stored_procedure WHERE name = {Constant.Quoted(objectName)}",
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
        var definition = Constant.Quoted(procedure.ToJson());
        return $"INSERT INTO adapter.stored_procedure VALUES ({Constant.Quoted(name)}, {definition})";
    }
}
