using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using WemWarehouse.Engines;
using WemWarehouse.Reports;

namespace WemWarehouse.Web.People;

/// <summary>The accounts, and all that can be done to them. Each change is recorded with its author.</summary>
internal sealed class Roster(Database database)
{
    public const int ShortestPassword = 12;

    private const int LongestPassword = 200;
    private const string TokenLead = "wem_";

    /// <summary>Every request asks who is there, and an embedded file should not be held for each.</summary>
    private static readonly TimeSpan Remembered = TimeSpan.FromSeconds(5);

    private static readonly Selection Accounts = new Selection("people.account").OrderBy("person_name");

    private readonly Lock turn = new();
    private (List<Person> People, DateTime Until) known = ([], DateTime.MinValue);

    public static Selection Changes { get; } =
        new Selection("people.account_change", "recorded_at", "person_name", "what_changed", "author")
            .OrderBy("change_id DESC");

    /// <summary>What another process changes shows within a few seconds.</summary>
    public IReadOnlyList<Person> All
    {
        get
        {
            lock (turn)
            {
                if (known.Until < DateTime.UtcNow)
                    known = (database.Read(Accounts.Rows).ConvertAll(Person.Of), DateTime.UtcNow + Remembered);
                return known.People;
            }
        }
    }

    public Table Listing => new(
        [
            new("name", typeof(string)), new("role", typeof(string)), new("signs_in_by", typeof(string)),
            new("status", typeof(string)), new("token_until", typeof(DateOnly)),
        ],
        [
            .. from person in All
               let way = person.Subject is null ? "password" : "provider"
               select new object?[] { person.Name, person.Role.Word(), way, person.State, person.Token?.LastDay },
        ]);

    public Person? Find(string name) => All.FirstOrDefault(person => person.Name == Person.Standard(name));

    /// <summary>As it is stored this moment.</summary>
    public Person? Read(string name)
    {
        lock (turn)
        {
            known.Until = DateTime.MinValue;
            return Find(name);
        }
    }

    public Person? HolderOf(string token)
    {
        var (hash, today) = (HashOf(token), MarketTime.DateAt(DateTimeOffset.UtcNow));
        return All.FirstOrDefault(each => !each.IsDisabled && each.Token?.Hash == hash && each.Token?.LastDay >= today);
    }

    public void Add(string name, PersonRole role, string password, string author)
    {
        var person = WithPassword(new(Person.Checked(name), role), password);
        Write(session =>
        {
            if (Read(session, name) is not null)
                throw WarehouseException.BadRequest($"There is already an account {person.Name}.");
            Save(session, person, $"added as {role.Word()}", author);
        });
    }

    public void SetRole(string name, PersonRole role, string author) =>
        Change(name, $"made {role.Word()}", author, person => Local(person, "role") with { Role = role });

    /// <summary>It ends the person's sign-ins, and any lock-out.</summary>
    public void SetPassword(string name, string password, string author)
    {
        Change(name, "password changed", author, person => WithPassword(Local(person, "password"), password));
        CountFailures(new(Person.Standard(name), PersonRole.Nobody));
    }

    /// <summary>Enabling also ends a lock-out.</summary>
    public void SetEnabled(string name, bool isEnabled, string author)
    {
        var what = isEnabled ? "enabled" : "disabled";
        Change(name, what, author, person => person with { IsDisabled = !isEnabled, Stamp = Person.NewStamp() });
        CountFailures(new(Person.Standard(name), PersonRole.Nobody));
    }

    /// <summary>A copy of the cookie is then no use either.</summary>
    public void SignOut(string name) =>
        Change(name, what: null, name, person => person with { Stamp = Person.NewStamp() });

    /// <summary>It replaces any that the person had, and cannot be shown again.</summary>
    public string NewToken(string name, string author)
    {
        var token = TokenLead + RandomNumberGenerator.GetHexString(48, lowercase: true);
        SetToken(name, HashOf(token), "token made", author);
        return token;
    }

    public void RevokeToken(string name, string author) => SetToken(name, hash: null, "token revoked", author);

    /// <summary>Someone whom the provider vouches for. Their name stays, and their role follows it.</summary>
    public Person Welcome(string subject, string name, PersonRole role)
    {
        Person? person = null;
        Write(session =>
        {
            var earlier = Accounts.Rows(session).ConvertAll(Person.Of).Find(each => each.Subject == subject);
            if (earlier is null && Read(session, name) is not null)
                throw WarehouseException.BadRequest($"The name {name} belongs to another account.");

            person = (earlier ?? new(Person.Checked(name), role) { Subject = subject }) with { Role = role };
            if (earlier?.Role != role)
                Save(session, person, $"{(earlier is null ? "added as" : "made")} {role.Word()}", "the provider");
        });
        return person!;
    }

    public void CountFailures(Person person) => Write(session => session.Call("people.count_failures", new
    {
        person_name = person.Name,
        failed_sign_ins = person.Failures,
        locked_until = person.LockedUntil is { } until ? Formats.Plain(until.UtcDateTime) : null,
    }));

    private static string HashOf(string token) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));

    private static Person? Read(Session session, string name) =>
        Accounts.Where("person_name", Person.Standard(name)).First(session) is { } row ? Person.Of(row) : null;

    private static Person Require(Session session, string name) =>
        Read(session, name) ?? throw WarehouseException.NotFound($"There is no account {name}.");

    private static Person Local(Person person, string what) => person.Subject is null
        ? person
        : throw WarehouseException.BadRequest($"{person.Name} signs in through the provider, which sets their {what}.");

    private static Person WithPassword(Person person, string password) =>
        password.Length is >= ShortestPassword and <= LongestPassword
            ? person with
            {
                PasswordHash = new PasswordHasher<Person>().HashPassword(person, password),
                Stamp = Person.NewStamp(),
            }
            : throw WarehouseException.BadRequest(
                $"A password has from {ShortestPassword} to {LongestPassword} characters. A few words will do.");

    private static void Save(Session session, Person person, string? what, string author)
    {
        session.Call("people.save_person", new
        {
            person_name = person.Name,
            role_name = person.Role.Word(),
            password_hash = person.PasswordHash,
            provider_subject = person.Subject,
            security_stamp = person.Stamp,
            is_disabled = person.IsDisabled ? 1 : 0,
        });
        if (what is not null)
            Note(session, person, what, author);
    }

    private static void Note(Session session, Person person, string what, string author) =>
        session.Call("people.note_change", new { person_name = person.Name, what_changed = what, author });

    private void SetToken(string name, string? hash, string what, string author) => Write(session =>
    {
        var person = Require(session, name);
        var lastDay = MarketTime.DateAt(DateTimeOffset.UtcNow).AddYears(1);
        session.Call("people.set_token", new { person_name = person.Name, token_hash = hash, expiry_date = lastDay });
        Note(session, person, what, author);
    });

    private void Change(string name, string? what, string author, Func<Person, Person> change) =>
        Write(session => Save(session, change(Require(session, name)), what, author));

    // It takes no lock of the warehouse's, so that nobody waits for a load or a run in order to sign in.
    private void Write(Action<Session> work)
    {
        lock (turn)
        {
            known.Until = DateTime.MinValue;
            database.Write(session => session.InTransaction(() =>
            {
                work(session);
                return true;
            }));
        }
    }
}
