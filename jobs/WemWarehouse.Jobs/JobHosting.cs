using Hangfire;
using Hangfire.Logging;
using Hangfire.States;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace WemWarehouse.Jobs;

internal static class JobHosting
{
    /// <summary>Within the 90 seconds that systemd waits. Work that is cut off then is rolled back.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(80);

    public static void AddWarehouseJobs(this IServiceCollection services, Database database, JobSettings settings)
    {
        services.AddSingleton(database);
        services.AddSingleton(provider =>
            settings with { Stopping = provider.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping });
        services.Configure<HostOptions>(host => host.ShutdownTimeout = LongestStop);
        services.AddSingleton<Inbox>();
        services.AddSingleton<Alerts>();

        // The storage logs as it is made, which is before Hangfire's own configuration runs.
        LogProvider.SetCurrentLogProvider(new HangfireLog(settings.Log));
        services.AddSingleton(JobStorages.For(database, settings.Log));
        services.AddSingleton<ITimeZoneResolver, MarketTimeZone>();
        services.AddHangfire(hangfire => hangfire
            .UseLogProvider(new HangfireLog(settings.Log))
            .UseSimpleAssemblyNameTypeSerializer()
            .UseRecommendedSerializerSettings());
        services.AddHangfireServer(server =>
        {
            server.Queues = [JobQueues.Own(settings), EnqueuedState.DefaultQueue];
            server.WorkerCount = 2;
            server.ShutdownTimeout = LongestStop;
            server.SchedulePollingInterval = TimeSpan.FromSeconds(5);
        });
        services.AddHostedService<Dispatcher>();
    }
}
