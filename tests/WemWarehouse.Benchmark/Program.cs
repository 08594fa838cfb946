using System.Globalization;
using WemWarehouse.Benchmark;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
string? Option(string name) => args.SkipWhile(a => a != name).Skip(1).FirstOrDefault();
int Number(string name, string usual) => int.Parse(Option(name) ?? usual, CultureInfo.InvariantCulture);

var names = args.Where((_, i) => i % 2 == 0);
string[] known = ["--meters", "--months", "--weeks", "--repeats", "--server", "--wem", "--beside"];
if (names.Except(known).Any() || args.Length % 2 == 1)
{
    Console.Error.WriteLine(
        "Options: --meters N (5000), --months N (12), --weeks N (150), --repeats N (5), "
        + "--server CONNECTION_STRING_WITHOUT_DATABASE, --wem PATH, --beside PATH_OF_ANOTHER_WEM. "
        + "0 months or weeks leaves that market out.");
    return 2;
}

var folder = Directory.CreateTempSubdirectory("wem-benchmark-");
try
{
    var program = Option("--wem") ?? InstalledTool.In(folder.FullName);
    var wem = new WemProcess(program, folder.FullName);
    var bench = new Workbench(wem, folder.FullName, Number("--repeats", "5"));
    var meters = Number("--meters", "5000");
    if (Option("--server") is { } server)
    {
        new ServerBenchmark(bench, server).Run(meters);
        return 0;
    }

    if (Option("--beside") is { } other)
        new SideBySide(bench, Path.GetFullPath(other), meters).Run();
    if (Number("--months", "12") is > 0 and var months)
        new MonthBenchmark(bench, meters).Run(months);
    if (Number("--weeks", "150") is > 0 and var weeks)
        new WeekBenchmark(bench, meters).Run(weeks);
    return 0;
}
finally
{
    folder.Delete(recursive: true);
}
