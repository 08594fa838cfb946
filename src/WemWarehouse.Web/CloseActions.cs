using WemWarehouse.Books;
using WemWarehouse.Runs;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web;

/// <summary>What the pages can do to a close.</summary>
internal static class CloseActions
{
    public static Deed Draft(Visit visit) => Do(visit, "Drafting", closer => closer.Draft());

    public static Deed Discard(Visit visit) =>
        Do(visit, "Discarding", closer => closer.Discard(), ClosePages.Root.Address);

    public static Deed Approve(Visit visit)
    {
        var reason = visit["reason"] is { } typed ? Holds.Reason(typed) : null;
        return Do(visit, "Approving", closer => closer.Approve(reason));
    }

    private static Deed Do(Visit visit, string doing, Action<Closer> act, string? next = null)
    {
        var (database, author, close) = (visit.Database, visit.Author, visit.Close);
        return new Deed($"{doing} {close}", progress => database.Change(session =>
        {
            act(new(session, close, author) { Progress = progress });
            return next ?? Links.Close(close);
        })).On(Subject.Of(close));
    }
}
