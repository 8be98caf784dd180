using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

// Frames are the only way to see what a template is made of, and their sequence numbers are the compiler's own, passed on.
#pragma warning disable BL0006, ASP0006

namespace Tactus.Blazor;

/// <summary>Lets a template write an item's element itself, since a table's row cannot be wrapped in another.</summary>
internal static class Fragments
{
    // Past those that the element's opener has used.
    private const int FirstSequence = 8;

    /// <summary>
    /// Fills the element that has just been opened with a fragment; or if that is one element with the same tag, with its
    /// attributes and its content.
    /// </summary>
    public static void Fill(RenderTreeBuilder builder, string tag, RenderFragment fragment)
    {
        using var scratch = new RenderTreeBuilder();
        fragment(scratch);
        var frames = scratch.GetFrames();
        ReadOnlySpan<RenderTreeFrame> all = frames.Array.AsSpan(0, frames.Count);
        Copy(builder, Trim(all) is [{ FrameType: RenderTreeFrameType.Element } root, .. var inside]
            && root.ElementSubtreeLength == inside.Length + 1 && root.ElementName == tag ? inside : all);
    }

    private static ReadOnlySpan<RenderTreeFrame> Trim(ReadOnlySpan<RenderTreeFrame> frames) => frames switch
    {
        [var first, .. var rest] when IsBlank(first) => Trim(rest),
        [{ FrameType: RenderTreeFrameType.Region } region, .. var inside] when region.RegionSubtreeLength == frames.Length => Trim(inside),
        [var first, .., var last] when IsBlank(last) && LengthOf(first) < frames.Length => Trim(frames[..^1]),
        _ => frames,
    };

    private static bool IsBlank(in RenderTreeFrame frame) =>
        frame.FrameType is RenderTreeFrameType.Markup && string.IsNullOrWhiteSpace(frame.MarkupContent);

    private static int LengthOf(in RenderTreeFrame frame) => frame.FrameType switch
    {
        RenderTreeFrameType.Element => frame.ElementSubtreeLength,
        RenderTreeFrameType.Component => frame.ComponentSubtreeLength,
        RenderTreeFrameType.Region => frame.RegionSubtreeLength,
        _ => 1,
    };

    private static void Copy(RenderTreeBuilder builder, ReadOnlySpan<RenderTreeFrame> frames)
    {
        for (; !frames.IsEmpty; frames = frames[LengthOf(frames[0])..])
        {
            Copy(builder, frames[0], frames[1..LengthOf(frames[0])]);
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The template has opened this component, and so has kept it.")]
    private static void Copy(RenderTreeBuilder builder, in RenderTreeFrame frame, ReadOnlySpan<RenderTreeFrame> inside)
    {
        var sequence = FirstSequence + frame.Sequence;
        switch (frame.FrameType)
        {
            case RenderTreeFrameType.Element:
                builder.OpenElement(sequence, frame.ElementName);
                builder.SetKey(frame.ElementKey);
                Copy(builder, inside);
                builder.CloseElement();
                break;
            case RenderTreeFrameType.Component:
                builder.OpenComponent(sequence, frame.ComponentType);
                builder.SetKey(frame.ComponentKey);
                Copy(builder, inside);
                builder.CloseComponent();
                break;
            case RenderTreeFrameType.Region:
                builder.OpenRegion(sequence);
                Copy(builder, inside);
                builder.CloseRegion();
                break;
            case RenderTreeFrameType.Attribute:
                builder.AddAttribute(sequence, frame);
                break;
            case RenderTreeFrameType.Text:
                builder.AddContent(sequence, frame.TextContent);
                break;
            case RenderTreeFrameType.Markup:
                builder.AddMarkupContent(sequence, frame.MarkupContent);
                break;
            case RenderTreeFrameType.ElementReferenceCapture:
                builder.AddElementReferenceCapture(sequence, frame.ElementReferenceCaptureAction);
                break;
            case RenderTreeFrameType.ComponentReferenceCapture:
                builder.AddComponentReferenceCapture(sequence, frame.ComponentReferenceCaptureAction);
                break;
            case RenderTreeFrameType.ComponentRenderMode:
                builder.AddComponentRenderMode(frame.ComponentRenderMode);
                break;
            case RenderTreeFrameType.NamedEvent:
                builder.AddNamedEvent(frame.NamedEventType, frame.NamedEventAssignedName);
                break;
        }
    }
}
