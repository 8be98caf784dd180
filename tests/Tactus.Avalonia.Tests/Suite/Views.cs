using Avalonia.Automation;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Layout;
using Tactus.Scenarios;

namespace Tactus.Avalonia.Tests.Suite;

/// <summary>Builds for each spec the controls and behaviours that an app would write in XAML.</summary>
internal static class Views
{
    public static Control Build(Spec spec) => Build(spec, parent: null);

    private static Control Build(Spec spec, Panel? parent) => spec switch
    {
        PageSpec => Tile(spec),
        TileSpec tile => Tile(tile).With(tile.Gestures.Select(GestureFor)),
        ButtonSpec button => new Button { Command = new PlainCommand(_ => button.Click()) }.Named(spec.Name),
        ScrollSpec scroll => ScrollViewerFor(scroll),
        DraggableSpec draggable => DraggableFor(draggable, parent),
        PanZoomSpec zoom => PanZoomFor(zoom),
        SlideSpec slide => new SlideToAction { Command = new PlainCommand(_ => slide.Complete()) }.Named(spec.Name).BoundTo(spec),
        GridSpec grid => new VirtualGrid { CellTemplate = new FuncDataTemplate<string>((_, _) => Cell(grid), true) }
            .Named(spec.Name).BoundTo(spec),
        PagerSpec pager => PagerFor(pager),
        SheetSpec sheet => SheetFor(sheet),
        DropTargetSpec bin => Tile(bin).With(new DropTarget { DroppedCommand = new PlainCommand(item => bin.Get((string)item!)) }),
        DragSourceSpec source => Tile(source).With(new DragSource { Item = source.Item }),
        RowsSpec rows => ListViews.Build(rows),
        _ => throw new NotSupportedException($"No view is written for a {spec.GetType().Name}."),
    };

    private static Border Cell(GridSpec grid) =>
        new() { Background = Brushes.Gray, Focusable = grid.CellsTakeFocus, [!AutomationProperties.AutomationIdProperty] = new Binding() };

    private static Panel Tile(Spec spec) => PanelOfChildren(spec).Named(spec.Name);

    private static Panel PanelOfChildren(Spec spec)
    {
        var panel = new Panel { Background = Brushes.White };
        var views = spec.Children.ConvertAll(child => (Spec: child, Control: Build(child, panel)));
        spec.Follow(() =>
        {
            views.ForEach(view => Place(view.Control, view.Spec));
            panel.Children.RemoveAll(views.Where(view => !view.Spec.IsAttached).Select(view => view.Control));
            foreach (var (index, view) in views.Where(view => view.Spec.IsAttached).Index().Where(each => each.Item.Control.Parent is null))
            {
                panel.Children.Insert(index, view.Control);
            }
        });
        return panel;
    }

    private static void Place(Control control, Spec spec)
    {
        (control.HorizontalAlignment, control.VerticalAlignment) = spec.Area is null
            ? (HorizontalAlignment.Stretch, VerticalAlignment.Stretch)
            : (HorizontalAlignment.Left, VerticalAlignment.Top);
        if (spec.Area is { } area)
        {
            (control.Margin, control.Width, control.Height) = (new Thickness(area.X, area.Y, 0, 0), area.Width, area.Height);
        }

        if (spec.IsRightToLeft)
        {
            control.FlowDirection = FlowDirection.RightToLeft;
        }
    }

    private static Gesture GestureFor(GestureSpec spec)
    {
        var gesture = (Gesture)Activator.CreateInstance(typeof(Gesture).Assembly.GetType($"Tactus.Avalonia.{spec.Kind}Gesture", true)!)!;
        var hear = new PlainCommand(heard => spec.Hear((GestureEvent)heard!));
        (gesture.Name, gesture.Command) = (spec.Name, hear);
        if (gesture is ContinuousGesture continuous)
        {
            continuous.ChangedCommand = continuous.EndedCommand = continuous.CancelledCommand = hear;
        }

        return gesture.BoundTo(spec);
    }

    private static ScrollViewer ScrollViewerFor(ScrollSpec spec)
    {
        var content = PanelOfChildren(spec);
        content.Height = spec.ContentHeight;
        return new ScrollViewer
        {
            Content = content,
            VerticalScrollBarVisibility = ScrollBarVisibility.Hidden,

            // Avalonia's own inertia runs on the real clock.
            IsScrollInertiaEnabled = false,
        }.Named(spec.Name);
    }

    private static Panel DraggableFor(DraggableSpec spec, Panel? parent)
    {
        var tile = Tile(spec);
        tile.Focusable = true;
        return tile.With(new Draggable
        {
            Bounds = spec.StaysInParent ? parent : null,
            Handle = spec.Handle is null ? null : tile.Children.Single(child => AutomationProperties.GetAutomationId(child) == spec.Handle),
            SettledCommand = new PlainCommand(_ => spec.Settle()),
        }.BoundTo(spec));
    }

    private static Canvas PanZoomFor(PanZoomSpec spec)
    {
        var content = PanelOfChildren(spec).Named(spec.ContentName).With(new PanZoom().BoundTo(spec));
        (content.Width, content.Height, content.Focusable) = (spec.ContentSize.X, spec.ContentSize.Y, true);
        return new Canvas { ClipToBounds = true, Children = { content } }.Named(spec.Name);
    }

    private static Pager PagerFor(PagerSpec spec) => new Pager
    {
        [!Pager.ItemsSourceProperty] = new Binding(nameof(spec.Items)) { Source = spec },
        ItemTemplate = new FuncDataTemplate<string?>((item, _) => item is null ? null : Build(spec.PageOf(item))),
    }.Named(spec.Name).BoundTo(spec);

    private static Sheet SheetFor(SheetSpec spec)
    {
        var sheet = new Sheet { ShowsGrip = false, Child = Tile(spec) };
        sheet.Dismissing += (_, answer) => spec.Dismissing(answer);
        spec.Follow(() =>
        {
            var detents = Detent.ParseList(spec.Detents);
            sheet.Detents = detents.SequenceEqual(sheet.Detents) ? sheet.Detents : detents;
            sheet.Child.Height = spec.ContentHeight ?? double.NaN;
        });
        return sheet.BoundTo(spec);
    }
}
