using System.Globalization;
using WemWarehouse.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
using var output = Console.OpenStandardOutput();
using var terminal = new Terminal(output, Console.Error, showsProgress: !Console.IsErrorRedirected, isScreen: !Console.IsOutputRedirected);
return WemCommand.Run(args, terminal);
