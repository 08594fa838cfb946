using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace WemWarehouse.Web.People;

/// <summary>Checks a local account's password, with ASP.NET Core Identity's hashing and lock-out.</summary>
internal sealed class Passwords(IServiceScopeFactory scopes) : IDisposable
{
    public const int MostFailures = 5;
    public const int LockOutMinutes = 15;

    /// <summary>Guesses made side by side would each see the same count of failures.</summary>
    private readonly SemaphoreSlim turn = new(1);

    public static void AddTo(IServiceCollection services)
    {
        services.AddSingleton<Passwords>()
            .AddIdentityCore<Person>(identity =>
            {
                identity.User.AllowedUserNameCharacters = "";
                identity.Lockout.MaxFailedAccessAttempts = MostFailures;
                identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockOutMinutes);
            })
            .AddUserStore<PersonStore>()
            .AddSignInManager();
    }

    /// <summary>Null unless it is right, and the account can be used.</summary>
    public async Task<Person?> Check(string name, string password)
    {
        await turn.WaitAsync();
        try
        {
            using var scope = scopes.CreateScope();
            var manager = scope.ServiceProvider.GetRequiredService<SignInManager<Person>>();
            var person = await manager.UserManager.FindByNameAsync(name);
            if (person is { PasswordHash: not null, State: "active" })
                return (await manager.CheckPasswordSignInAsync(person, password, true)).Succeeded ? person : null;

            // As slow as a wrong password, so that the time does not tell which names there are.
            _ = manager.UserManager.PasswordHasher.HashPassword(new(name, PersonRole.Nobody), password);
            return null;
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();
}
