using WemWarehouse.Engines;
using WemWarehouse.Inputs;
using WemWarehouse.Reports;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

internal static class LoadPages
{
    private const string Area = "Loads";

    public static Screen List(Visit visit)
    {
        var refused = new Selection("report.file_load", "load_id", "loaded_at", "source_file", "message")
            .Where("status", "refused")
            .OrderBy("load_id DESC");
        return new(Area, Area)
        {
            Lead = "Every file that was offered, newest first. Choose a load to see its rows, or to withdraw it.",
            Actions = [new("Upload files", "/upload")],
            Blocks =
            [
                new Grid("Refused", visit.Database.Read(refused.Read)) { WhenEmpty = "No file has been refused." },
                DataPages.Paged(visit, "All loads", new("file_load") { IsNewestFirst = true }, "sha256"),
            ],
        };
    }

    public static Screen One(Visit visit) => visit.Database.Read(session =>
    {
        var loadId = visit.Number("load") ?? 0;
        var found = new Selection("report.file_load").Where("load_id", loadId).Read(session);
        var load = found.Rows.FirstOrDefault() ?? throw WarehouseException.NotFound($"There is no load {loadId}.");
        var withdrawal = load["withdrawal_load_id"] as int?;
        var status = withdrawal is null ? load.Text("status") : "withdrawn";
        List<Block> blocks =
        [
            new Prose("", load.Text("message").Split('\n', StringSplitOptions.RemoveEmptyEntries), IsNotice: true),
            new Grid("The load", found.Without("load_id", "source_file", "status", "message", "sha256")),
        ];
        if (load.Text("status") == "loaded")
        {
            var kind = InputKinds.Named(load.Text("kind"));
            blocks.Add(Rows(visit, session, kind, "Rows that it stored", "load_id", loadId));
            blocks.Add(Rows(visit, session, kind, "Rows that it superseded or withdrew", "retired_load_id", loadId));
        }

        if (status == "loaded")
        {
            blocks.Add(new Form("Withdraw this load", $"{Links.Load(loadId)}/withdraw", "Withdraw it", [])
            {
                IsPost = true,
                IsFolded = true,
                Note = "Each row that it set, and that no later load has superseded, goes back to what it was. "
                    + "That is a new load, and past runs still verify.",
            });
        }

        return new Screen($"Load {loadId}", Area)
        {
            Status = status,
            Shown = Subject.OfLoad(loadId).State(session),
            Actions = withdrawal is { } id ? [new($"Withdrawn by load {id}", Links.Load(id))] : [],
            Lead = load.Text("source_file"),
            Trail = [new(Area, "/loads")],
            Blocks = blocks,
        };
    });

    private static Grid Rows(Visit visit, Session session, InputKind kind, string heading, string stamp, int loadId)
    {
        string[] columns =
            [.. kind.FileColumns.Select(column => column.Name), "source_line", "load_id", "retired_load_id"];
        var asked = Arrangement.Of(visit, heading);
        string[] order = [.. OrderOf(asked, columns.Except([stamp])), .. kind.KeyColumns.Select(key => key.Name)];
        var rows = new Selection(kind.Table, [.. columns.Except([stamp])]).Where(stamp, loadId)
            .OrderBy([.. order.DistinctBy(column => column.Split(' ')[0])]);
        return new(heading, rows.Take(Arrangement.PageRows, asked.Skipped).Read(session))
        {
            Leaf = new(asked, rows.Count(session), new Dictionary<string, decimal>()),
            WhenEmpty = "There are none.",
            WriteAll = file => visit.Database.Read(again => rows.Stream(again, table =>
            {
                TableWriter.Write(table, OutputFormat.Csv, file);
                return true;
            })),
        };
    }

    private static string[] OrderOf(Arrangement asked, IEnumerable<string> columns) => columns.Contains(asked.Column)
        ? [asked.IsDescending ? $"{asked.Column} DESC" : asked.Column!, "source_line"]
        : ["source_line"];
}
