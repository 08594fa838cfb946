namespace WemWarehouse.Web.People;

/// <summary>Each can do all that those before it can.</summary>
public enum PersonRole
{
    /// <summary>Somebody who has not signed in.</summary>
    Nobody,

    Reader,

    /// <summary>Loads, settles, disputes, and drafts a close.</summary>
    Analyst,

    /// <summary>Approves a close.</summary>
    Approver,

    /// <summary>Looks after accounts, and the jobs' dashboard.</summary>
    Administrator,
}

internal static class PersonRoles
{
    public static IReadOnlyList<PersonRole> All { get; } = Enum.GetValues<PersonRole>()[1..];

    public static string Word(this PersonRole role) => role.ToString().ToLowerInvariant();

    /// <summary>Nobody, if the word is no role.</summary>
    public static PersonRole Find(string? word) =>
        All.FirstOrDefault(role => role.Word().Equals(word, StringComparison.OrdinalIgnoreCase));

    public static PersonRole Parse(string word) => Find(word) is var role and not PersonRole.Nobody
        ? role
        : throw WarehouseException.BadRequest(
            $"\"{word}\" is not a role. Use {string.Join(", ", All.Select(Word))}.");
}
