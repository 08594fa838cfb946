using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using WemWarehouse.Web.People;

namespace WemWarehouse.Tests.Serving;

/// <summary>An OpenID Connect provider that signs in whoever it is told to, by the code flow with PKCE.</summary>
internal sealed class TestProvider : IDisposable
{
    private const string Client = "wem";
    private const string Secret = "client secret";

    private readonly RSA key = RSA.Create(2048);
    private readonly LoopbackServer server;
    private Dictionary<string, string> asked = [];

    public TestProvider() => server = new(Answer);

    public Provider Settings => new(server.Address, Client, Secret);

    public (string Subject, string Name, string[] Roles) Person { get; set; }

    /// <summary>The client for which its tokens are made.</summary>
    public string Audience { get; set; } = Client;

    public void Dispose()
    {
        server.Dispose();
        key.Dispose();
    }

    private static Task Send(HttpContext context, object body)
    {
        context.Response.ContentType = "application/json";
        return context.Response.WriteAsync(JsonSerializer.Serialize(body));
    }

    private Task Answer(HttpContext context) => context.Request.Path.Value switch
    {
        "/authorize" => Authorize(context),
        "/token" => Redeem(context),
        "/keys" => Send(context, new { keys = new[] { PublicKey() } }),
        _ => Send(context, new
        {
            issuer = $"{server.Address}",
            authorization_endpoint = $"{server.Address}authorize",
            token_endpoint = $"{server.Address}token",
            jwks_uri = $"{server.Address}keys",
        }),
    };

    private object PublicKey()
    {
        var numbers = key.ExportParameters(includePrivateParameters: false);
        var (n, e) = (Base64Url.EncodeToString(numbers.Modulus), Base64Url.EncodeToString(numbers.Exponent));
        return new { kty = "RSA", use = "sig", kid = "one", n, e };
    }

    private Task Authorize(HttpContext context)
    {
        asked = context.Request.Query.ToDictionary(part => part.Key, part => $"{part.Value}");
        var answer = new Dictionary<string, string?> { ["code"] = "code", ["state"] = asked["state"] };
        context.Response.Redirect(QueryHelpers.AddQueryString(asked["redirect_uri"], answer));
        return Task.CompletedTask;
    }

    private async Task Redeem(HttpContext context)
    {
        var form = await context.Request.ReadFormAsync();
        var proof = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes($"{form["code_verifier"]}")));
        Assert.Equal((Secret, asked["code_challenge"]), ($"{form["client_secret"]}", proof));

        var token = new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = $"{server.Address}",
            Audience = Audience,
            Claims = new Dictionary<string, object>
            {
                ["sub"] = Person.Subject,
                ["preferred_username"] = Person.Name,
                ["roles"] = Person.Roles,
                ["nonce"] = asked["nonce"],
            },
            SigningCredentials = new(new RsaSecurityKey(key) { KeyId = "one" }, SecurityAlgorithms.RsaSha256),
        });
        await Send(context, new { id_token = token, access_token = "unused", token_type = "Bearer" });
    }
}
