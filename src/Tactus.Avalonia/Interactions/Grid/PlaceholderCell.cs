using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;

namespace Tactus.Avalonia;

/// <summary>
/// A cell of a <see cref="VirtualGrid"/> whose data is loading or has failed to load, where the grid has no placeholder template.
/// Its data context is the <see cref="GridPlaceholder"/>.
/// </summary>
[TemplatePart("PART_RetryButton", typeof(Button))]
[PseudoClasses(":loading", ":failed")]
public sealed class PlaceholderCell : TemplatedControl
{
    private readonly GridPlaceholder _placeholder;

    private PlaceholderCell(GridPlaceholder placeholder)
    {
        _placeholder = placeholder;
        DefaultThemes.Provide(this);
        PseudoClasses.Add(placeholder.Error is null ? ":loading" : ":failed");
    }

    internal static IDataTemplate DataTemplate { get; } = new FuncDataTemplate<GridPlaceholder>((cell, _) => new PlaceholderCell(cell));

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        if (_placeholder.Error is { } error && e.NameScope.Find<Button>("PART_RetryButton") is { } retry)
        {
            ToolTip.SetTip(retry, error.Message);
            retry.Click += (_, _) => _placeholder.Retry();
        }
    }
}
