namespace Tactus.Scenarios;

/// <summary>What holds alike for the four controls that move along one axis.</summary>
public class TrackScenarios : Scenario
{
    private static readonly Box Frame = new(0, 0, 400, 300);

    public enum Track
    {
        Pager,
        Sheet,
        SwipeRow,
        Pull,
    }

    public async Task A_second_finger_leaves_the_content_at_rest(Track track)
    {
        var (spec, step) = Make(track);
        await Show(spec);
        var home = BoxOf("a");
        await Down(home.Center);
        await Move(step);
        Assert.NotEqual(home, BoxOf("a"));
        await Down(home.Center + (100, 10));
        await Move((0, 0), (5, 5));
        await Up();
        await Up();
        Fills("a", home);
        Told();
    }

    /// <summary>A control whose content is named "a", and a drag that moves the content too little to change anything.</summary>
    private static (Spec Spec, Vec2 Step) Make(Track track) => track switch
    {
        Track.Pager => (new PagerSpec("pager", "ab") { Area = Frame }, (-40, 0)),
        Track.Sheet => (new SheetSpec("a", "300"), (0, 40)),
        Track.SwipeRow => (new SwipeListSpec("mails", "a") { Area = Frame }, (-40, 0)),
        _ => (new PullSpec("news", "a") { Area = Frame }, (0, 40)),
    };
}
