namespace WemWarehouse.Inputs.Reading;

/// <summary>The operator's price and schedule files have a column for each service. Each cell becomes a row.</summary>
internal sealed class ServiceColumnsReader : RowReader
{
    private readonly List<(long Service, Field Field)> services = [];
    private readonly int serviceIndex;
    private readonly int figureIndex;
    private readonly bool isBlankNoRow;

    /// <summary>The row as it was read, since a kind's check may fill in its blanks.</summary>
    private RowValues? stated;

    /// <summary><paramref name="figure"/> is the kind's column that those cells hold.</summary>
    public ServiceColumnsReader(ReadContext context, string figure)
        : base(context)
    {
        serviceIndex = context.Kind.IndexOf("service");
        figureIndex = context.Kind.IndexOf(figure);
        isBlankNoRow = context.Layout.BlankIsNoRow == figure;
        foreach (var (service, heading) in context.Layout.ServiceHeadings)
        {
            var field = context.Bind(context.Kind.Columns[figureIndex], heading);
            if (field.IsPresent)
                services.Add((context.Sink.Texts.Add(service), field));
        }
    }

    protected override void ReadRow()
    {
        ReadFields();
        stated ??= Row.Copy();
        Row.Values.CopyTo(stated.Values, 0);
        foreach (var (service, field) in services)
        {
            if (isBlankNoRow && Sheet[field.Cell].IsEmpty)
                continue;
            stated.Values.CopyTo(Row.Values, 0);
            Row.Values[serviceIndex] = service;
            Row.Values[figureIndex] = field.Read(Sheet);
            Emit();
        }
    }
}
