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
        .. TableOf(objectName) is { } table ? [$"DROP TABLE IF EXISTS {table}"] : Array.Empty<string>(),
    ];

    public bool Supports(string feature) => false;

    public void Describe(IEnumerable<Reports.ViewDescription> views)
    {
    }

    private static IEnumerable<string> Translate(Script script)
    {
        var translator = Translator.ForScript(script.Path);
        return TSql.Parse(script.Path, script.Text).SelectMany(statement => statement switch
        {
            ProcedureStatementBody procedure =>
                [Store(script.ObjectName, ProcedureCompiler.Compile(procedure, translator))],
            CreateOrAlterViewStatement view when TableOf(script.ObjectName) is { } table && !script.References.Any() =>
            [
                $"CREATE OR REPLACE TABLE {table} AS {translator.Translate(view.SelectStatement)}",
                $"CREATE OR REPLACE VIEW {script.ObjectName} AS SELECT * FROM {table}",
            ],
            _ => new[] { translator.Translate(statement) },
        });
    }

    /// <summary>
    /// Where a view of the rulebook is stored if it has only constants. DuckDB would plan each one at every use.
    /// </summary>
    private static string? TableOf(string view) =>
        view.Split('.') is ["rulebook", var name] ? $"adapter.rulebook_{name}" : null;

    private static string Store(string name, Procedure procedure)
    {
        var definition = Constant.Quoted(procedure.ToJson());
        return $"INSERT INTO adapter.stored_procedure VALUES ({Constant.Quoted(name)}, {definition})";
    }
}
