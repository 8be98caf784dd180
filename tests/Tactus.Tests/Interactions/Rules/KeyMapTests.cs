namespace Tactus.Tests;

public class KeyMapTests : Nest
{
    public static TheoryData<string, string, string> Cases => new()
    {
        { "pager", "Left Right PageUp PageDown Home End", "PageUp PageDown" },
        { "turned pager", "Up Down PageUp PageDown Home End", "PageUp PageDown" },
        { "open sheet", "Up Down Escape", "Escape" },
        { "closed row", "Left Right", "" },
        { "upright draggable", "Up Down", "" },
        { "pan-zoom", "Left Right Up Down Home Plus Minus", "" },
        { "slide", "Left Right Home End Space Enter", "" },
        { "grid", "Left Right Up Down PageUp PageDown Enter", "Left Right Up Down PageUp PageDown" },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_interaction_takes_its_keys_and_acts_on_no_other(string kind, string whenFocused, string fromContent)
    {
        var interaction = Create(kind);
        Assert.Equal((whenFocused, fromContent), (Taken(isFromContent: false), Taken(isFromContent: true)));
        Assert.All(
            Enum.GetValues<InteractionKey>().Where(key => !KeyMap.Takes(interaction, key, isFromContent: false)),
            key => Assert.False(interaction.PressKey(key)));
        interaction.IsEnabled = false;
        Assert.Empty(Taken(isFromContent: false));

        string Taken(bool isFromContent) =>
            string.Join(' ', Enum.GetValues<InteractionKey>().Where(key => KeyMap.Takes(interaction, key, isFromContent)));
    }

    private Interaction Create(string kind) => kind switch
    {
        "pager" => Pager(),
        "turned pager" => new PagerInteraction(Inner(), Clock) { Count = 5, FromRoot = point => point.Turn(90) },
        "open sheet" => Sheet(),
        "closed row" => new SwipeRowInteraction(Inner(), Clock) { ActionsWidth = _ => 80 },
        "upright draggable" => new DraggableInteraction(Inner(), Clock) { Axis = Axis.Y },
        "pan-zoom" => Photo(),
        "slide" => new SlideToActionInteraction(Inner(), Clock, () => 200),
        _ => new VirtualGridInteraction(Inner(), Clock),
    };
}
