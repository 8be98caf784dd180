using System.Text.Json.Serialization;

namespace Tactus.Blazor;

/// <summary>One thing that the script reports. Under Blazor Server it comes from a client, and nothing in it is trusted.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(PointerMessage), "pointer")]
[JsonDerivedType(typeof(PlaceMessage), "place")]
[JsonDerivedType(typeof(ItemsMessage), "items")]
[JsonDerivedType(typeof(HitMessage), "hit")]
[JsonDerivedType(typeof(ModifiersMessage), "modifiers")]
[JsonDerivedType(typeof(OverMessage), "over")]
[JsonDerivedType(typeof(RevealMessage), "reveal")]
[JsonDerivedType(typeof(KeyMessage), "key")]
[JsonDerivedType(typeof(SettingsMessage), "settings")]
[JsonDerivedType(typeof(FrameMessage), "frame")]
[JsonDerivedType(typeof(TimeMessage), "time")]
[JsonDerivedType(typeof(CaughtMessage), "caught")]
[JsonDerivedType(typeof(ViewMessage), "view")]
[JsonDerivedType(typeof(ScrolledMessage), "scrolled")]
[JsonDerivedType(typeof(TopMessage), "top")]
[JsonDerivedType(typeof(CellMessage), "cell")]
[JsonDerivedType(typeof(ResetMessage), "reset")]
[JsonDerivedType(typeof(BeatMessage), "beat")]
internal abstract record Message;

/// <summary>A sample. It names the area that it landed on, any control within that, and the areas under it if they are new.</summary>
internal sealed record PointerMessage(
    PointerPhase Phase,
    double Time,
    int Id,
    double X,
    double Y,
    PointerKind Kind,
    int Modifiers = 0,
    PointerButton Button = default,
    double? Pressure = null,
    int Target = 0,
    NativeRole Control = default,
    int[]? Over = null,
    double Dx = 0,
    double Dy = 0,
    double Scale = 1,
    double[]? Tilt = null,
    double[]? Size = null,
    bool IsEraser = false,
    CancelReason CancelReason = default,
    ViewMessage[]? Views = null,
    bool Selects = false) : Message;

/// <summary>An element that scrolls, around a press that can be handed over; or later news of it.</summary>
/// <param name="Id">Below zero.</param>
/// <param name="Range">How far it has scrolled on each axis, and how far it can.</param>
/// <param name="Holds">The outermost area that is inside it, if any.</param>
/// <param name="Place">Where it is.</param>
/// <param name="IsContained">Whether its CSS keeps scrolling from going on to what is around it.</param>
/// <param name="IsInterrupted">Whether something else has scrolled it.</param>
internal sealed record ViewMessage(
    int Id, double[] Range, int Holds = 0, PlaceMessage? Place = null, bool IsContained = false, bool IsInterrupted = false) : Message;

/// <summary>How far a view around an area has scrolled down, its height, that of its content, and the latest request for those.</summary>
internal sealed record ScrolledMessage(int Id, double Top, double Height, double ContentHeight, int Request = 0) : Message;

/// <summary>The list of a pull to refresh has left its top, or is back there.</summary>
internal sealed record TopMessage(int Id, bool IsScrolled) : Message;

/// <summary>The keyboard's focus has come to a cell of a grid.</summary>
internal sealed record CellMessage(int Id, long Row, long Column) : Message;

/// <summary>A press has stopped a figure's flight, after so many milliseconds of it.</summary>
internal sealed record CaughtMessage(int Key, int Film, double Played) : Message;

/// <summary>The browser's clock has reached a time, and all input from before that has been sent.</summary>
internal sealed record TimeMessage(double Time) : Message;

/// <summary>The areas that have come to be under a pointer that is still, the innermost first.</summary>
internal sealed record OverMessage(int Id, int[] Over) : Message;

/// <summary>A box of a viewport's content, or of a sheet's panel, that the browser wants to show.</summary>
internal sealed record RevealMessage(int Id, double[] Box) : Message;

/// <summary>Where an area is.</summary>
/// <param name="Id">The area.</param>
/// <param name="Size">Its width and height.</param>
/// <param name="Scroll">What leads from its own space to its content's.</param>
/// <param name="Matrix">What leads from its own space to the viewport's.</param>
/// <param name="Rest">For what moves, the same from the space that it moves in.</param>
/// <param name="Scrollers">For each that it is in: a box, and the room to scroll left, up, right and down.</param>
/// <param name="Home">Where it lies in that space with no offset.</param>
/// <param name="Around">What it is to stay within there; or a viewport, in its content's space.</param>
/// <param name="Own">What turns a step in that space into one of its own CSS, if they differ.</param>
/// <param name="View">How the pan-zoom that it is in turns and scales what it shows.</param>
/// <param name="Content">The box around all that there is to see in a viewport.</param>
/// <param name="Measured">The width and height of each part that it wants measured.</param>
/// <param name="Marks">The mark of the first child of each of those, or zero.</param>
/// <param name="IsRightToLeft">Whether its lines run from the right.</param>
/// <param name="IsCovered">Whether it is out of reach, as behind a modal dialog.</param>
internal sealed record PlaceMessage(
    int Id,
    double[] Size,
    double[] Scroll,
    double[] Matrix,
    double[] Rest,
    double[][] Scrollers,
    double[]? Home = null,
    double[]? Around = null,
    double[]? Own = null,
    double[]? View = null,
    double[]? Content = null,
    double[][]? Measured = null,
    int[]? Marks = null,
    bool IsRightToLeft = false,
    bool IsCovered = false) : Message;

/// <summary>The item of an area that the browser's hit test finds at a point where a pointer is about to go down, if any.</summary>
internal sealed record HitMessage(int Id, double X, double Y, int? Index = null) : Message;

/// <summary>A part of the boxes of an area's rendered items, in its content's space.</summary>
/// <param name="Id">The area.</param>
/// <param name="From">How many boxes came in earlier parts.</param>
/// <param name="Boxes">The boxes.</param>
/// <param name="First">The index of the first item that is rendered.</param>
/// <param name="HasMore">Whether another part follows.</param>
internal sealed record ItemsMessage(int Id, int From, double[][] Boxes, int First = 0, bool HasMore = false) : Message;

/// <summary>A key on an area or an item of it, or with no area, one that was grabbed.</summary>
internal sealed record KeyMessage(InteractionKey Key, int Id = 0, int? Index = null) : Message;

/// <summary>A modifier key has gone down or up while something is in the air.</summary>
internal sealed record ModifiersMessage(int Modifiers) : Message;

internal sealed record SettingsMessage(bool ReducedMotion) : Message;

internal sealed record FrameMessage : Message;

/// <summary>The window has lost the input, or a batch got lost.</summary>
internal sealed record ResetMessage : Message;

/// <summary>The browser is still there, though its pointers are still.</summary>
internal sealed record BeatMessage : Message;

internal sealed class BadBatchException(string message, Exception? inner = null) : FormatException(message, inner);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    MaxDepth = 8)]
[JsonSerializable(typeof(Message[]))]
internal sealed partial class MessageJson : JsonSerializerContext;
