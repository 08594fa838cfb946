using System.Net;
using System.Net.Sockets;

namespace WemWarehouse.Benchmark;

/// <summary>The operator's largest default files at their real sizes, served on loopback.</summary>
internal sealed class SyntheticSite : IDisposable
{
    public const string Week = "2025-08-10";

    private const int Facilities = 85;
    private const string Services =
        "Energy,Contingency Raise,Contingency Lower,Regulation Raise,Regulation Lower,RoCoF";

    private static readonly DateTime Year = new(2025, 1, 1, 8, 0, 0);
    private static readonly DateTime Month = new(2025, 8, 1, 8, 0, 0);

    private readonly string root;
    private readonly HttpListener listener = new();
    private readonly Random random = new(1);

    public SyntheticSite(string root)
    {
        this.root = Directory.CreateDirectory(root).FullName;
        WriteYears();
        WriteMonths();
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        listener.BeginGetContext(Answer, null);
    }

    public string Address { get; }

    private static IEnumerable<string> Codes => Enumerable.Range(1, Facilities).Select(n => $"PLANT_{n}");

    /// <summary>A SCADA document of a given size, which has as many days as that takes.</summary>
    public static void WriteJson(string path, long bytes)
    {
        using var text = new StreamWriter(path);
        var random = new Random(2);
        text.Write("{\"data\":{\"facilityScadaDispatchIntervals\":[\n");
        for (var time = Year; text.BaseStream.Length < bytes; time = time.AddMinutes(5))
        {
            foreach (var code in Codes)
            {
                text.WriteLine(time == Year && code == "PLANT_1" ? "" : ",");
                text.Write($$"""{"dispatchInterval":"{{time:s}}+08:00","code":"{{code}}",""");
                text.Write($"\"quantity\":{5 + random.NextDouble():0.#########}}}");
            }
        }

        text.Write("]}}");
    }

    public void Dispose() => listener.Close();

    private static string Across(string suffix) => string.Join(',', Services.Split(',').Select(s => $"{s} {suffix}"));

    private static IEnumerable<string> Times(DateTime first, int days, int minutes) =>
        Enumerable.Range(0, days * 1_440 / minutes).Reverse()
            .Select(n => $"\"{first.AddMinutes(n * minutes):dd/MM/yyyy HH:mm:ss}\"");

    private string Figures(int count) =>
        string.Join(',', Enumerable.Range(0, count).Select(_ => $"{5 + random.NextDouble():0.000}"));

    private void WriteYears()
    {
        IEnumerable<string> Rows(int minutes, int count) =>
            Times(Year, 365, minutes).Select(t => $"{t},{Figures(count)}");
        Write("MarketClearingPrices-2025.csv", $"Dispatch Interval,{Across("Clearing Price")}", Rows(5, 6));
        Write("MarketRequirements-2025.csv", $"Dispatch Interval,{Across("Requirement")}", Rows(5, 6));
        Write("OperationalDemandWithdrawal-2025.csv", "Dispatch Interval,Operational Demand", Rows(5, 1));
        Write("ReferenceTradingPrice-2025.csv", "Trading Interval,Reference Trading Price", Rows(30, 1));
    }

    private void WriteMonths()
    {
        var slots =
            Times(Month, 31, 5).SelectMany(time => Codes.Select((code, place) => (Key: $"{time},{code}", place)));
        Write("FacilityScada-2025-08.csv", "Dispatch Interval,Facility Code,Average MWh",
            slots.Select(s => $"{s.Key},{Figures(1)}"));
        Write(
            "MarketSchedule-2025-08.csv",
            $"Dispatch Interval,Facility Code,{Across("Schedule")}",
            slots.Select(slot => $"{slot.Key},{(slot.place < 15 ? Figures(6) : $"{Figures(1)},,,,,")}"));
        var six = string.Join(',', Enumerable.Range(1, 6).Select(n => $"Rcoq DI{n}"));
        Write(
            "reserve-capacity-obligation-quantities-2025-08.csv",
            $"Trading Interval,Facility Code,Component,{six}",
            Times(Month, 31, 30)
                .SelectMany(time => Codes.Select(code => $"{time},{code},{code}_NIGS_01,{Figures(6)}")));
        Write(
            "facilities.csv",
            "Participant Code,Facility Code,Facility Class",
            Codes.Select(code => $"GENCO,{code},Scheduled Facility"));
    }

    private void Write(string name, string header, IEnumerable<string> rows) =>
        File.WriteAllLines(Path.Combine(root, name), rows.Prepend(header));

    // A file is known by its name, whatever folder it is asked for in.
    private void Answer(IAsyncResult arrival)
    {
        if (!listener.IsListening)
            return;
        var context = listener.EndGetContext(arrival);
        listener.BeginGetContext(Answer, null);
        using var response = context.Response;
        var file = new FileInfo(Path.Combine(root, Path.GetFileName(context.Request.Url!.AbsolutePath)));
        response.StatusCode = file.Exists ? 200 : 404;
        response.ContentLength64 = file.Exists ? file.Length : 0;
        if (!file.Exists)
            return;

        response.Headers["Last-Modified"] = $"{file.LastWriteTimeUtc:R}";
        if (context.Request.HttpMethod == "HEAD")
            return;
        using var content = file.OpenRead();
        content.CopyTo(response.OutputStream);
    }
}
