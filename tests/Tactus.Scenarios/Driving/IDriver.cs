namespace Tactus.Scenarios;

/// <summary>
/// What a host implements to run the scenarios: a window of <see cref="PageSpec.Size"/> whose time passes only in <see cref="Wait"/>.
/// A driver serves one scenario, and throws <see cref="NotSupportedException"/> for whatever its host does not have.
/// </summary>
public interface IDriver : IAsyncDisposable
{
    /// <summary>Builds the host's own controls for a page, and binds them to the page's specs.</summary>
    Task Show(PageSpec page);

    /// <summary>Runs some code of the app's on the UI thread, and lets the controls see what the code has changed.</summary>
    Task Change(Action change);

    /// <summary>Plays samples of one instant, one phase and one device as the platform's input. Their times are not set.</summary>
    Task Send(IReadOnlyList<PointerSample> samples);

    /// <summary>Presses and releases a key.</summary>
    Task Press(Key key);

    /// <summary>Gives the keyboard's focus to the named thing, or to the nearest thing around it that can take the focus.</summary>
    Task Focus(string name);

    /// <summary>Scrolls the named view to an offset from its top, as its scroll bar would.</summary>
    Task Scroll(string name, double top);

    /// <summary>Lets time pass.</summary>
    Task Wait(TimeSpan time);

    /// <summary>Lets the host finish all work that needs no time to pass, and then lists the named things that are shown.</summary>
    Task<IReadOnlyList<Sight>> Look();
}
