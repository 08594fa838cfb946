namespace WemWarehouse.Web.People;

/// <summary>An account. ASP.NET Core Identity changes the properties that can be set.</summary>
internal sealed record Person(string Name, PersonRole Role)
{
    private const int LongestName = 100;

    public string? PasswordHash { get; set; }

    /// <summary>Who an OpenID Connect provider says that it is. Null for a local account.</summary>
    public string? Subject { get; init; }

    /// <summary>A sign-in lasts only while this is unchanged.</summary>
    public string Stamp { get; init; } = NewStamp();

    public int Failures { get; set; }

    public DateTimeOffset? LockedUntil { get; set; }

    public bool IsDisabled { get; init; }

    public (string Hash, DateOnly LastDay)? Token { get; init; }

    public string State => IsDisabled ? "disabled" : LockedUntil > DateTimeOffset.UtcNow ? "locked" : "active";

    public static string NewStamp() => Guid.NewGuid().ToString("N");

    public static string Standard(string name) => name.Trim().ToLowerInvariant();

    /// <summary>A name with a space could pass for a job's.</summary>
    public static string Checked(string name) => Standard(name) is { Length: > 0 and <= LongestName } standard
        && standard.All(c => char.IsAsciiLetterOrDigit(c) || "._-@+'#".Contains(c, StringComparison.Ordinal))
        ? standard
        : throw WarehouseException.BadRequest(
            $"A name has up to {LongestName} letters, digits and the marks of an email address, and no spaces.");

    public static Person Of(Row row) => new(row.Text("person_name"), PersonRoles.Parse(row.Text("role_name")))
    {
        PasswordHash = row["password_hash"] as string,
        Subject = row["provider_subject"] as string,
        Stamp = row.Text("security_stamp"),
        Failures = row.Int("failed_sign_ins"),
        LockedUntil = row["locked_until"] is DateTime until ? new(until.Ticks, TimeSpan.Zero) : null,
        IsDisabled = row.Flag("is_disabled"),
        Token = row.Has("token_hash") ? (row.Text("token_hash"), row.Date("expiry_date")) : null,
    };
}
