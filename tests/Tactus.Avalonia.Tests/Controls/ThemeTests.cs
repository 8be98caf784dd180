using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Styling;
using Avalonia.Themes.Fluent;
using Avalonia.Themes.Simple;
using FluentAvalonia.Styling;
using Semi.Avalonia;

namespace Tactus.Avalonia.Tests;

public class ThemeTests : AppDesk
{
    public static TheoryData<string> Themes => ["Fluent", "Simple", "Semi", "FluentAvalonia"];

    [AvaloniaTheory]
    [MemberData(nameof(Themes))]
    public void A_sheets_text_can_be_read_and_the_accent_is_the_themes_in_every_variant(string theme) => Under(theme, () =>
    {
        var (text, action, pull) = (new TextBlock(), new SwipeAction(), new PullToRefresh());
        var content = new StackPanel { Children = { text, new SwipeRow { EndActions = { action } }, pull } };
        var sheet = new Sheet { IsOpen = true, Child = content };

        // The desk's own window still has its foreground from the earlier theme.
        var window = new Window { Content = sheet };
        window.Show(Window);
        var accentKey = theme switch { "Semi" => "SemiColorPrimary", "Simple" => "ThemeAccentColor", _ => "SystemAccentColor" };
        List<ThemeVariant> variants = [ThemeVariant.Dark, ThemeVariant.Light];
        variants.AddRange(theme == "Semi" ? [SemiTheme.NightSky] : []);
        foreach (var variant in variants)
        {
            window.RequestedThemeVariant = variant;
            Rest();
            Above(Math.Abs(ColourOf(text.Foreground).ToHsl().L - ColourOf(sheet.Background).ToHsl().L), 0.6, $"contrast in {variant}");
            var accent = window.FindResource(variant, accentKey);
            Assert.All([action.Background, pull.Foreground], brush => Want(Opaque(ColourOf(brush)), Opaque(ColourOf(accent))));
        }

        window.Close();
    });

    [AvaloniaTheory]
    [MemberData(nameof(Themes))]
    public void Actions_reach_the_edges_of_a_list_item_and_the_content_stays_where_the_list_puts_it(string theme) => Under(theme, () =>
    {
        var (plain, content, action) = (Tile(height: 12), Tile(height: 12), new SwipeAction { Content = "Delete" });
        var row = new SwipeRow { Child = content, EndActions = { action } };
        var list = Show(new ListBox { Items = { plain, row } });
        var items = Enumerable.Range(0, 2).Select(index => Shown(((ListBoxItem)list.ContainerFromIndex(index)!).Presenter!)).ToList();
        Want(Shown(content).Translate(-items[1].Position), Shown(plain).Translate(-items[0].Position));
        row.OpenSide = SwipeSide.End;
        Rest();
        Want((Shown(action).Y, Shown(action).BottomRight), (items[1].Y, items[1].BottomRight));
    });

    [AvaloniaFact]
    public void A_resource_a_style_and_a_property_each_beat_the_colour_before()
    {
        var action = new SwipeAction();
        Show(new SwipeRow { EndActions = { action } });
        Window.Resources["TactusAccentBrush"] = Brushes.Teal;
        Want(action.Background, Brushes.Teal);
        var red = new Setter(TemplatedControl.BackgroundProperty, Brushes.Red);
        Window.Styles.Add(new Style(all => all.OfType<SwipeAction>()) { Setters = { red } });
        Settle();
        Want(action.Background, Brushes.Red);
        action.Background = Brushes.Navy;
        Want(action.Background, Brushes.Navy);
    }

    [AvaloniaFact]
    public void An_action_looks_different_when_it_is_hovered_pressed_and_disabled()
    {
        var action = new SwipeAction { Content = "Delete" };
        Show(new SwipeRow { Child = Tile(), EndActions = { action }, OpenSide = SwipeSide.End });
        Rest();
        Action[] steps =
            [() => { }, () => Window.MouseMove(At(action).ToPoint()), () => Mouse.Down(At(action)), () => action.IsEnabled = false];
        var tints = steps.Select(step =>
        {
            step();
            return $"{Part<Border>(action, "PART_Tint").Background}";
        });
        Want(tints.Distinct().Count(), 4);
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_apps_theme_replaces_the_template_of_an_open_sheet(bool coversWindow)
    {
        var content = Tile(height: 200);
        var sheet = new Sheet { IsOpen = true, CoversWindow = coversWindow, Child = content };
        Show(new Panel { Children = { sheet } });
        var bare = new FuncControlTemplate<Sheet>((_, scope) => new TrackPanel
        {
            Name = "PART_Layout",
            Children =
            {
                new ContentPresenter { Name = "PART_Panel", [~ContentPresenter.ContentProperty] = new TemplateBinding(Sheet.ChildProperty) }
                    .RegisterInNameScope(scope),
            },
        }.RegisterInNameScope(scope));
        Window.Resources[typeof(Sheet)] = new ControlTheme(typeof(Sheet))
        {
            BasedOn = ControlThemes.Sheet,
            Setters = { new Setter(TemplatedControl.TemplateProperty, bare) },
        };
        Rest();
        Want((sheet.Template, Shown(content)), (bare, new Rect(0, 400, 600, 200)));
        Drag(Finger, (300, 420), (300, 590));
        Assert.False(sheet.IsOpen);
    }

    [AvaloniaFact]
    public void The_manuals_theme_shows_a_progress_bar_in_the_gap()
    {
        var view = Show(new ThemedView());
        Drag(Finger, (300, 100), (300, 300));
        var (pull, bar) = (Part<PullToRefresh>(view), Part<ProgressBar>(view));
        Want((bar.IsIndeterminate, Shown(bar).Center.Y, Shown(pull.Child!).Y), (true, 28, 56));
        Want(ColourOf(pull.Foreground), Colors.Red);
    }

    [AvaloniaFact]
    public void A_theme_that_only_sets_a_property_keeps_the_default_template()
    {
        Window.Resources[typeof(Sheet)] = new ControlTheme(typeof(Sheet)) { Setters = { new Setter(Sheet.RoundingProperty, 4.0) } };
        var content = Tile(height: 200);
        var sheet = Show(new Sheet { IsOpen = true, Child = content });
        Want((Shown(content).Y, Part<Border>(sheet, "PART_Panel").CornerRadius), (400, new CornerRadius(4, 0)));
    }

    [AvaloniaFact]
    public void The_spinners_colour_does_not_colour_the_text_in_the_list()
    {
        var text = new TextBlock();
        Show(new PullToRefresh { Foreground = Brushes.Red, Child = text });
        Want(text.Foreground, Window.Foreground);
    }

    private static Color ColourOf(object? value) => value is Color colour ? colour : ((ISolidColorBrush)value!).Color;

    private static Color Opaque(Color colour) => Color.FromRgb(colour.R, colour.G, colour.B);

    // The theme takes the place of the app's own, so that no key of that one is found.
    private void Under(string theme, Action run)
    {
        var styles = Application.Current!.Styles;
        var own = styles[0];
        styles[0] = theme switch
        {
            "Simple" => new SimpleTheme(),
            "Semi" => new SemiTheme(),
            "FluentAvalonia" => new FluentAvaloniaTheme(),
            _ => new FluentTheme(),
        };
        try
        {
            run();
        }
        finally
        {
            Window.Content = null;
            styles[0] = own;
        }
    }
}
