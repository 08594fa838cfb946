using System.CommandLine;
using System.Text;
using WemWarehouse.Reports;
using WemWarehouse.Web.People;

namespace WemWarehouse.Cli.Commands;

internal sealed class UserCommand : Subcommand
{
    private readonly Argument<string?> name;
    private readonly Option<string?> role;
    private readonly Option<bool> password;
    private readonly Option<bool> disable;
    private readonly Option<bool> enable;
    private readonly Option<bool> token;
    private readonly Option<bool> revokeToken;

    public UserCommand()
        : base(
            "user",
            "Lists, adds or changes the accounts with which people sign in to the pages.",
            "",
            "controller --role approver",
            "controller --password",
            "reports --token")
    {
        name = Argument<string?>("NAME", "The account.", ArgumentArity.ZeroOrOne);
        role = Option<string?>(
            "--role", "Add the account with this role, or change its role.", "reader|analyst|approver|administrator");
        password = Option<bool>("--password", "Set its password, which is asked for, or read from standard input.");
        disable = Option<bool>("--disable", "End its sign-ins, and allow no more.");
        enable = Option<bool>("--enable", "Undo that, or a lock-out.");
        token = Option<bool>("--token", "Print a new read-only token for the CSV links, in place of any other.");
        revokeToken = Option<bool>("--revoke-token", "Take its token away.");
    }

    public override int Run(Invocation call)
    {
        var roster = new Roster(call.Database);
        var isChanging = call.Get(role) is not null
            || Array.Exists([password, disable, enable, token, revokeToken], flag => call.Get(flag));
        if ((call.Get(disable) && call.Get(enable)) || (call.Get(token) && call.Get(revokeToken)))
            throw WarehouseException.BadRequest("Two of those options undo each other. Give one.");
        if (isChanging)
            Change(call, roster, call.Get(name) ?? throw WarehouseException.BadRequest("Give the account's NAME."));
        if (call.Get(token))
        {
            call.Terminal.Print(roster.NewToken(call.Get(name)!, Environment.UserName));
            return ExitCode.Done;
        }

        var only = call.Get(name) is { } typed ? Person.Standard(typed) : null;
        var listed = roster.Listing.Where(row => only is null || row.Text("name") == only);
        call.Terminal.Print(new Document("Accounts").Add("", listed, whenEmpty: "There is none. --role adds one."));
        return ExitCode.Done;
    }

    // It is never an argument, which other users of the machine could see.
    private static string AskPassword(Terminal terminal)
    {
        if (Console.IsInputRedirected)
            return Console.In.ReadLine() ?? "";

        terminal.Tell($"Type a password of {Roster.ShortestPassword} characters or more. It is not shown.");
        var first = ReadUnseen();
        terminal.Tell("Type it again.");
        return first == ReadUnseen() ? first : throw WarehouseException.BadRequest("Those were not the same.");
    }

    private static string ReadUnseen()
    {
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } pressed)
        {
            if (pressed.Key == ConsoleKey.Backspace)
                typed.Length = Math.Max(typed.Length - 1, 0);
            else if (!char.IsControl(pressed.KeyChar))
                typed.Append(pressed.KeyChar);
        }

        return typed.ToString();
    }

    private void Change(Invocation call, Roster roster, string account)
    {
        var author = Environment.UserName;
        PersonRole? given = call.Get(role) is { } word ? PersonRoles.Parse(word) : null;
        if (call.Database.IsUnborn || roster.Find(account) is null)
        {
            if (given is null)
                throw WarehouseException.BadRequest($"There is no account {account}. --role adds one.");
            roster.Add(Person.Checked(account), given.Value, AskPassword(call.Terminal), author);
        }
        else
        {
            if (call.Get(password))
                roster.SetPassword(account, AskPassword(call.Terminal), author);
            if (given is not null)
                roster.SetRole(account, given.Value, author);
        }

        if (call.Get(disable) || call.Get(enable))
            roster.SetEnabled(account, call.Get(enable), author);
        if (call.Get(revokeToken))
            roster.RevokeToken(account, author);
    }
}
