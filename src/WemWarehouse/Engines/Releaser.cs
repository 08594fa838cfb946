namespace WemWarehouse.Engines;

internal sealed class Releaser(Action release) : IDisposable
{
    public void Dispose() => release();
}
