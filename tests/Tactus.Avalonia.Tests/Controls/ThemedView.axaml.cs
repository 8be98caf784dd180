namespace Tactus.Avalonia.Tests;

/// <summary>The control theme that the manual shows.</summary>
public sealed partial class ThemedView : UserControl
{
    public ThemedView() => InitializeComponent();
}
