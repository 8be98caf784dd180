namespace Tactus.MonoGame.Input;

/// <summary>Fills a <see cref="PointerQueue"/> from the platform.</summary>
internal interface IInputSource : IDisposable
{
    /// <summary>Called once an update, before the queue is read.</summary>
    void Poll();
}
