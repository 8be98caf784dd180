using Avalonia.Controls;

namespace Gallery.Pages;

public sealed partial class MailPage : UserControl
{
    public MailPage()
    {
        DataContext = new Mailbox();
        InitializeComponent();
    }
}
