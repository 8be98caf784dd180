using Microsoft.AspNetCore.Components;

namespace Tactus.Blazor.Tests;

/// <summary>A family of small pages that use the components as apps do. A test reads their <c>#data</c>.</summary>
public abstract class Scene : ComponentBase
{
    [Parameter]
    public string Name { get; set; } = string.Empty;

    protected List<string> Log { get; } = [];

    protected void Say(string text) => Log.Add(text);
}
