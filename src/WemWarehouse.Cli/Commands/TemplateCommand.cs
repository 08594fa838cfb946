using System.CommandLine;
using System.Text;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;

namespace WemWarehouse.Cli.Commands;

internal sealed class TemplateCommand : Subcommand
{
    private readonly Argument<string?> kind;
    private readonly Option<string?> file;
    private readonly Option<string?> period;

    public TemplateCommand()
        : base(
            "template",
            "Writes an input file's header with an example row, or lists the kinds of input.",
            "",
            "prices --out prices.csv",
            "contract-positions --period 2024-01-07 --out positions.xlsx")
    {
        kind = Argument<string?>("KIND", "The kind of input.", ArgumentArity.ZeroOrOne);
        file = Option<string?>("--out", "Write to this file in place of standard output.", "FILE");
        period = Option<string?>(
            "--period", "In place of the example, a row for each interval of this week or month.", "PERIOD");
    }

    public override int Run(Invocation call)
    {
        if (call.Get(kind) is not { } name)
        {
            call.Terminal.Print(PlainText.Lines(Templates.List()));
            return ExitCode.Done;
        }

        var chosen = InputKinds.Named(name);
        var rows = call.Get(period) is { } text ? Filled(call, chosen, Period.Parse(text)) : null;
        var isWorkbook = rows is not null && Invocation.FormatOf(call.Get(file)) == OutputFormat.Xlsx;
        var format = isWorkbook ? OutputFormat.Xlsx : OutputFormat.Csv;
        void Write(Stream stream)
        {
            if (rows is null)
                stream.Write(Encoding.UTF8.GetBytes(Templates.Csv(chosen)));
            else
                TableWriter.Write(rows, format, stream, chosen.Name);
        }

        if (call.Get(file) is { } path)
        {
            RefuseIfTaken(path);
            call.WriteFile(path, format, Write);
        }
        else
        {
            Write(call.Terminal.Output);
        }

        if (call.Terminal.IsScreen)
        {
            foreach (var line in PlainText.Lines(Templates.Columns(chosen)).Prepend(""))
                call.Terminal.Tell(line);
        }

        return ExitCode.Done;
    }

    private static Table Filled(Invocation call, InputKind kind, Period period) =>
        PeriodTemplate.Of(kind, period, code: null, PeriodTemplate.TotalsNeeded(call.Database, kind, period));

    private static void RefuseIfTaken(string path)
    {
        if (File.Exists(path))
            throw WarehouseException.BadRequest($"{path} already exists, and may hold your data. Name another file.");
    }
}
