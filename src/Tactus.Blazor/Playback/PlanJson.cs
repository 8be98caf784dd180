using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>A <see cref="FollowPlan"/> as <c>plans.js</c> takes it.</summary>
internal static class PlanJson
{
    // Conversions are sampled over this distance, so that their rounding is lost in it.
    private const double ArmPx = 1024;

    public static JsonObject Write(FollowPlan plan, Func<object, Figure?> figureOf, Func<long, double> pressTimeOf)
    {
        var followers = plan.Legs.Select(leg => leg.Follower).Distinct().ToList();
        return new()
        {
            ["pointers"] = Json.List(plan.Pointers.Select(pointer =>
                Json.List(pointer.Id, pressTimeOf(pointer.Id), pointer.Position.X, pointer.Position.Y))),
            ["keep"] = StepsOf(plan.Keep),
            ["followers"] = Json.List(followers.Select(follower => Write(follower, figureOf))),
            ["legs"] = Json.List(plan.Legs.Select(leg => Json.List(followers.IndexOf(leg.Follower), Of(leg.Range)))),
        };
    }

    private static JsonObject Write(Follower follower, Func<object, Figure?> figureOf)
    {
        var json = new JsonObject
        {
            ["space"] = StepsOf(follower.FromRoot),
            ["at"] = Json.Of([follower.Position.X, follower.Position.Y]),
            ["pulled"] = Json.Of([follower.Pulled.X, follower.Pulled.Y]),
            ["limits"] = Of(follower.Limits),
            ["moves"] = Json.List(
                from moved in follower.Subjects
                let figure = figureOf(moved.Subject)
                where figure is not null
                select Json.List(figure.Key, ShiftOf(figure, moved.PositionAt, (1, 0)), ShiftOf(figure, moved.PositionAt, (0, 1)))),
        };
        if (follower.Stretch is var (band, reach))
        {
            json["stretch"] = Json.Of([band.Coefficient, reach.X, reach.Y]);
        }

        if (follower.Zoom is { } zoom)
        {
            json["zoom"] = Json.Of([zoom.Focus.X, zoom.Focus.Y, zoom.Pulled, zoom.Min, zoom.Max, zoom.Band?.Coefficient ?? 0, zoom.Turn]);
        }

        return json;
    }

    private static JsonArray Of(Box box) => Json.Of([box.X, box.Y, box.BottomRight.X, box.BottomRight.Y]);

    private static Vec2 StepOf(Func<Vec2, Vec2> convert, Vec2 unit) => (convert(unit * ArmPx) - convert(Vec2.Zero)) / ArmPx;

    private static JsonArray ShiftOf(Figure figure, Func<Vec2, Vec2> positionAt, Vec2 unit) =>
        Json.Exact(figure.Shift(StepOf(positionAt, unit)));

    private static JsonArray StepsOf(Func<Vec2, Vec2> convert) =>
        (StepOf(convert, (1, 0)), StepOf(convert, (0, 1))) is var (x, y) ? Json.Exact([x.X, x.Y, y.X, y.Y]) : [];
}
