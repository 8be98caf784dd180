using Tactus.Scenarios;

namespace Tactus.MonoGame.Tests.Suite;

/// <summary>Builds for each spec the elements and interactions that a game would write.</summary>
internal sealed class GameScene(IFrameClock clock)
{
    private readonly Dictionary<GestureElement, DraggableInteraction> _drags = [];

    /// <summary>The states that a game would draw an element by.</summary>
    public IEnumerable<string> MarksOf(GestureElement element)
    {
        var drag = _drags.GetValueOrDefault(element);
        if (drag?.IsGrabbed.Value == true)
        {
            yield return "grabbed";
        }

        if (drag?.IsDragging.Value == true)
        {
            yield return "dragging";
        }
    }

    /// <summary>Adds the element of a spec. An element does not move its children, so areas are counted from an origin.</summary>
    public void Add(Spec spec, GameElement parent, Vec2 origin)
    {
        var element = new GameElement { Name = spec.Name };
        Box? placed = null;
        Follow(spec, () =>
        {
            if (spec.Area is { } area && area != placed)
            {
                (placed, element.Area) = (area, area.Move(origin));
            }

            if (!spec.IsAttached)
            {
                parent.RemoveChild(element);
            }
            else if (element.Parent is null)
            {
                parent.AddChild(element);
            }
        });
        var inside = Equip(spec, element, parent);
        spec.Children.ForEach(child => Add(child, inside, inside.Area.TopLeft));
    }

    private static void Follow(Spec spec, Action apply)
    {
        spec.PropertyChanged += (_, _) => apply();
        apply();
    }

    /// <summary>Keeps the properties of an interaction or a recognizer equal to the options of the same names.</summary>
    private static void Configure(object target, Spec spec, params string[] except) => Follow(spec, () =>
    {
        foreach (var (name, value) in spec.Options.Where(option => !except.Contains(option.Name)))
        {
            (value is Bound ? throw new NotSupportedException("The host has no bindings.") : target.GetType().GetProperty(name)!)
                .SetValue(target, value);
        }
    });

    private static void AddGestures(TileSpec tile, GameElement element)
    {
        var byName = tile.Gestures.ToDictionary(gesture => gesture.Name, gesture =>
            (Recognizer)Activator.CreateInstance(typeof(Recognizer).Assembly.GetType($"Tactus.{gesture.Kind}Recognizer", true)!)!);
        foreach (var gesture in tile.Gestures)
        {
            var recognizer = element.Add(byName[gesture.Name]);
            recognizer.Events.Subscribe(gesture.Hear);
            Configure(recognizer, gesture, except: [nameof(gesture.WaitsFor), nameof(gesture.SimultaneousWith)]);
            if (gesture.WaitsFor is { } first)
            {
                recognizer.WaitsFor(byName[first]);
            }

            if (gesture.SimultaneousWith is { } partner)
            {
                recognizer.SimultaneousWith(byName[partner]);
            }
        }
    }

    /// <summary>Gives an element what its spec asks for, and returns the element that holds the spec's children.</summary>
    private GameElement Equip(Spec spec, GameElement element, GameElement parent)
    {
        switch (spec)
        {
            case PageSpec:
                return element;
            case TileSpec tile:
                AddGestures(tile, element);
                return element;
            case DraggableSpec { Handle: null } card:
                var drag = _drags[element] = element.Draggable(clock, inertia: card.Inertia == true);
                drag.Bounds = () => card.StaysInParent ? parent.Area : Box.Unbounded;
                drag.RubberBand = card.RubberBand == true ? new() : null;
                drag.Settled.Subscribe(_ => card.Settle());
                Configure(drag, card, except: [nameof(card.Inertia), nameof(card.RubberBand)]);
                Follow(card, drag.Refresh);
                return element;
            case PanZoomSpec view:
                var world = Box.Spanning(Vec2.Zero, view.ContentSize);
                Configure(element.PanZoom(clock, view.IsBounded == true ? world : null), view, except: nameof(view.IsBounded));
                return element.AddChild(new GameElement(world) { Name = view.ContentName });
            default:
                throw new NotSupportedException($"The host cannot show this {spec.GetType().Name}.");
        }
    }
}
