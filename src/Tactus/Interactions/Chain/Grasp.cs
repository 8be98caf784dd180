namespace Tactus;

/// <summary>
/// The point of a mover that a pointer holds. A chain moves things by steps, and a grasp says where the mover has to be for that
/// point to stay under the pointer when the ground shifts, as when the page scrolls.
/// </summary>
/// <param name="At">The pointer, in the root's space.</param>
/// <param name="Arm">From the pointer to where the mover is pulled, in the mover's space.</param>
internal readonly record struct Grasp(Vec2 At, Vec2 Arm)
{
    /// <summary>The grasp after a step, or none if another mover had a part of the step, so that the pointer slid.</summary>
    public Grasp? After(Vec2 step, bool isShared) => isShared ? null : this with { At = At + step };
}
