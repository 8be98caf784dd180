namespace Tactus.Blazor.Tests;

/// <summary>A long page with an app bar, and a modal sheet that holds a form and a second sheet.</summary>
public abstract class CoverVisit(Site site) : SceneVisit(site)
{
    protected const string Panel = "#sheet > .tactus-sheet-panel";

    /// <summary>Shows a scene, prepares its page, and opens the sheet with the focus on its button.</summary>
    protected async Task OpenSheet(string scene = "plain", string prepare = "", double top = 600)
    {
        await Visit($"Covers/{scene}");
        await Run($"{prepare}; $('#open').focus({{ preventScroll: true }}); $('#open').click()");
        await Rests(Panel, top);
    }

    /// <summary>Shows a scene without waiting for the script, which may never start there.</summary>
    protected async Task VisitUnscripted(string scene)
    {
        await Page.GotoAsync($"/server?scene=Covers/{scene}");
        await Run("window.$ = selector => document.querySelector(selector)");
        await Holds("$('#ping').dataset.count");
    }

    protected async Task Rests(string selector, double top)
    {
        await Holds($"Math.abs($('{selector}')?.getBoundingClientRect().y - {top}) < 0.01");
        await Quiet();
    }

    /// <summary>Waits until a press at the middle of an element would reach that element.</summary>
    protected Task IsUppermost(string selector) => Holds($$"""
        (box => $('{{selector}}').contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)))
          ($('{{selector}}').getBoundingClientRect())
        """);

    protected Task HasFocus(string selector) => Expect(Page.Locator(selector)).ToBeFocusedAsync();

    protected Task Append(string html) => Run($"document.body.insertAdjacentHTML('beforeend', `{html}`)");
}
