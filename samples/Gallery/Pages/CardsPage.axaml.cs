using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class CardsPage : UserControl
{
    public CardsPage()
    {
        InitializeComponent();

        var (turn, shift) = (new RotateTransform(), new TranslateTransform());
        Runner.RenderTransform = new TransformGroup { Children = { turn, shift } };
        var animator = new Animator(this.Frames())
            .Then(TimeSpan.FromSeconds(0.5), progress => shift.X = 210 * progress)
            .Then(TimeSpan.FromSeconds(0.5), progress => turn.Angle = 180 * progress, delay: TimeSpan.FromSeconds(0.1));

        animator.Fraction.BindBothWays(Scrubber, RangeBase.ValueProperty);
        Play.Click += async (_, _) =>
        {
            if (await animator.PlayAsync())
            {
                await animator.PlayAsync(reverse: true);
            }
        };
    }
}
