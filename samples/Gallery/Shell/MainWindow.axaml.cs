using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Styling;
using Tactus.Avalonia;

namespace Gallery.Shell;

public sealed partial class MainWindow : Window
{
    public MainWindow()
    {
        InitializeComponent();
        DarkSwitch.IsChecked = ActualThemeVariant == ThemeVariant.Dark;
        DarkSwitch.Changes(ToggleButton.IsCheckedProperty)
            .Select(ThemeVariant? (isDark) => isDark == true ? ThemeVariant.Dark : ThemeVariant.Light)
            .BindTo(this, RequestedThemeVariantProperty);
        Menu.Changes(SelectingItemsControl.SelectedIndexProperty).StartWith(0).Where(index => index >= 0)
            .Subscribe(index => Display(Page.All[index]));
    }

    public Control Open(Page page)
    {
        Menu.SelectedItem = page;
        return Stage.Child!;
    }

    private void Display(Page page) => (Heading.Text, Lead.Text, Stage.Child) = (page.Title, page.Lead, page.Create());
}
