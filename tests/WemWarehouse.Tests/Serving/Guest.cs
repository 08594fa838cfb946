using System.Net;
using System.Text.RegularExpressions;

namespace WemWarehouse.Tests.Serving;

/// <summary>What a request came to, after its redirections.</summary>
internal sealed partial record Answer(HttpStatusCode Status, string Address, string Text)
{
    /// <summary>The page's form that posts to an address with that start, with its hidden fields.</summary>
    public FilledForm Form(string address)
    {
        var form = Forms().Matches(Text)
            .First(each => each.Groups[1].Value.StartsWith(address, StringComparison.Ordinal));
        var hidden = Hidden().Matches(form.Value)
            .ToDictionary(field => field.Groups[1].Value, field => WebUtility.HtmlDecode(field.Groups[2].Value));
        return new(WebUtility.HtmlDecode(form.Groups[1].Value), hidden);
    }

    public Answer Is(HttpStatusCode status, params string[] texts)
    {
        Assert.True(Status == status, $"{Address} gave {Status}: {Text}");
        Assert.All(texts, text => Assert.True(Has(text), $"{Address} lacks \"{text}\": {Text}"));
        return this;
    }

    public Answer Shows(params string[] texts) => Is(HttpStatusCode.OK, texts);

    public bool Has(string text) => WebUtility.HtmlDecode(Text).Contains(text, StringComparison.Ordinal);

    [GeneratedRegex("<form[^>]* method=\"post\"[^>]* action=\"([^\"]+)\".*?</form>", RegexOptions.Singleline)]
    private static partial Regex Forms();

    [GeneratedRegex("type=\"hidden\" name=\"([^\"]+)\"(?: value=\"([^\"]*)\")?")]
    private static partial Regex Hidden();
}

internal sealed record FilledForm(string Address, Dictionary<string, string> Fields)
{
    public FilledForm With(string name, string value) => this with { Fields = new(Fields) { [name] = value } };
}

/// <summary>Somebody with cookies of their own, who sends forms as a browser does.</summary>
internal sealed class Guest(Served served) : IDisposable
{
    public HttpClient Http { get; } = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = served.Address };

    public static async Task<Guest> WithLink(Served served)
    {
        var guest = new Guest(served);
        await guest.Get($"{served.StartUpLink}&next=/health");
        return guest;
    }

    public async Task<Answer> SignIn(string name, string password) => await Send(
        (await Get("/sign-in?next=/account")).Form("/sign-in").With("name", name).With("password", password));

    public async Task<Answer> Get(string address) => await Read(await Http.GetAsync(address));

    /// <summary>It waits for the work, where a browser would watch it.</summary>
    public async Task<Answer> Send(FilledForm form)
    {
        using var fields = new FormUrlEncodedContent(form.Fields.Where(field => field.Key != "watch"));
        return await Read(await Http.PostAsync(form.Address, fields));
    }

    public void Dispose() => Http.Dispose();

    private static async Task<Answer> Read(HttpResponseMessage response)
    {
        using (response)
        {
            var address = response.RequestMessage!.RequestUri!.PathAndQuery;
            return new(response.StatusCode, address, await response.Content.ReadAsStringAsync());
        }
    }
}
