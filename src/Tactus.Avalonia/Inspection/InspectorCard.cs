using Avalonia.Controls.Documents;
using Avalonia.Controls.Shapes;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>The inspector's list: a line for each recognizer under the fingers. It is dark in any theme.</summary>
internal sealed class InspectorCard : Border
{
    private const int MostNearMisses = 4;
    private const string Hint = "Alt+drag is two fingers.\nAdd Shift to move both.";

    private static readonly IBrush Muted = new ImmutableSolidColorBrush(0xFFA9B1C3);
    private static readonly IBrush HandedOver = Brushes.Violet;

    private readonly GestureMonitor _monitor;
    private readonly StackPanel _rows = new() { Spacing = 5 };
    private readonly TextBlock _footer =
        new() { Foreground = Muted, TextWrapping = TextWrapping.Wrap, Margin = new Thickness(0, 4, 110, 0) };
    private List<(string Name, string State, IBrush Colour)>? _shown;

    public InspectorCard(GestureMonitor monitor)
    {
        _monitor = monitor;
        (Width, Margin, Padding, CornerRadius) = (380, new Thickness(12), new Thickness(14, 12), new CornerRadius(12));
        (HorizontalAlignment, VerticalAlignment, IsHitTestVisible) = (HorizontalAlignment.Right, VerticalAlignment.Bottom, false);
        (Background, BorderBrush, BorderThickness) = (new ImmutableSolidColorBrush(0xF5151922), Brushes.SlateGray, new Thickness(1));
        TextElement.SetFontSize(this, 12);
        TextElement.SetForeground(this, Brushes.White);
        _footer.MinHeight = 30;
        var title = new TextBlock { Text = "Gestures", FontWeight = FontWeight.SemiBold };
        Child = new StackPanel { Spacing = 8, Children = { title, _rows, _footer } };
        Say(Hint);
        Refresh();
    }

    public void Say(string message) => _footer.Text = message;

    public void Refresh()
    {
        var rows = _monitor.Recognizers.Concat(_monitor.NearMisses.Take(MostNearMisses))
            .Select(recognizer => (Name: recognizer.ToString(), State: _monitor.Explain(recognizer), Colour: ColourOf(recognizer)))
            .Concat(_monitor.HandOvers.Select(each => (Name: each.Recognizer.ToString(), State: each.ToString(), Colour: HandedOver)))
            .ToList();
        if (_shown?.SequenceEqual(rows) != true)
        {
            _shown = rows;
            _rows.Children.Clear();
            _rows.Children.AddRange(rows.Select(row => Row(row.Name, row.State, row.Colour)));
            if (rows.Count == 0)
            {
                _rows.Children.Add(new TextBlock { Text = "No recognizer is under the pointer.", Foreground = Muted });
            }
        }
    }

    private static Grid Row(string name, string state, IBrush colour) => new()
    {
        ColumnDefinitions = new ColumnDefinitions("16,108,*"),
        Children =
        {
            new Ellipse { Width = 8, Height = 8, Fill = colour, Margin = new(0, 4, 8, 0), VerticalAlignment = VerticalAlignment.Top },
            new TextBlock { Text = name, TextTrimming = TextTrimming.CharacterEllipsis, [Grid.ColumnProperty] = 1 },
            new TextBlock { Text = state, Foreground = Muted, TextWrapping = TextWrapping.Wrap, [Grid.ColumnProperty] = 2 },
        },
    };

    private IBrush ColourOf(Recognizer recognizer) => recognizer.Status switch
    {
        RecognizerStatus.Undecided => Brushes.LightSkyBlue,
        RecognizerStatus.Waiting => Brushes.Gold,
        _ when _monitor.LastEvent(recognizer) is { State: not GestureState.Cancelled } => Brushes.MediumSpringGreen,
        _ when _monitor.LastFailure(recognizer) is not null => Brushes.Salmon,
        _ => Brushes.Gray,
    };
}
