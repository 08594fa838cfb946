using Microsoft.Extensions.DependencyInjection;
using WemWarehouse.Inputs;
using WemWarehouse.Inputs.Mapped;
using WemWarehouse.Inputs.Reading;
using WemWarehouse.Reports;
using WemWarehouse.Web.Forms;

namespace WemWarehouse.Web.Pages;

/// <summary>Asks what a file's headings and words stand for, shows what it would then hold, and saves that.</summary>
internal static class MappingPage
{
    public static string Address(Guid upload, string file) => Links.With($"/upload/{upload}/mapping", ("file", file));

    public static Screen Build(Visit visit) => With(visit, (draft, file, name) =>
    {
        var trial = file.Try(draft.Mapping);
        List<string> problems = [.. draft.Problems, .. trial.Problems];
        var here = $"/upload/{visit.Id}/mapping";
        var kinds = new Field("kind", "It holds", draft.Kind.Name)
        {
            Type = FieldType.Choice,
            Choices = [.. InputKinds.All.Select(kind => (kind.Name, kind.Name))],
        };
        List<Field> answers = [Field.Hidden("file", name), .. draft.Fields];
        List<Block> blocks =
        [
            new Grid("Its first rows", file.FirstRows),
            new Form("What it is", here, "Change the kind", [Field.Hidden("file", name), kinds])
            {
                Note = draft.Kind.Summary,
            },
            new Form("What each heading and word stands for", here, "Preview", answers)
            {
                Note = "These begin as guesses. Check each, and preview again after any change.",
            },
            new Prose("It cannot load yet", problems, IsNotice: true),
        ];
        if (problems.Count == 0)
        {
            blocks.Add(new Grid("What it would load", trial.Rows)
            {
                Note = $"The first of {Formats.Counted(trial.RowCount, "row")} of {draft.Kind}.",
            });
            var previewed = answers.ConvertAll(field => Field.Hidden(field.Name, field.Value));
            blocks.Add(new Form("", here, "Save the mapping as previewed", previewed)
            {
                IsPost = true,
                Note = "The next file with these headings will load with no questions, from the inbox too.",
            });
        }

        return new Screen($"How to read {name}", "Upload")
        {
            Lead = "No kind of input has this file's headings. Say once what they stand for.",
            Trail = [new("The upload", $"/upload/{visit.Id}")],
            Blocks = blocks,
        };
    });

    public static Deed Save(Visit visit)
    {
        var draft = With(visit, (each, file, _) => each.Problems.Concat(file.Try(each.Mapping).Problems).Any()
            ? throw WarehouseException.BadRequest("That mapping does not read the file. Go back, and preview it.")
            : each);
        var (database, author, id) = (visit.Database, visit.Author, visit.Id);
        var upload = visit.Services.GetRequiredService<Uploads>().Find(id);
        var (name, columns) = (draft.Mapping.Name, draft.Mapping.Columns);
        if (database.Read(Mapping.Saved).Exists(saved => saved.Name == name && saved.Columns.Except(columns).Any()))
            throw WarehouseException.BadRequest($"Another mapping is called {name}. Go back, and give it a new name.");
        return new("Saving the mapping", _ =>
        {
            foreach (var rows in draft.AsRows())
                rows.Load(database, author);
            upload.Preview(new(database), author);
            return $"/upload/{id}";
        });
    }

    private static T With<T>(Visit visit, Func<MappingDraft, UnknownFile, string, T> use)
    {
        var name = visit.Required("file");
        var ownCode = visit.Database.Read(SetupPage.OwnCodes) is [var only] ? only : null;
        return visit.Services.GetRequiredService<Uploads>().Find(visit.Id).Open(name, found =>
        {
            var file = new UnknownFile(found);
            return use(new(visit, file, name, ownCode), file, name);
        });
    }
}
