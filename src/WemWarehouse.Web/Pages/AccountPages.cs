using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Reports;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.People;

namespace WemWarehouse.Web.Pages;

/// <summary>Each token that has just been made, by its person, until their page has shown it.</summary>
internal sealed class FreshTokens : ConcurrentDictionary<string, string>;

/// <summary>A person's own page, and the administrator's page of them all.</summary>
internal static class AccountPages
{
    public const string Own = "/account";
    public const string Everyone = "/people";

    private const int ChangesShown = 200;

    public static Prose OnlyReading { get; } = new(
        "",
        ["You are only reading. To change anything, open the link that \"wem serve\" printed when it started."],
        IsNotice: true);

    public static string OwnName(Visit visit) => visit.Caller.HasAccount
        ? visit.Caller.Name
        : throw WarehouseException.BadRequest("That is for a personal account, and you have not signed in with one.");

    public static Screen OfCaller(Visit visit)
    {
        var caller = visit.Caller;
        List<Link> actions = caller.Role == PersonRole.Administrator ? [new("People", Everyone)] : [];
        if (caller.HasCookie)
            actions.Add(new("Sign out", SignInDesk.Out, IsPost: true, PersonRole.Reader));
        var person = caller.HasAccount ? RosterOf(visit).Find(caller.Name) : null;
        return new(caller.Name, "")
        {
            Status = caller.Role.Word(),
            Lead = visit["changed"] is not null ? "Your password is changed."
                : person is null ? "This is no personal account, so what you do is not told apart from what others do."
                : "Whatever you load, settle, note or approve is recorded under this name.",
            Actions = actions,
            Blocks = person is not null ? [.. OwnBlocks(visit, person)] : caller == Caller.Visitor ? [OnlyReading] : [],
        };
    }

    public static Deed ChangeToken(Visit visit)
    {
        var (roster, name, author) = (RosterOf(visit), OwnName(visit), visit.Author);
        var (fresh, isRevoking) = (visit.Services.GetRequiredService<FreshTokens>(), visit["revoke"] is not null);
        return new("Changing your token", _ =>
        {
            if (isRevoking)
                roster.RevokeToken(name, author);
            else
                fresh[name] = roster.NewToken(name, author);
            return Own;
        });
    }

    public static Screen List(Visit visit)
    {
        var roster = RosterOf(visit);
        var roles = PersonRoles.All.Select(role => (role.Word(), role.Word())).ToList();
        var password = NewPassword("password", $"Password, of {Roster.ShortestPassword} characters or more");
        Field[] added = [new("name", "Name") { Completion = "username" }, Choice("role", "Role", roles), password];
        Field[] changed =
        [
            Choice("name", "Account", [.. roster.All.Select(person => (person.Name, person.Name))]),
            Choice("role", "Role", [("", "No change"), .. roles]),
            Choice("state", "State", [("", "No change"), ("enable", "Enable, or unlock"), ("disable", "Disable")]),
            password with { Label = "New password, if any" },
        ];
        List<Block> blocks =
        [
            new Grid("Accounts", roster.Listing) { WhenEmpty = "There are none. Add an administrator first: you." },
            Administering("Add an account", Everyone, "Add it", added),
        ];
        if (roster.All.Count > 0)
            blocks.Add(Administering("Change an account", $"{Everyone}/change", "Change it", changed));
        var changes = visit.Database.Read(Roster.Changes.Take(ChangesShown).Read);
        blocks.Add(new Grid("Changes", changes) { IsFolded = true });
        return new("People", "")
        {
            Lead = "A reader looks. An analyst also loads, settles, disputes and drafts a close. An approver also "
                + "approves one. Once there is an account, everyone must sign in.",
            Blocks = blocks,
            Shown = visit.Database.Read(Subject.Accounts.State),
        };
    }

    public static Deed Add(Visit visit)
    {
        var (roster, author, password) = (RosterOf(visit), visit.Author, visit.Password("password"));
        var (name, role) = (visit["name"] ?? "", PersonRoles.Parse(visit.Required("role")));
        return new Deed("Adding the account", _ =>
        {
            roster.Add(name, role, password, author);
            return Everyone;
        }).On(Subject.Accounts);
    }

    public static Deed Change(Visit visit)
    {
        var (roster, author, password) = (RosterOf(visit), visit.Author, visit.Password("password"));
        var (name, state) = (Person.Standard(visit.Required("name")), visit["state"]);
        PersonRole? role = visit["role"] is { } word ? PersonRoles.Parse(word) : null;
        var isOwn = visit.Caller.HasAccount && name == visit.Caller.Name;
        if (isOwn && (role < PersonRole.Administrator || state is not null))
            throw WarehouseException.BadRequest("Ask another administrator to do that, so that there is always one.");

        return new Deed("Changing the account", _ =>
        {
            if (password.Length > 0)
                roster.SetPassword(name, password, author);
            if (role is not null)
                roster.SetRole(name, role.Value, author);
            if (state is not null)
                roster.SetEnabled(name, state == "enable", author);
            return Everyone;
        }).On(Subject.Accounts);
    }

    private static IEnumerable<Block> OwnBlocks(Visit visit, Person person)
    {
        if (visit.Services.GetRequiredService<FreshTokens>().TryRemove(person.Name, out var token))
            yield return new Prose("Your new token. Copy it now: it is not shown again.", [token], IsFormula: true);

        var held = person.Token is { } had ? $" Yours is good until {Formats.Plain(had.LastDay)}." : "";
        yield return Personal("A token for Excel and Power BI", "token", "Make a new token") with
        {
            Note = $"It reads only tables' CSV links. Give it as the password of a Basic sign-in.{held}",
        };
        if (person.Token is not null)
            yield return Personal("", "token", "Revoke your token", Field.Hidden("revoke", "on"));
        if (person.Subject is not null)
            yield break;

        var present = new Field("password", "Present password")
        {
            Type = FieldType.Password,
            Completion = "current-password",
        };
        Field[] fields = [present, NewPassword("new", "New password"), NewPassword("again", "The new one again")];
        yield return Personal("Change your password", "password", "Change it", fields);
    }

    private static Roster RosterOf(Visit visit) => visit.Services.GetRequiredService<Roster>();

    private static Field NewPassword(string name, string label) =>
        new(name, label) { Type = FieldType.Password, Completion = "new-password" };

    private static Field Choice(string name, string label, IReadOnlyList<(string, string)> choices) =>
        new(name, label) { Type = FieldType.Choice, Choices = choices };

    private static Form Personal(string heading, string page, string button, params Field[] fields) =>
        new(heading, $"{Own}/{page}", button, fields) { IsPost = true, Needs = PersonRole.Reader };

    private static Form Administering(string heading, string address, string button, Field[] fields) =>
        new(heading, address, button, fields) { IsPost = true, Needs = PersonRole.Administrator };
}
