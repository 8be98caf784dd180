using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>An HTML element that takes the gestures which are written inside it. Areas nest, and all attributes pass through.</summary>
public class GestureArea : ComponentBase, IAsyncDisposable
{
    private readonly List<BrowserElement> _elements = [];
    private ElementReference _reference;
    private int _attachedCount;
    private Action? _whileRendering;

    /// <summary>The element's tag. <c>div</c> by default.</summary>
    [Parameter]
    public string Tag { get; set; } = "div";

    /// <summary>Its gestures and its content.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The element's attributes. Traces call it by its <c>id</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    /// <summary>The place for recognizers that are added in code. The browser learns of them at the area's next render.</summary>
    public GestureElement Element => Browser;

    internal BrowserElement Browser =>
        field ??= AddElement(Parent?.Inside, Attributes?.GetValueOrDefault("id")?.ToString() ?? GetType().Name.Split('`')[0]);

    internal bool IsDisposed { get; private set; }

    /// <summary>The nearest item of a list or a marquee that it is in.</summary>
    [CascadingParameter]
    internal ItemRow? Row { get; set; }

    internal ILogger? Logger => Services.GetService<ILoggerFactory>()?.CreateLogger("Tactus.Blazor");

    private protected GestureHost Host => GestureHost.For(Js);

    /// <summary>The element that the areas in its content are in.</summary>
    private protected virtual BrowserElement Inside => Browser;

    /// <summary>What ends with the component.</summary>
    private protected DisposeBag Bag { get; } = new();

    /// <summary>Attributes that those of the user replace, except that classes add up.</summary>
    private protected virtual IEnumerable<(string Name, object? Value)> OwnAttributes => [];

    /// <summary>The role for what has no other. A list's item, for one, must keep the role that its tag gives it.</summary>
    private protected string? GroupRole =>
        Tag is "li" or "ul" or "ol" or "tr" or "td" or "article" or "aside" or "main" or "nav" or "button" ? null : "group";

    [CascadingParameter]
    private GestureArea? Parent { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <summary>Cancels what is under way here, and removes the listeners. Those of the page go with its last area.</summary>
    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        IsDisposed = true;
        Bag.Dispose();
        Host.StyleLinks.Leave(this);
        await Task.WhenAll(_elements.Select(element => Host.Detach(element).AsTask()).ToList());
    }

    /// <summary>Runs an action on the renderer's context, where a fault is this component's. It may be called from any thread.</summary>
    internal void Dispatch(Action action, bool later) => Watch(() => InvokeAsync(async () =>
    {
        if (later)
        {
            await Task.Yield();
        }

        action();
    }));

    /// <summary>Lets a callback run on without being waited for, and hands a fault to the error boundary.</summary>
    internal async void Watch(Func<Task> start)
    {
        try
        {
            await start();
        }
        catch (Exception exception)
        {
            // A component that has gone has no boundary any more.
            await (IsDisposed ? Task.CompletedTask : DispatchExceptionAsync(exception));
        }
    }

    internal void Render() => StateHasChanged();

    /// <summary>Runs an action within a render, where the renders that it asks for wait and merge.</summary>
    internal void WhileRendering(Action action)
    {
        _whileRendering = action;
        StateHasChanged();
        _whileRendering = null;
    }

    /// <inheritdoc/>
    protected sealed override void BuildRenderTree(RenderTreeBuilder builder)
    {
        Interlocked.Exchange(ref _whileRendering, null)?.Invoke();
        var attributes = OwnAttributes.Where(own => own.Value is not null).ToDictionary(own => own.Name, own => own.Value!);
        var hasLook = attributes.ContainsKey("class");
        var links = hasLook && GestureHost.IsFar && Host.Link is null ? Host.StyleLinks.For(this, Assets) : null;
        foreach (var (name, value) in Attributes?.AsEnumerable() ?? [])
        {
            attributes[name] = name == "class" && attributes.TryGetValue(name, out var own) ? $"{own} {value}" : value;
        }

        builder.OpenElement(0, Tag);
        builder.AddMultipleAttributes(1, attributes);
        builder.AddElementReferenceCapture(2, reference => _reference = reference);

        // A browser shows nothing that follows a link until that has loaded, but the app's items must keep their numbers as children.
        builder.AddContent(3, Browser.Options.HasItems ? null : links);
        builder.OpenComponent<CascadingValue<GestureArea>>(4);
        builder.AddComponentParameter(5, nameof(CascadingValue<>.Value), this);
        builder.AddComponentParameter(6, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(7, nameof(CascadingValue<>.ChildContent), (RenderFragment)BuildContent);
        builder.CloseComponent();
        builder.AddContent(8, Browser.Options.HasItems ? links : null);
        builder.CloseElement();
    }

    /// <inheritdoc/>
    protected sealed override async Task OnAfterRenderAsync(bool firstRender)
    {
        Host.Rendered(Browser);
        _elements.ForEach(Host.Rendered);
        if (_attachedCount < _elements.Count && !IsDisposed)
        {
            var arrivals = _elements[_attachedCount..];
            _attachedCount = _elements.Count;
            var attached = arrivals.ConvertAll(element => Host.Attach(element, _reference));
            Host.StyleLinks.Withdraw();
            await Task.WhenAll(attached);
        }
    }

    private protected virtual void BuildContent(RenderTreeBuilder builder) => builder.AddContent(0, ChildContent);

    /// <summary>Makes an element of whichever descendants a selector finds.</summary>
    private protected BrowserElement AddPart(string selector)
    {
        var part = AddElement(Browser, selector);
        part.Options.Part = selector;
        return part;
    }

    private protected void Raise<T>(Signal<T> signal, Func<EventCallback<T>> callback) =>
        signal.Subscribe(value => Watch(() => callback().InvokeAsync(value))).AddTo(Bag);

    private BrowserElement AddElement(BrowserElement? parent, string name)
    {
        _elements.Add(Host.CreateElement(this, parent, name));
        return _elements[^1];
    }
}
