using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace WemWarehouse.Engines;

internal static class TSql
{
    public static IEnumerable<TSqlStatement> Parse(string file, string text)
    {
        var parser = new TSql160Parser(initialQuotedIdentifiers: true);
        var script = (TSqlScript)parser.Parse(new StringReader(text), out var errors);
        return errors is [var error, ..]
            ? throw WarehouseException.BadRequest($"{file}, line {error.Line}: {error.Message}")
            : script.Batches.SelectMany(batch => batch.Statements);
    }

    /// <summary>Each name with a schema that follows FROM, JOIN or EXEC, in lower case, with its line.</summary>
    public static IEnumerable<(string Name, int Line)> References(string text)
    {
        var tokens = new TSql160Parser(initialQuotedIdentifiers: true).GetTokenStream(new StringReader(text), out _)
            .Where(token => token.TokenType
                is not (TSqlTokenType.WhiteSpace or TSqlTokenType.SingleLineComment or TSqlTokenType.MultilineComment))
            .ToList();
        for (var i = 0; i + 3 < tokens.Count; i++)
        {
            var isRead = tokens[i].TokenType
                is TSqlTokenType.From or TSqlTokenType.Join or TSqlTokenType.Exec or TSqlTokenType.Execute;
            if (isRead && tokens[i + 2].TokenType == TSqlTokenType.Dot)
                yield return ($"{tokens[i + 1].Text}.{tokens[i + 3].Text}".ToLowerInvariant(), tokens[i + 1].Line);
        }
    }

    /// <summary>A user's query, which must be one SELECT that reaches nothing outside the database.</summary>
    public static SelectStatement ParseQuery(string text)
    {
        if (Parse("The query", text).ToList() is not [SelectStatement { Into: null } select])
            throw WarehouseException.BadRequest("Only one SELECT is allowed, with no INTO: this command is read-only.");
        select.Accept(new OutsideReach());
        return select;
    }

    private sealed class OutsideReach : TSqlFragmentVisitor
    {
        public override void Visit(TSqlFragment node)
        {
            var reachesOutside = node
                is OpenRowsetTableReference or OpenQueryTableReference or AdHocTableReference
                or BulkOpenRowset or NextValueForExpression or DataModificationTableReference;
            if (reachesOutside)
            {
                throw WarehouseException.BadRequest(
                    $"The query, line {node.StartLine}: "
                    + "a read-only query may only read the warehouse's own tables and views.");
            }
        }
    }
}
