using WemWarehouse.Reports;

namespace WemWarehouse.Schema;

/// <summary>How one engine takes the scripts under db/.</summary>
internal interface IDeployment
{
    /// <summary>The line that ends a command in a script.</summary>
    string Separator { get; }

    /// <summary>Commands that come before any script, and are safe to run again.</summary>
    IEnumerable<string> Prepare();

    IEnumerable<string> Commands(Script script);

    /// <summary>Commands that clear away a view or procedure, whether for good or before its new definition.</summary>
    IEnumerable<string> Drop(string objectName, bool isRedeployed);

    /// <summary>Whether the engine has what a script under db/server says it needs.</summary>
    bool Supports(string feature);

    /// <summary>Stores the views' descriptions where the engine's own tools will show them.</summary>
    void Describe(IEnumerable<ViewDescription> views);
}
