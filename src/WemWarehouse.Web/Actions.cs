using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Declarations;
using WemWarehouse.Disputes;
using WemWarehouse.Inputs;
using WemWarehouse.Invoices;
using WemWarehouse.Jobs;
using WemWarehouse.Runs;
using WemWarehouse.Web.Forms;
using WemWarehouse.Web.Pages;

namespace WemWarehouse.Web;

/// <summary>
/// All that the pages can change. Each reads and checks its request at once, because its work may outlive the request.
/// </summary>
internal static class Actions
{
    public static Deed Settle(Visit visit)
    {
        var period = visit.Period;
        var request = RunRequest.From(period, OptionsOf(visit)) with { StartedBy = visit.Author };
        var database = visit.Database;
        return new Deed($"Settling {period}", progress =>
        {
            progress("The run's page follows when it ends.");
            return Links.Run(database.Change(session => Settler.Settle(session, request)).RunId);
        }).On(Subject.Of(period));
    }

    public static Deed Invoice(Visit visit)
    {
        var (database, author, week) = (visit.Database, visit.Author, visit.Period);
        var (run, number) = (visit.Number("run"), visit.Number("adjustment") ?? 0);
        return new Deed("Recording the invoice", _ => database.Change(session =>
        {
            InvoiceRecord.State(session, week, run, number, author);
            return Links.Of(week);
        })).On(Subject.Of(week));
    }

    public static Deed Acknowledge(Visit visit)
    {
        var (database, author, period) = (visit.Database, visit.Author, visit.Period);
        var (run, subject, reason) = (visit.Number("run"), visit["subject"], Holds.Reason(visit["reason"]));
        return new Deed("Recording the acknowledgement", _ => database.Change(session =>
        {
            Holds.Acknowledge(session, run ?? Holds.RunOf(session, period), subject, reason, author);
            return Links.Of(period);
        })).On(Subject.Of(period));
    }

    public static Deed Retire(Visit visit)
    {
        var (database, author, period) = (visit.Database, visit.Author, visit.Period);
        var reason = Holds.Reason(visit["reason"]);
        return new Deed($"Retiring {period}", _ => database.Change(session =>
            Links.Run(Retirement.Retire(session, period, reason, author)))).On(Subject.Of(period));
    }

    public static Deed SettleWhatIsDue(Visit visit)
    {
        var job = ActivatorUtilities.CreateInstance<MonthEndJob>(visit.Services);
        var author = visit.Author;
        return new("Settling what is due", progress =>
        {
            job.SettleDue(author, progress);
            return Links.Home.Address;
        });
    }

    public static Deed Estimate(Visit visit)
    {
        var (database, author) = (visit.Database, visit.Author);
        var asAt = visit.Day("as_at") ?? throw WarehouseException.BadRequest("The form has no as_at.");
        var back = Links.With(Links.Participant(visit.Required("code")), ("as_at", asAt));
        return new("Estimating the unsettled weeks", progress => database.Change(session =>
        {
            new Prudentials(session, asAt).Estimate(author, progress);
            return back;
        }));
    }

    public static Deed Dispute(Visit visit)
    {
        var (database, author, number) = (visit.Database, visit.Author, visit.Number("disagreement"));
        var line = number is { } id ? database.Read(session => new Disagreement(session, id).Line) : visit.Line;
        var (status, note) = (visit["status"], visit["note"]);
        return new Deed("Recording the note", _ => database.Change(session =>
        {
            Disagreements.Record(session, line, status, note, author, number);
            return number is null ? Links.Difference(line) : Links.Disagreement(number.Value);
        })).On(Subject.Of(line));
    }

    public static Deed TryUpload(Visit visit)
    {
        if (visit.Files is not [_, ..] files)
            throw WarehouseException.BadRequest("No file was chosen. Go back, and choose or drop some.");
        var options = new LoadOptions
        {
            Replace = visit["replace"] is not null,
            From = visit.Day("from"),
            To = visit.Day("to"),
            Kind = visit["kind"] is { } kind ? InputKinds.Named(kind).Name : null,
        };
        var uploads = visit.Services.GetRequiredService<Uploads>();
        var id = uploads.Receive(files, options);
        uploads.Find(id).IsOfSetup = visit["setup"] is not null;
        return Loading(visit, id, "Checking the files", isDryRun: true);
    }

    public static Deed ConfirmUpload(Visit visit) => Loading(visit, visit.Id, "Loading the files", isDryRun: false);

    public static Deed DiscardUpload(Visit visit)
    {
        var (uploads, id) = (visit.Services.GetRequiredService<Uploads>(), visit.Id);
        return new("Discarding the files", _ => uploads.TryDiscard(id) ? "/upload" : $"/upload/{id}");
    }

    public static Deed Withdraw(Visit visit)
    {
        var (warehouse, author, loadId) = (new Warehouse(visit.Database), visit.Author, visit.Number("load") ?? 0);
        return new Deed($"Withdrawing load {loadId}", _ => Links.Load(warehouse.Withdraw(loadId, author).LoadId))
            .On(Subject.OfLoad(loadId));
    }

    private static Deed Loading(Visit visit, Guid id, string title, bool isDryRun)
    {
        var upload = visit.Services.GetRequiredService<Uploads>().Find(id);
        var (database, author) = (visit.Database, visit.Author);
        return new(title, progress =>
        {
            var warehouse = new Warehouse(database) { Progress = progress };
            if (isDryRun)
                upload.Preview(warehouse, author);
            else
                upload.Confirm(warehouse, author);
            return $"/upload/{id}";
        });
    }

    private static SettleOptions OptionsOf(Visit visit)
    {
        var overrides =
            from setting in Rulebook.BuiltIn.SettingsOf(visit.Period.Type)
            let value = visit[$"set_{setting.Name}"]
            where value is not null
            select KeyValuePair.Create(setting.Name, value);
        return new()
        {
            Trial = visit["trial"] is not null,
            From = visit.Day("from"),
            To = visit.Day("to"),
            Only = visit["only"] is { } calculation ? [calculation] : [],
            RulesAsAt = visit.Day("rules_as_at"),
            Settings = overrides.ToDictionary(),
            AllowGaps = visit["allow_gaps"] is not null,
            Adjustment = visit.Number("adjustment"),
        };
    }
}
