using System.Globalization;
using WemWarehouse.Reports;

namespace WemWarehouse.Engines.Embedded.Adapter;

/// <summary>Runs the stored statements of a procedure in order.</summary>
internal sealed class ProcedureRunner(Session session)
{
    private Dictionary<string, string>? definitions;
    private Table lastResult = Table.Empty;

    public Table Run(string name, Dictionary<string, object?> arguments)
    {
        lastResult = Table.Empty;
        var procedure = Find(name);
        if (!procedure.Parameters.ToHashSet().SetEquals(arguments.Keys))
            throw new ArgumentException($"{name} takes {string.Join(", ", procedure.Parameters)}.", nameof(arguments));
        Run(procedure.Body, arguments);
        return lastResult;
    }

    private Procedure Find(string name)
    {
        definitions ??= session.Rows("SELECT name, definition FROM adapter.stored_procedure")
            .ToDictionary(r => r.Text("name"), r => r.Text("definition"));
        return Procedure.FromJson(definitions[name]);
    }

    /// <summary>False once the procedure has returned.</summary>
    private bool Run(Statement[] statements, Dictionary<string, object?> variables)
    {
        foreach (var statement in statements)
        {
            switch (statement.Operation)
            {
                case Operation.Change:
                    variables[Translator.RowCountVariable] = session.Execute(Bind(statement, variables));
                    break;
                case Operation.Query:
                    lastResult = session.Query(Bind(statement, variables));
                    break;
                case Operation.Declare:
                    variables[statement.Names[0]!] = session.Query(Bind(statement, variables)).Values.Single()[0];
                    break;
                case Operation.Call:
                    Call(statement, variables);
                    break;
                case Operation.If:
                    var isTrue = session.Count(Bind(statement, variables)) == 1;
                    if (!Run(isTrue ? statement.Then : statement.Else, variables))
                        return false;
                    break;
                case Operation.Throw:
                    throw WarehouseException.RunNotMade(statement.Text);
                default:
                    return false;
            }
        }

        return true;
    }

    private void Call(Statement call, Dictionary<string, object?> variables)
    {
        var called = Find(call.Text);
        var values = call.Names.Select(name => name switch
        {
            null => null,
            ['\'', .. var constant] => constant,
            _ => variables[name],
        });
        Run(called.Body, called.Parameters.Zip(values).ToDictionary(pair => pair.First, pair => pair.Second));
    }

    // Variables go in as quoted constants under a CAST.
    private static string Bind(Statement statement, Dictionary<string, object?> variables)
    {
        var parts = statement.Text.Split('\u0001');
        for (var i = 1; i < parts.Length; i += 2)
        {
            var value = parts[i] == Translator.ClockVariable
                ? DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture)[..26]
                : variables[parts[i]];
            parts[i] = value is null
                ? "NULL"
                : Constant.Quoted(Formats.Plain(value).Replace("\0", "", StringComparison.Ordinal));
        }

        return string.Concat(parts);
    }
}
