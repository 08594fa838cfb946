namespace WemWarehouse.Schema;

/// <summary>What a migration would send to a database, written out for a DBA to review.</summary>
internal sealed class MigrationScript(IDeployment deployment, ScriptLibrary library, MigrationPlan plan)
{
    private const string Closing = """
        -- Still in that transaction, wem then journals each script with its checksum, stores the views' descriptions,
        -- and calls runs.reassess.
        """;

    public IEnumerable<string> Sections()
    {
        yield return $"-- What \"wem migrate\" {Release.Version} would run. Apply it with that command.";
        if (!plan.Steps.Any())
            yield return "-- The database is up to date.";
        if (!plan.IsCurrent)
        {
            yield return Section("In one transaction, first", Migrator.Preparation(deployment, library, plan));
            foreach (var script in Migrator.ScriptsOfUpgrade(library, plan))
                yield return Section(script.Path, deployment.Commands(script));
            yield return Closing;
        }

        foreach (var feature in plan.ServerFeatures)
            yield return Section($"By itself: {feature.Path}", deployment.Commands(feature));
    }

    private string Section(string title, IEnumerable<string> commands) =>
        $"-- ==== {title}\n{string.Concat(commands.Select(command => $"{command.Trim()}\n{deployment.Separator}\n"))}";
}
