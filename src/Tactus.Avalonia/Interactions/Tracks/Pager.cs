using System.Collections;
using System.Collections.Specialized;
using Avalonia.Automation.Peers;
using Avalonia.Collections;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Metadata;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// Shows one page of many, and turns one for each fling. Only that and its neighbours exist. The arrow keys, Page Up, Page Down,
/// Home and End turn it too.
/// </summary>
public sealed class Pager : TrackControl
{
    /// <summary>Defines <see cref="ItemsSource"/>.</summary>
    public static readonly StyledProperty<IEnumerable?> ItemsSourceProperty =
        AvaloniaProperty.Register<Pager, IEnumerable?>(nameof(ItemsSource));

    /// <summary>Defines <see cref="ItemTemplate"/>.</summary>
    public static readonly StyledProperty<IDataTemplate?> ItemTemplateProperty =
        AvaloniaProperty.Register<Pager, IDataTemplate?>(nameof(ItemTemplate));

    /// <summary>Defines <see cref="Page"/>.</summary>
    public static readonly StyledProperty<int> PageProperty =
        AvaloniaProperty.Register<Pager, int>(nameof(Page), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Axis"/>.</summary>
    public static readonly StyledProperty<Axis> AxisProperty =
        AvaloniaProperty.Register<Pager, Axis>(nameof(Axis));

    /// <summary>Defines <see cref="Loops"/>.</summary>
    public static readonly StyledProperty<bool> LoopsProperty =
        AvaloniaProperty.Register<Pager, bool>(nameof(Loops));

    /// <summary>Defines <see cref="Peek"/>.</summary>
    public static readonly StyledProperty<double> PeekProperty =
        AvaloniaProperty.Register<Pager, double>(nameof(Peek));

    /// <summary>Defines <see cref="Spacing"/>.</summary>
    public static readonly StyledProperty<double> SpacingProperty =
        AvaloniaProperty.Register<Pager, double>(nameof(Spacing));

    /// <summary>Defines <see cref="Position"/>.</summary>
    public static readonly DirectProperty<Pager, double> PositionProperty =
        AvaloniaProperty.RegisterDirect<Pager, double>(nameof(Position), pager => pager.Position);

    private readonly PagerPages _pages;
    private readonly DisposeBag _sourceLink = new();
    private bool _isRebinding;
    private bool _isAwaitingPage;

    // The page that the app last set, as against one that the user turned to.
    private int _givenPage;
    private bool _isReporting;

    static Pager() => FocusableProperty.OverrideDefaultValue<Pager>(true);

    /// <summary>Creates one with no pages.</summary>
    public Pager()
    {
        Interaction = new PagerInteraction(this.Gestures(), this.Frames());
        Adopt(_pages = new PagerPages(this));
        Connect(_pages.Show);
        Interaction.Page.Subscribe(_ => Report());
        Interaction.Position.Subscribe(position => Position = position);
        this.Gestures().Presence.Subscribe(_ => Watch());
    }

    /// <summary>The pages, for those that are written out in markup.</summary>
    [Content]
    public AvaloniaList<object?> Items { get; } = [];

    /// <summary>The pages, if not <see cref="Items"/>. A list is read by index, and only for the pages that exist.</summary>
    public IEnumerable? ItemsSource { get => GetValue(ItemsSourceProperty); set => SetValue(ItemsSourceProperty, value); }

    /// <summary>How an item is shown. Each gets controls of its own, so no zoom or scroll passes to another.</summary>
    public IDataTemplate? ItemTemplate { get => GetValue(ItemTemplateProperty); set => SetValue(ItemTemplateProperty, value); }

    /// <summary>The index of the page that it rests at or is going to. It binds both ways, and a negative one is ignored.</summary>
    public int Page { get => GetValue(PageProperty); set => SetValue(PageProperty, value); }

    /// <inheritdoc cref="PagerInteraction.Axis"/>
    public Axis Axis { get => GetValue(AxisProperty); set => SetValue(AxisProperty, value); }

    /// <inheritdoc cref="PagerInteraction.Loops"/>
    public bool Loops { get => GetValue(LoopsProperty); set => SetValue(LoopsProperty, value); }

    /// <inheritdoc cref="PagerInteraction.Peek"/>
    public double Peek { get => GetValue(PeekProperty); set => SetValue(PeekProperty, value); }

    /// <inheritdoc cref="PagerInteraction.Spacing"/>
    public double Spacing { get => GetValue(SpacingProperty); set => SetValue(SpacingProperty, value); }

    /// <inheritdoc cref="PagerInteraction.Position"/>
    public double Position { get; private set => SetAndRaise(PositionProperty, ref field, value); }

    /// <inheritdoc/>
    public override PagerInteraction Interaction { get; }

    internal ItemsSourceView Source { get; private set; } = ItemsSourceView.Empty;

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => FillForPresses(context);

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == PageProperty)
        {
            _givenPage = _isReporting ? _givenPage : Page;
            if (Page >= 0 && !_isRebinding)
            {
                Interaction.GoTo(Page, animate: IsLoaded);
            }
        }
        else if (change.Property == ItemsSourceProperty)
        {
            // A list that recycles it for another item must not pass on the page of the last.
            if (_isRebinding && BindingOperations.GetBindingExpressionBase(this, PageProperty) is null)
            {
                SetCurrentValue(PageProperty, _givenPage);
            }

            Watch();
        }
        else if (change.Property.OwnerType == typeof(Pager) && change.Property != PositionProperty)
        {
            (Interaction.Axis, Interaction.Peek, Interaction.Spacing, Interaction.Loops) = (Axis, Peek, Spacing, Loops);
        }
    }

    /// <inheritdoc/>
    protected override void OnDataContextBeginUpdate() => _isRebinding = true;

    /// <inheritdoc/>
    protected override void OnDataContextEndUpdate()
    {
        // The items and the page come one after the other, and neither may be judged by the other's old value.
        _isRebinding = false;
        Interaction.Cancel();
        Watch();
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (e.Source == this || e.Key is Key.PageUp or Key.PageDown)
        {
            Keys.Offer(e, Interaction.PressKey);
        }
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new PagerPeer(this);

    private void Report()
    {
        if (Interaction.Count > 0 && !_isAwaitingPage)
        {
            try
            {
                _isReporting = true;
                SetCurrentValue(PageProperty, Interaction.Page.Value);
            }
            finally
            {
                _isReporting = false;
            }
        }
    }

    // Only while in a window, or a list that lives on would keep the pager alive.
    private void Watch()
    {
        if (_isRebinding)
        {
            return;
        }

        _sourceLink.Clear();
        var isPresent = this.Gestures().Presence.Value;
        var source = Source = isPresent ? ItemsSourceView.GetOrCreate(ItemsSource ?? Items) : ItemsSourceView.Empty;
        if (isPresent)
        {
            source.CollectionChanged += OnItemsChanged;
            _sourceLink.OnClear(() => source.CollectionChanged -= OnItemsChanged);
        }

        Renumber(Page);
    }

    // It stays with its item as others come and go.
    private void OnItemsChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        var (page, removed, added) = (Page, e.OldItems?.Count ?? 0, e.NewItems?.Count ?? 0);
        var (isShown, isAmongOld) = (page < Interaction.Count, page >= e.OldStartingIndex && page < e.OldStartingIndex + removed);
        if (e.Action == NotifyCollectionChangedAction.Move && isAmongOld)
        {
            page += e.NewStartingIndex - e.OldStartingIndex;
        }
        else if (isShown && e.Action != NotifyCollectionChangedAction.Replace)
        {
            page -= Math.Clamp(page - e.OldStartingIndex, 0, removed);
            page += e.NewStartingIndex >= 0 && e.NewStartingIndex <= page ? added : 0;
        }

        Renumber(page);
    }

    private void Renumber(int page)
    {
        // While a list fills up, the page that was asked for is not overwritten by the last there is so far.
        _isAwaitingPage = page >= Math.Max(Interaction.Count, Source.Count);
        try
        {
            Interaction.Renumber(Source.Count, Math.Max(0, page));
        }
        finally
        {
            _isAwaitingPage = false;
        }
    }
}
