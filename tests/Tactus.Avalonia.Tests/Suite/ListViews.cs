using Avalonia.Automation;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Layout;
using Avalonia.Styling;
using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

/// <summary>Builds the specs that have rows, each on a virtualized <see cref="ListBox"/> whose template can be recycled.</summary>
internal static class ListViews
{
    private const string HandleClass = "grip";

    public static Control Build(RowsSpec spec) => spec switch
    {
        SortableSpec sortable => SortableFor(sortable),
        MarqueeSpec marquee => Selecting(List(spec, Row), marquee.Selected).With(new Marquee().BoundTo(spec)),
        FeedSpec feed => List(spec, Row).With(new ReachedBottom { Command = new WorkCommand(feed.Load) }.BoundTo(spec)),
        SwipeRowSpec row => new Decorator { DataContext = row.Items[0], Child = SwipeRowFor(row) },
        SwipeListSpec rows => List(spec, () => SwipeRowFor(rows)),
        PullSpec pull => PullToRefreshFor(pull),
        _ => throw new NotSupportedException($"No view is written for a {spec.GetType().Name}."),
    };

    private static Border Row() => new() { Background = Brushes.Gray, [!AutomationProperties.AutomationIdProperty] = new Binding() };

    private static ListBox List(RowsSpec spec, Func<Control> row) => new ListBox
    {
        [!ItemsControl.ItemsSourceProperty] = new Binding(nameof(spec.Items)) { Source = spec },
        ItemTemplate = new FuncDataTemplate<string>((_, _) => row(), supportsRecycling: true),

        // Avalonia's own inertia runs on the real clock.
        [ScrollViewer.IsScrollInertiaEnabledProperty] = false,
        [ScrollViewer.VerticalScrollBarVisibilityProperty] = ScrollBarVisibility.Hidden,
        Styles =
        {
            new Style(all => all.OfType<ListBoxItem>())
            {
                Setters =
                {
                    new Setter(Layoutable.HeightProperty, RowsSpec.RowHeight),
                    new Setter(TemplatedControl.PaddingProperty, default(Thickness)),
                },
            },
        },
    }.Named(spec.Name);

    private static ListBox Selecting(ListBox list, ItemList selected)
    {
        (list.SelectionMode, list.SelectedItems) = (SelectionMode.Multiple, selected);
        return list;
    }

    private static ListBox SortableFor(SortableSpec spec)
    {
        var list = List(spec, () =>
        {
            var row = Row();
            row.Child = new Border { Classes = { HandleClass }, Width = SortableSpec.HandleWidth };
            row.Child.HorizontalAlignment = HorizontalAlignment.Left;
            return row;
        });
        return (spec.Selected is null ? list : Selecting(list, spec.Selected)).With(new Sortable
        {
            Handle = spec.HasHandles ? HandleClass : null,
            DragsSelection = spec.Selected is not null,
            CopyItem = spec.CopyItem is { } copy ? item => copy((string)item!) : null,
            DropHandler = spec.DropHandler,
            DroppedCommand = new PlainCommand(item => spec.Get((string)item!)),
            DraggedAwayCommand = new PlainCommand(drop => spec.Give((DropProposal)drop!)),
        }.BoundTo(spec));
    }

    private static SwipeRow SwipeRowFor(SwipeListSpec spec)
    {
        var row = new SwipeRow { Child = Row() };
        row.EndActions.AddRange(SwipeListSpec.Actions.Select(action => new SwipeAction
        {
            Width = SwipeListSpec.ActionWidth,
            Command = new PlainCommand(item => spec.Run(action, (string)item!)),
            [!Button.CommandParameterProperty] = new Binding(),
            [!AutomationProperties.AutomationIdProperty] = new Binding { StringFormat = $"{action} {{0}}" },
        }));
        return row.BoundTo(spec);
    }

    private static PullToRefresh PullToRefreshFor(PullSpec spec)
    {
        var pull = new PullToRefresh { Child = List(spec, Row), Refresh = spec.Refresh.Start };
        pull.Failed += (_, exception) => spec.Fail(exception);
        return pull.BoundTo(spec);
    }
}
