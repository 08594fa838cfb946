namespace WemWarehouse.Declarations;

/// <summary>Something under db/ that is misspelt, or that disagrees with its declaration.</summary>
internal sealed record DeclarationFault(string Path, int Line, string Message)
{
    public override string ToString() => $"{Path}, line {Line}: {Message}";
}

internal sealed class DeclarationException(DeclarationFault fault) : Exception(fault.ToString())
{
    public DeclarationFault Fault => fault;
}
