using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.WindowsServices;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.EventLog;

namespace WemWarehouse.Web;

/// <summary>Lets systemd or Windows run the host as a service. From a terminal, none of this does anything.</summary>
internal static class ServiceHosting
{
    private const string Name = "wem";

    public static void AddServiceManagers(this IServiceCollection services) =>
        services.AddSystemd().AddWindowsService(service => service.ServiceName = Name);

    /// <summary>Null unless it is a Windows service, which has no console.</summary>
    public static Action<string>? EventLog()
    {
        if (!OperatingSystem.IsWindows() || !WindowsServiceHelpers.IsWindowsService())
            return null;
        var log = new EventLogLoggerProvider().CreateLogger(Name);
        return line => log.Log(LogLevel.Information, 0, line, null, (text, _) => Secrets.Redact(text));
    }
}
