namespace Tactus.Testing.Tests;

public class GestureLogTests
{
    private static readonly string Bug = Repository.PathOf("samples/traces/photo.jsonl");

    private readonly SceneElement _photo = new(new Box(0, 0, 400, 800));

    [Fact]
    public void A_saved_trace_becomes_a_test_of_ones_own_recognizers()
    {
        var photo = new SceneElement(new Box(0, 0, 400, 800));
        var pan = photo.Pan(name: "pan");
        var pinch = photo.Pinch(name: "pinch").SimultaneousWith(pan);

        using var log = new GestureLog(new GestureEngine(photo));
        log.Play(Bug).AssertFired(pan).AssertFired(pinch);
        log.Play(Bug).AssertFired("pinch", times: 2);
        Assert.Equal(2, log.Events.Last(e => e.Recognizer == pinch).Scale, precision: 6);
    }

    [Fact]
    public void A_failed_assertion_explains_itself()
    {
        _photo.Pan(name: "pan");
        var pinch = _photo.Pinch(name: "pinch");
        var far = _photo.AddChild(new SceneElement(new Box(390, 0, 10, 10))).Tap(name: "close");
        using var log = new GestureLog(new GestureEngine(_photo)).Play(Bug);

        var message = Assert.Throws<GestureAssertionException>(() => log.AssertFired(pinch)).Message;
        Assert.StartsWith("Expected pinch to fire once, but it fired 0 times:", message);
        Assert.Contains("pinch lost to pan; make them simultaneous to allow both", message.Split("All that happened")[0]);
        Assert.Contains("not under the pointer", Assert.Throws<GestureAssertionException>(() => log.AssertFired(far)).Message);
        Assert.StartsWith(
            "No recognizer is named 'pnich'", Assert.Throws<GestureAssertionException>(() => log.AssertFired("pnich", 0)).Message);
    }
}
