namespace Tactus.Avalonia;

/// <summary>
/// One interaction's movement of a control. It comes after the app's render transform and after the layers made before it,
/// and while it is the identity, or once it is disposed, it leaves no mark on the control.
/// </summary>
internal sealed class MovementLayer : IDisposable
{
    private readonly MovementStack _stack;

    /// <summary>Adds a layer to a control.</summary>
    /// <param name="control">The control.</param>
    /// <param name="isInnermost">Whether it goes before the other layers, as one that scales must, or it would scale their shifts.</param>
    public MovementLayer(Control control, bool isInnermost = false) => (_stack = MovementStack.Of(control)).Add(this, isInnermost);

    /// <summary>The movement, along the parent's axes and about the control's top left corner as laid out.</summary>
    public Matrix Matrix
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                _stack.Update();
            }
        }
    } = Matrix.Identity;

    /// <summary>The movement, for one that only shifts.</summary>
    public Vec2 Shift { get => (Matrix.M31, Matrix.M32); set => Matrix = Matrix.CreateTranslation(value.X, value.Y); }

    /// <summary>What the app's own render transform does before any layer, about the same corner.</summary>
    public Matrix AppMatrix => _stack.AppMatrix;

    /// <summary>What the later layers do after this one.</summary>
    public Matrix Later => _stack.After(this);

    public void Dispose() => _stack.Remove(this);
}
