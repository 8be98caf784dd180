using System.Windows.Input;

namespace Tactus.Avalonia;

/// <summary>Selects with a dragged rectangle, in a <see cref="ListBox"/> or among the children of a <see cref="Panel"/>.</summary>
public sealed class Marquee : InteractionBehavior
{
    /// <summary>Defines <see cref="MustEnclose"/>.</summary>
    public static readonly StyledProperty<bool> MustEncloseProperty =
        AvaloniaProperty.Register<Marquee, bool>(nameof(MustEnclose));

    /// <summary>Defines <see cref="AspectRatio"/>.</summary>
    public static readonly StyledProperty<double?> AspectRatioProperty =
        AvaloniaProperty.Register<Marquee, double?>(nameof(AspectRatio));

    /// <summary>Defines <see cref="DragKinds"/>.</summary>
    public static readonly StyledProperty<PointerKinds> DragKindsProperty =
        AvaloniaProperty.Register<Marquee, PointerKinds>(nameof(DragKinds), PointerKinds.All);

    /// <summary>Defines <see cref="PansAtEdges"/>.</summary>
    public static readonly StyledProperty<bool> PansAtEdgesProperty =
        AvaloniaProperty.Register<Marquee, bool>(nameof(PansAtEdges));

    /// <summary>Defines <see cref="CompletedCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> CompletedCommandProperty =
        AvaloniaProperty.Register<Marquee, ICommand?>(nameof(CompletedCommand));

    /// <inheritdoc cref="MarqueeInteraction{T}.MustEnclose"/>
    public bool MustEnclose { get => GetValue(MustEncloseProperty); set => SetValue(MustEncloseProperty, value); }

    /// <inheritdoc cref="MarqueeInteraction{T}.AspectRatio"/>
    public double? AspectRatio { get => GetValue(AspectRatioProperty); set => SetValue(AspectRatioProperty, value); }

    /// <summary>The devices whose plain drag draws it. A finger or pen that is left out holds first. All by default.</summary>
    public PointerKinds DragKinds { get => GetValue(DragKindsProperty); set => SetValue(DragKindsProperty, value); }

    /// <summary>Whether a pan-zoom around its items pans when the pointer nears its edge, as a scrolling view always does.</summary>
    public bool PansAtEdges { get => GetValue(PansAtEdgesProperty); set => SetValue(PansAtEdgesProperty, value); }

    /// <summary>Runs with the rectangle, a <see cref="Box"/>, each time that the user finishes one.</summary>
    public ICommand? CompletedCommand { get => GetValue(CompletedCommandProperty); set => SetValue(CompletedCommandProperty, value); }

    /// <summary>
    /// The interaction, while this is on a control: a <see cref="MarqueeInteraction{T}"/> of a list's indexes or a panel's controls.
    /// </summary>
    public Interaction? Interaction => Current;

    private protected override Interaction Create(Control control) => control switch
    {
        ListBox list => Wire(list.Marquee()),
        Panel panel => Wire(panel.Marquee()),
        _ => throw new InvalidOperationException($"A Marquee goes on a ListBox or a Panel, and this is a {control.GetType().Name}."),
    };

    private protected override void ApplyOptions()
    {
        Apply(Current as MarqueeInteraction<int>);
        Apply(Current as MarqueeInteraction<Control>);
    }

    private void Apply<T>(MarqueeInteraction<T>? marquee)
        where T : notnull
    {
        marquee?.MustEnclose = MustEnclose;
        marquee?.AspectRatio = AspectRatio;
        if (marquee is not null && IsSet(DragKindsProperty))
        {
            marquee.Pan.Kinds = DragKinds;
        }
    }

    private MarqueeInteraction<T> Wire<T>(MarqueeInteraction<T> marquee)
        where T : notnull
    {
        var usual = marquee.Scrollers;
        marquee.Scrollers = () =>
            PansAtEdges ? Scroller.From((Control as ItemsControl)?.ItemsPanelRoot ?? Control!, pansViews: true) : usual();
        marquee.Completed.Subscribe(area => CompletedCommand.Offer(area));
        return marquee;
    }
}
