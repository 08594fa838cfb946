using System.CommandLine;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class ExportCommand : Subcommand
{
    private readonly Argument<string> folder;

    public ExportCommand()
        : base("export", "Writes the star of dimensions and facts as Parquet files, for a BI tool.", "star") =>
        folder = Argument<string>("DIR", "The folder to write them in.");

    public override int Run(Invocation call) => call.Database.Read(session =>
    {
        foreach (var view in ViewCatalog.BuiltIn.Views.Where(v => v.IsInStar))
        {
            var path = Path.Combine(call.Get(folder), $"{view.Name}.parquet");
            call.Terminal.Progress($"Writing {path}");
            OutputFile.Write(path, file => new ReportRequest(view.Name).Write(session, OutputFormat.Parquet, file));
            call.Terminal.Print(path);
        }

        return ExitCode.Done;
    });
}
