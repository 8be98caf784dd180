namespace Tactus.Blazor.Tests;

public class SheetLayerTests(Site site) : CoverVisit(site)
{
    private const string InnerPanel = "#inner > .tactus-sheet-panel";
    private const string OverPanel = "left: 100px; top: 650px; width: 200px; height: 100px; background: #cfc";

    private const string NoteWatchers = """
        window.watchers = [];
        window.CloseWatcher = class extends CloseWatcher { constructor() { super(); watchers.push(this); } }
        """;

    [Theory]
    [InlineData("transform: translate(40px, 10px) scale(0.5); overflow: hidden")]
    [InlineData("filter: blur(0)")]
    [InlineData("contain: strict")]
    [InlineData("z-index: 1; opacity: .99")]
    public async Task Whatever_it_is_written_in_it_covers_the_window_and_follows_a_finger(string style)
    {
        await OpenSheet(prepare: $"$('#wrap').style.cssText += '{style}'");
        await Lies(Panel, "width", 1200);
        await Drag(PointerKind.Touch, (600, 850), (0, -400));
        await Lies(Panel, "y", 200);
        await Rest();
        await Up();
        await Rests(Panel, 0);
        await IsUppermost("#name");
    }

    [Fact]
    public async Task One_that_is_laid_over_a_box_stays_there_and_leaves_the_page_free()
    {
        await Visit("Covers/boxed");
        await App("open");
        var box = await BoxOf("#wrap");
        await Rests(Panel, box.BottomRight.Y - 300);
        await Lies(Panel, "width", 500);
        await MouseTo((900, 500));
        await Page.Mouse.WheelAsync(0, 100);
        await Measures("scrollY", 100);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("siblings")]
    public async Task The_one_that_was_opened_last_is_on_top_and_the_focus_goes_back_the_way_it_came(string scene)
    {
        await OpenSheet(scene);
        await Page.ClickAsync("#more");
        await Rests(InnerPanel, 700);
        await IsUppermost("#choice");
        await Run("$('#name').focus()");
        await HasFocus("#inner");
        await Press("Escape");
        await HasFocus("#more");
        await Press("Escape");
        await HasFocus("#open");
        await Holds("!$('[popover], [data-tactus-raised]')");
    }

    [Fact]
    public async Task The_top_one_keeps_the_focus_when_the_one_under_it_closes_first()
    {
        await OpenSheet("siblings");
        await Page.ClickAsync("#more");
        await Rests(InnerPanel, 700);
        await App("shut");
        await Reads("data", "shut 0 inner");
        await HasFocus("#inner");
        await Press("Escape");
        await HasFocus("#open");
    }

    [Theory]
    [InlineData($"<div id='popup' style='position: fixed; z-index: 50; {OverPanel}'><input></div>")]
    [InlineData($"<div><div id='popup' style='position: absolute; z-index: 1200; {OverPanel}'><input></div></div>")]
    [InlineData($"<div><div id='popup' role='listbox' style='position: absolute; {OverPanel}'><input></div></div>")]
    public async Task A_popup_elsewhere_in_the_document_shows_above_it_as_it_was_styled_and_keeps_the_focus(string html)
    {
        await OpenSheet();
        await Run($"document.body.insertAdjacentHTML('beforeend', `{html}`); $('#popup input').focus()");
        await IsUppermost("#popup");
        await HasFocus("#popup input");
        Assert.Equal(new Box(100, 650, 200, 100), await BoxOf("#popup"));
        await App("shut");
        await Holds("!$('[popover], [data-tactus-raised]')");
        await HasFocus("#popup input");
    }

    [Fact]
    public async Task A_popup_in_a_positioned_holder_stays_where_its_library_put_it()
    {
        await OpenSheet();
        await Run($"""
            document.body.insertAdjacentHTML('afterbegin', `<div style="position: relative; left: 30px">
              <div id="popup" style="position: absolute; z-index: 1200; {OverPanel}"></div></div>`)
            """);
        await IsUppermost("#popup");
        await Lies("#popup", "x", 150);
        await Lies("#popup", "y", 670);
    }

    [Fact]
    public async Task A_dialog_stays_above_its_backdrop_and_a_toast_comes_through_the_box_that_waited_for_it()
    {
        await OpenSheet(prepare: $"""
            document.body.insertAdjacentHTML('beforeend', `
              <div id="dialog" hidden style="position: fixed; z-index: 1055; {OverPanel}"></div>
              <div id="toasts" style="position: fixed; z-index: 1090; inset: auto 400px 0; padding: 20px; pointer-events: none"></div>`)
            """);
        await Run("$('#dialog').hidden = false");
        await IsUppermost("#dialog");
        await Append("<div id='backdrop' style='position: fixed; inset: 0; z-index: 1050'></div>");
        await IsUppermost("#backdrop");
        await IsUppermost("#dialog");
        await Run("$('#toasts').innerHTML = `<p id='toast' role='status' style='pointer-events: auto'>Saved</p>`");
        await IsUppermost("#toast");
    }

    [Fact]
    public async Task What_the_page_behind_it_renders_stays_behind_it()
    {
        await OpenSheet();
        await Run("$('#aside').className = 'lit'; $('#bar').replaceWith($('#bar').cloneNode())");
        await Append("<div style='position: relative; height: 50px'><b style='position: absolute; z-index: 2000'>3</b></div>");
        await Quiet();
        await Expect(Page.Locator(":popover-open")).ToHaveIdAsync("sheet");
    }

    [Fact]
    public async Task Escape_and_the_scrim_close_a_list_that_is_open_and_only_then_the_sheet()
    {
        const string list = $"<ul id='list' role='listbox' style='position: fixed; {OverPanel}'></ul>";
        await OpenSheet(prepare: "['keydown', 'pointerdown'].forEach(type => document.addEventListener(type, () => $('#list')?.remove()))");
        await Append(list);
        await Press("Escape");
        await Append(list);
        await Tap((600, 300));
        await Quiet();
        await Reads("data", "open 0");
        await Press("Escape");
        await Reads("data", "shut 0");
    }

    [Fact]
    public async Task Escape_closes_a_native_dialog_within_it_and_leaves_it_open()
    {
        await OpenSheet();
        await Run("$('#more').insertAdjacentHTML('afterend', '<dialog id=ask><input></dialog>'); $('#ask').showModal()");
        await Press("Escape");
        await Holds("!$('#ask').open");
        await Quiet();
        await Reads("data", "open 0");
    }

    [Fact]
    public async Task The_dialog_that_it_is_written_in_does_not_hear_its_Escape()
    {
        await OpenSheet(prepare: "$('#wrap').role = 'dialog'; $('#wrap').onkeydown = () => $('#wrap').hidden = true");
        await Press("Escape");
        await Reads("data", "shut 0");
        await Expect(Page.Locator("#wrap")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Another_librarys_dialog_under_it_lets_go_of_the_focus_until_it_closes()
    {
        await OpenSheet(prepare: """
            document.body.insertAdjacentHTML('beforeend', '<div id="rival" aria-modal="true" tabindex="-1">Settings</div>');
            document.addEventListener('focusin', e => e.target.id === 'rival' || $('#rival').focus())
            """);
        await Page.ClickAsync("#name");
        await HasFocus("#name");
        await Press("Escape");
        await HasFocus("#rival");
    }

    [Fact]
    public async Task Back_closes_the_top_one_and_a_veto_holds_however_often_it_is_pressed()
    {
        await OpenSheet(prepare: NoteWatchers);
        await Page.ClickAsync("#more");
        await Rests(InnerPanel, 700);
        await Back();
        await Reads("data", "open 0");
        await App("veto");
        await Back();
        await Back();
        await App("veto");
        await Back();
        await Reads("data", "shut 0");
        await Reads("log", "vetoed vetoed asked");

        async Task Back()
        {
            await Quiet();
            await Run("watchers.at(-1).requestClose()");
        }
    }

    [Fact]
    public async Task An_Escape_that_a_control_in_it_keeps_to_itself_is_not_taken_for_Back()
    {
        await OpenSheet(prepare: "$('#name').onkeydown = e => e.stopPropagation()");
        await Page.FocusAsync("#name");
        await Press("Escape");
        await Quiet();
        await Reads("data", "open 0");
    }

    [Fact]
    public async Task Under_light_text_its_panel_takes_the_pages_dark_background_also_when_the_theme_changes_while_it_is_open()
    {
        await OpenSheet(prepare: "document.body.style.background = '#eee'");
        await Expect(Page.Locator(Panel)).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await Run("document.body.style.cssText = 'background: #223; color: oklch(0.95 0 0)'");
        await Expect(Page.Locator(Panel)).ToHaveCSSAsync("background-color", "rgb(34, 34, 51)");
        await Run("document.body.style.setProperty('--tactus-sheet-background', '#400')");
        await Expect(Page.Locator(Panel)).ToHaveCSSAsync("background-color", "rgb(68, 0, 0)");
    }
}
