using Avalonia.Controls;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class SlidePage : UserControl
{
    public SlidePage()
    {
        InitializeComponent();
        Pay.Completed += (_, _) => Receipt.Text = "Paid. Thank you.";
        Reset.Clicks().Subscribe(_ =>
        {
            Array.ForEach([Pay, Delete, Answer], slide => slide.Reset());
            Receipt.Text = "Ready again.";
        });
    }
}
