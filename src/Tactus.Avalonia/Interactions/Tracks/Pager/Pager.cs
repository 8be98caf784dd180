using System.Collections;
using System.Collections.Specialized;
using Avalonia.Automation.Peers;
using Avalonia.Collections;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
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
[TemplatePart("PART_Pages", typeof(Panel), IsRequired = true)]
[PseudoClasses(":horizontal", ":vertical")]
public sealed class Pager : TrackControl
{
    /// <summary>Defines <see cref="ItemsSource"/>.</summary>
    public static readonly StyledProperty<IEnumerable?> ItemsSourceProperty =
        AvaloniaProperty.Register<Pager, IEnumerable?>(nameof(ItemsSource));

    /// <summary>Defines <see cref="ItemTemplate"/>.</summary>
    public static readonly StyledProperty<IDataTemplate?> ItemTemplateProperty =
        AvaloniaProperty.Register<Pager, IDataTemplate?>(nameof(ItemTemplate));

    /// <summary>Defines <see cref="KeyOf"/>.</summary>
    public static readonly StyledProperty<Func<object?, object?>?> KeyOfProperty =
        AvaloniaProperty.Register<Pager, Func<object?, object?>?>(nameof(KeyOf));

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
    private readonly BoundValue<int> _page;

    // A new data context brings the items and the page one after the other, and neither may be judged by the other's old value.
    private bool _isRebinding;

    // The page that the app last set, as against one that the user turned to.
    private int _givenPage;

    // The list that the pages come from, which lags behind ItemsSource while the pager is rebinding.
    private IEnumerable? _list;

    static Pager() => FocusableProperty.OverrideDefaultValue<Pager>(true);

    /// <summary>Creates one with no pages.</summary>
    public Pager()
    {
        Interaction = new PagerInteraction(this.Gestures(), this.Frames()) { KeyAt = KeyAt };
        LogicalChildren.Add(_pages = new PagerPages(this));
        PseudoClasses.Add(":horizontal");
        Connect(_pages.Show);
        Interaction.IsDragging.Subscribe(_ => _pages.Show());
        _page = BoundValues.PageOf(Interaction, this.Frames()).Reporting(Interaction.Page, this, PageProperty);
        Interaction.Position.Subscribe(position => Position = position);
        this.Gestures().Presence.Subscribe(_ => Watch(followsItem: true));
    }

    /// <summary>The pages, for those that are written out in markup.</summary>
    [Content]
    public AvaloniaList<object?> Items { get; } = [];

    /// <summary>The pages, if not <see cref="Items"/>. A list is read by index, and only for the pages that exist.</summary>
    public IEnumerable? ItemsSource { get => GetValue(ItemsSourceProperty); set => SetValue(ItemsSourceProperty, value); }

    /// <summary>How an item is shown. Each gets controls of its own, so no zoom or scroll passes to another.</summary>
    public IDataTemplate? ItemTemplate { get => GetValue(ItemTemplateProperty); set => SetValue(ItemTemplateProperty, value); }

    /// <summary>
    /// What tells an item from the others, if not its equality. With a key, the pager also stays with its item when
    /// <see cref="ItemsSource"/> is given another list. Without one, the pager then keeps its index.
    /// </summary>
    public Func<object?, object?>? KeyOf { get => GetValue(KeyOfProperty); set => SetValue(KeyOfProperty, value); }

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
            _givenPage = Page == Interaction.Page.Value ? _givenPage : Page;
            if (!_isRebinding)
            {
                _page.Take(Page, animate: IsLoaded);
            }
        }
        else if (change.Property == ItemsSourceProperty)
        {
            Watch(followsItem: KeyOf is not null);
        }
        else if (change.Property == KeyOfProperty)
        {
            Watch(followsItem: false);
        }
        else if (change.Property.OwnerType == typeof(Pager) && change.Property != PositionProperty)
        {
            (Interaction.Axis, Interaction.Peek, Interaction.Spacing, Interaction.Loops) = (Axis, Peek, Spacing, Loops);
            Interaction.Refresh();
            PseudoClasses.Set(":horizontal", Axis == Axis.X);
            PseudoClasses.Set(":vertical", Axis == Axis.Y);
        }
    }

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        MoveInto(e.NameScope.Get<Panel>("PART_Pages"), _pages);
    }

    /// <inheritdoc/>
    protected override void OnDataContextBeginUpdate() => _isRebinding = true;

    /// <inheritdoc/>
    protected override void OnDataContextEndUpdate()
    {
        // A tab that is switched away loses its data context and later gets it back. Its pages are kept, unless it is laid out so.
        if (ItemsSource is null && _list != Items)
        {
            InvalidateMeasure();
        }
        else
        {
            FinishRebinding();
        }
    }

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        if (_isRebinding)
        {
            FinishRebinding();
        }

        return base.MeasureOverride(availableSize);
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        Keys.Offer(e, Interaction, isFromContent: e.Source != this);
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new PagerPeer(this);

    private object? KeyAt(int page) => page >= Source.Count ? null : KeyOf is { } keyOf ? keyOf(Source[page]) : Source[page];

    private void FinishRebinding()
    {
        // A list that recycles the pager for another item must not pass on the page of the last.
        var isSameList = _list == (ItemsSource ?? Items);
        if (!isSameList && BindingOperations.GetBindingExpressionBase(this, PageProperty) is null)
        {
            SetCurrentValue(PageProperty, _givenPage);
        }

        _isRebinding = false;
        Interaction.Cancel();
        Watch(followsItem: isSameList && Page == Interaction.Page.Value);
    }

    private void Watch(bool followsItem)
    {
        // The pages stay while the pager is out of its window. It stops listening, or a list that lives on would keep it alive.
        _sourceLink.Clear();
        if (_isRebinding)
        {
            return;
        }

        var source = Source = ItemsSourceView.GetOrCreate(_list = ItemsSource ?? Items);
        if (this.Gestures().Presence.Value)
        {
            source.CollectionChanged += OnItemsChanged;
            _sourceLink.OnClear(() => source.CollectionChanged -= OnItemsChanged);
        }

        if (followsItem)
        {
            Interaction.FollowItems(source.Count);
        }
        else
        {
            Interaction.Renumber(source.Count, Math.Max(0, Page));
            _page.Take(Page, animate: false);
        }
    }

    private void OnItemsChanged(object? sender, NotifyCollectionChangedEventArgs e) => Interaction.FollowItems(Source.Count, e);
}
