using System.CommandLine;
using System.CommandLine.Parsing;
using WemWarehouse.Cli.Commands;

namespace WemWarehouse.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Differences = 1;
    public const int BadRequest = (int)Failure.BadRequest;
    public const int RunNotMade = (int)Failure.RunNotMade;

    /// <summary>The operator's site could not be reached, or a download was cut short.</summary>
    public const int SiteUnreachable = 5;

    /// <summary>A fault in wem itself.</summary>
    public const int Defect = 70;
}

internal static class WemCommand
{
    public static RootCommand Root()
    {
        var root = new RootCommand(
            "WEM Warehouse settles Western Australia's Wholesale Electricity Market from interval facts. "
            + "Start with \"wem demo\".")
        {
            new DemoCommand(),
            new MigrateCommand(),
            new TemplateCommand(),
            new FetchCommand(),
            new LoadCommand(),
            new WithdrawCommand(),
            new StatusCommand(),
            new SettleCommand(),
            new AcknowledgeCommand(),
            new RetireCommand(),
            new InvoiceCommand(),
            new ScenarioCommand(),
            new RunsCommand(),
            new ReportCommand(),
            new SqlCommand(),
            new ExportCommand(),
            new ExplainCommand(),
            new DiffCommand(),
            new ReconcileCommand(),
            new DisputeCommand(),
            new PrudentialsCommand(),
            new CloseCommand(),
            new VerifyCommand(),
            new ServeCommand(),
            new UserCommand(),
            new CopyCommand(),
            new PruneCommand(),
        };
        root.Options.Add(Subcommand.DatabaseOption);
        return root;
    }

    public static int Run(string[] arguments, Terminal terminal)
    {
        // An unset shell variable leaves a blank argument, which is never a path, a month or a name.
        var blank = Array.FindIndex(arguments, string.IsNullOrWhiteSpace);
        if (blank >= 0)
        {
            var where = blank > 0 ? $" after {arguments[blank - 1]}" : "";
            terminal.Fail($"The value{where} is blank.");
            return ExitCode.BadRequest;
        }

        // An argument that starts with @ is a name, not a file of further arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = Root().Parse(arguments.Length == 0 ? ["--help"] : arguments, parsing);
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
                terminal.Fail(Worded(error));
            var subcommand = parsed.CommandResult.Command is Subcommand named ? $"{named.Name} " : "";
            terminal.Tell($"See \"wem {subcommand}--help\".");
            return ExitCode.BadRequest;
        }

        if (parsed.CommandResult.Command is not Subcommand command || parsed.Action != command.Action)
        {
            using var help = new StreamWriter(terminal.Output, leaveOpen: true);
            return parsed.Invoke(new() { Output = help });
        }

        try
        {
            return command.Run(new(parsed, terminal));
        }
        catch (WarehouseException e)
        {
            terminal.Fail(e.Message);
            return (int)e.Failure;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            terminal.Fail(e.Message);
            return ExitCode.BadRequest;
        }
        catch (Exception e) when (Invocation.Variable("WEM_DEBUG") is null)
        {
            terminal.Fail(
                $"This is a fault in wem; set WEM_DEBUG=1 for detail to report. {e.GetType().Name}: {e.Message}");
            return ExitCode.Defect;
        }
    }

    // The parser's own words for a missing argument name only the command.
    private static string Worded(ParseError error) =>
        error.SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult, Argument: var missing }
            ? $"{missing.HelpName ?? missing.Name} is missing. {missing.Description}"
            : error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);
}
