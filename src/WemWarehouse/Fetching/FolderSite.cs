using System.Net;

namespace WemWarehouse.Fetching;

/// <summary>Answers for a copy of the site that lies in a folder, such as the demo's.</summary>
internal sealed class FolderSite : HttpMessageHandler
{
    protected override Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var path = request.RequestUri!.LocalPath;
        HttpContent? content = Directory.Exists(path) ? Listing(path) : File.Exists(path) ? Whole(path) : null;
        var status = content is null ? HttpStatusCode.NotFound : HttpStatusCode.OK;
        return Task.FromResult(new HttpResponseMessage(status) { Content = content });
    }

    private static StringContent Listing(string folder) => new(string.Concat(
        from name in Directory.GetFiles(folder).Select(file => Uri.EscapeDataString(Path.GetFileName(file)))
            .Prepend("../")
        select $"<a href=\"{name}\">"));

    private static StreamContent Whole(string path)
    {
        var written = File.GetLastWriteTimeUtc(path);
        return new StreamContent(File.OpenRead(path)) { Headers = { LastModified = written } };
    }
}
