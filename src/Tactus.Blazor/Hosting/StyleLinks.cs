namespace Tactus.Blazor;

/// <summary>
/// Has one area of a page link the stylesheets, so that prerendered markup is styled before any script has run. From then on
/// Tactus.Blazor.lib.module.js keeps them linked.
/// </summary>
internal sealed class StyleLinks
{
    private static readonly string[] Paths = ["_content/Tactus.Blazor/tactus.css", "_content/Tactus.Blazor/sheet.css"];

    private readonly HashSet<GestureArea> _waiting = [];
    private GestureArea? _bearer;

    /// <summary>The links, or null if another area has them.</summary>
    public RenderFragment? For(GestureArea area, ResourceAssetCollection assets)
    {
        if ((_bearer ??= area) != area)
        {
            _waiting.Add(area);
            return null;
        }

        return builder =>
        {
            foreach (var path in Paths)
            {
                builder.OpenElement(0, "link");
                builder.AddAttribute(1, "rel", "stylesheet");
                builder.AddAttribute(2, "href", assets[path]);
                builder.CloseElement();
            }
        };
    }

    /// <summary>Passes the links on, since a page may replace an area while it is still being prerendered.</summary>
    public void Leave(GestureArea area)
    {
        _waiting.Remove(area);
        if (_bearer == area)
        {
            _bearer = _waiting.FirstOrDefault();
            _bearer?.Render();
        }
    }

    /// <summary>Takes the links out of a page that has turned out to be interactive.</summary>
    public void Withdraw()
    {
        var bearer = _bearer;
        _bearer = null;
        _waiting.Clear();
        bearer?.Render();
    }
}
