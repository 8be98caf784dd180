using System.ComponentModel;

namespace Tactus;

public abstract partial class GestureElement
{
    /// <summary>The movers on this element, in the order added.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<Mover> Movers => MoverList ?? (IReadOnlyList<Mover>)[];

    internal List<Mover>? MoverList { get; set; }
}
