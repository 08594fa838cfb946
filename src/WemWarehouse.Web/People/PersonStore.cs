using Microsoft.AspNetCore.Identity;

namespace WemWarehouse.Web.People;

/// <summary>
/// What ASP.NET Core Identity needs in order to check a password and count failures. Accounts are made and changed by
/// <see cref="Roster"/>.
/// </summary>
internal sealed class PersonStore(Roster roster) : IUserPasswordStore<Person>, IUserLockoutStore<Person>
{
    public Task<Person?> FindByIdAsync(string userId, CancellationToken cancellationToken) => Now(roster.Read(userId));

    public Task<Person?> FindByNameAsync(string normalizedUserName, CancellationToken cancellationToken) =>
        Now(roster.Read(normalizedUserName));

    public Task<IdentityResult> UpdateAsync(Person user, CancellationToken cancellationToken)
    {
        roster.CountFailures(user);
        return Now(IdentityResult.Success);
    }

    public Task<IdentityResult> CreateAsync(Person user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IdentityResult> DeleteAsync(Person user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetUserNameAsync(Person user, string? userName, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetLockoutEnabledAsync(Person user, bool enabled, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<string> GetUserIdAsync(Person user, CancellationToken cancellationToken) => Now(user.Name);

    public Task<string?> GetUserNameAsync(Person user, CancellationToken cancellationToken) => Now<string?>(user.Name);

    public Task<string?> GetNormalizedUserNameAsync(Person user, CancellationToken cancellationToken) =>
        Now<string?>(user.Name);

    // A name is stored in its normal form.
    public Task SetNormalizedUserNameAsync(Person user, string? normalizedName, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    public Task<string?> GetPasswordHashAsync(Person user, CancellationToken cancellationToken) =>
        Now(user.PasswordHash);

    public Task SetPasswordHashAsync(Person user, string? passwordHash, CancellationToken cancellationToken) =>
        Now(user.PasswordHash = passwordHash);

    public Task<bool> HasPasswordAsync(Person user, CancellationToken cancellationToken) =>
        Now(user.PasswordHash is not null);

    public Task<bool> GetLockoutEnabledAsync(Person user, CancellationToken cancellationToken) => Now(true);

    public Task<DateTimeOffset?> GetLockoutEndDateAsync(Person user, CancellationToken cancellationToken) =>
        Now(user.LockedUntil);

    public Task SetLockoutEndDateAsync(Person user, DateTimeOffset? lockoutEnd, CancellationToken cancellationToken) =>
        Now(user.LockedUntil = lockoutEnd);

    public Task<int> GetAccessFailedCountAsync(Person user, CancellationToken cancellationToken) => Now(user.Failures);

    public Task<int> IncrementAccessFailedCountAsync(Person user, CancellationToken cancellationToken) =>
        Now(++user.Failures);

    public Task ResetAccessFailedCountAsync(Person user, CancellationToken cancellationToken) => Now(user.Failures = 0);

    public void Dispose()
    {
    }

    private static Task<T> Now<T>(T value) => Task.FromResult(value);
}
