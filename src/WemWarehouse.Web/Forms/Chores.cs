using System.Collections.Concurrent;

namespace WemWarehouse.Web.Forms;

/// <summary>A change that was asked for. Its work is told of progress, and returns the address of its result.</summary>
internal sealed record Deed(string Title, Func<Action<string>, string> Work)
{
    /// <summary>Null where the work takes things as they then stand, and doing it again does no harm.</summary>
    public Subject? Subject { get; private init; }

    public Deed On(Subject subject) => this with { Subject = subject };
}

/// <summary>Work that a person started from a page, and is watching.</summary>
internal sealed class Chore(string title, Submission submission)
{
    public Guid Id { get; } = Guid.NewGuid();

    public DateTime StartedAt { get; } = DateTime.UtcNow;

    public string Title => title;

    public Submission Submission => submission;

    public string Progress { get; set; } = "Starting";

    /// <summary>Gives the address of the page that shows what came of it.</summary>
    public Task<string> Outcome { get; set; } = null!;

    /// <summary>The state in which it left the warehouse, and the address of its result.</summary>
    public (string State, string Address)? Left { get; set; }
}

/// <summary>
/// Runs chores beside the requests, so that a browser can show their progress and their result. Here too every form is
/// made to do its work once, and only on what its page showed.
/// </summary>
internal sealed class Chores(Database database) : IDisposable
{
    private const int MostKept = 500;

    private readonly ConcurrentDictionary<Guid, Chore> started = [];
    private readonly ConcurrentDictionary<string, Lock> turns = [];
    private readonly Lock starting = new();

    /// <summary>A form that is sent again leads to its first chore, unless that failed.</summary>
    public Chore Start(Submission submission, Deed deed)
    {
        lock (starting)
        {
            var repeated = started.Values.FirstOrDefault(earlier =>
                submission.Copy is not null && earlier.Submission == submission && !earlier.Outcome.IsFaulted);
            if (repeated is not null)
                return repeated;

            var ended = started.Values.Where(each => each.Outcome.IsCompleted);
            foreach (var old in ended.OrderByDescending(each => each.StartedAt).Skip(MostKept))
                started.TryRemove(old.Id, out _);

            var chore = new Chore(deed.Title, submission);
            chore.Outcome = Task.Factory.StartNew(
                () => Do(chore, deed), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            return started[chore.Id] = chore;
        }
    }

    public Chore Find(Guid id) => started.GetValueOrDefault(id)
        ?? throw WarehouseException.NotFound("That work is no longer known. Runs and Loads show what came of it.");

    /// <summary>Waits for what is under way. Each chore's fault was for its own page to show.</summary>
    public void Dispose() => Task.WhenAny(Task.WhenAll(started.Values.Select(chore => chore.Outcome))).Wait();

    private string Do(Chore chore, Deed deed)
    {
        string Work() => deed.Work(text => chore.Progress = text);

        var sent = chore.Submission;
        if (deed.Subject is not { } subject || sent.Copy is null)
            return Work();

        lock (turns.GetOrAdd(subject.Name, _ => new()))
        {
            // Back loads a fresh copy of the form. The same words, with nothing done since, are still a repeat.
            var now = database.Read(Subject.Ledger.State);
            var alike = started.Values.Where(earlier => earlier.Submission.Content == sent.Content);
            if (alike.FirstOrDefault(earlier => earlier.Left?.State == now) is { Left.Address: var result })
                return result;
            if (sent.Shown is not null && sent.Shown != database.Read(subject.State))
                throw new OutdatedFormException(subject);

            var address = Work();
            chore.Left = (database.Read(Subject.Ledger.State), address);
            return address;
        }
    }
}
