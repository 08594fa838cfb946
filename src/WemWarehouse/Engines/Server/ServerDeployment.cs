using System.Text.RegularExpressions;
using WemWarehouse.Reports;
using WemWarehouse.Schema;

namespace WemWarehouse.Engines.Server;

/// <summary>Sends db/ to a server: to SQL Server, just as it is written.</summary>
internal sealed partial class ServerDeployment(ServerSession session) : IDeployment
{
    public string Separator => "GO";

    public IEnumerable<string> Prepare() => [];

    public IEnumerable<string> Commands(Script script)
    {
        var text = session.IsBabelfish ? BabelfishDialect.Of(script) : script.Text;
        return BatchSeparator().Split(text).Where(batch => !string.IsNullOrWhiteSpace(batch));
    }

    // Altering in place keeps any permission that a DBA has granted on the object.
    public IEnumerable<string> Drop(string objectName, bool isRedeployed)
    {
        if (isRedeployed && !session.IsBabelfish)
            return [];
        return
        [
            $"IF OBJECT_ID('{objectName}', 'V') IS NOT NULL DROP VIEW {objectName}",
            $"IF OBJECT_ID('{objectName}', 'P') IS NOT NULL DROP PROCEDURE {objectName}",
        ];
    }

    public bool Supports(string feature) =>
        feature == "any server" || (feature == "SQL Server" && !session.IsBabelfish);

    public void Describe(IEnumerable<ViewDescription> views)
    {
        var described = session.Rows("""
            SELECT CONCAT(SCHEMA_NAME(v.schema_id), '.', v.name, '.', c.name) AS name
            FROM sys.extended_properties AS p
            JOIN sys.views AS v ON v.object_id = p.major_id
            LEFT JOIN sys.columns AS c ON c.object_id = p.major_id AND c.column_id = p.minor_id
            WHERE p.class = 1 AND p.name = 'MS_Description'
            """).Select(r => r.Text("name")).ToHashSet();

        foreach (var view in views)
        {
            string Property(string? column, string text)
            {
                var verb = described.Contains($"{view.Schema}.{view.Name}.{column}") ? "update" : "add";
                var escaped = text.Replace("'", "''", StringComparison.Ordinal);
                var ofColumn = column is null ? "" : $", 'COLUMN', '{column}'";
                return $"EXEC sp_{verb}extendedproperty 'MS_Description', N'{escaped}', "
                    + $"'SCHEMA', '{view.Schema}', 'VIEW', '{view.Name}'{ofColumn};";
            }

            // Babelfish neither shows a property of a view's column nor drops it with the view.
            List<string> commands = [Property(null, view.Summary)];
            if (!session.IsBabelfish)
                commands.AddRange(view.Columns.Select(column => Property(column.Name, column.Summary)));
            session.Execute(string.Join('\n', commands));
        }
    }

    [GeneratedRegex(@"^GO\s*$", RegexOptions.Multiline)]
    private static partial Regex BatchSeparator();
}
