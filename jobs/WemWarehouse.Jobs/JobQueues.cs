using System.IO.Hashing;
using System.Text;

namespace WemWarehouse.Jobs;

/// <summary>
/// Every "wem serve" of one SQL Server database shares Hangfire's storage. A job that one of them queues is about its
/// own inbox and settings, so each has a queue that no other takes from.
/// </summary>
internal static class JobQueues
{
    /// <summary>The same after a restart, and in a container that is made again, so that no job is left behind.</summary>
    public static string Own(JobSettings settings)
    {
        var identity = $"{settings.Inbox}\n{settings.RepublishesStale}";
        return $"serve-{Convert.ToHexStringLower(XxHash64.Hash(Encoding.UTF8.GetBytes(identity)))}";
    }
}
