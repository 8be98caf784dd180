using System.ComponentModel;
using System.Reflection;

namespace Tactus.Scenarios;

/// <summary>A host-neutral description of one control, and the view model that the host's control is bound to.</summary>
public abstract class Spec(string name) : INotifyPropertyChanged
{
    /// <summary>Raised for all properties at once, after each change that a scenario makes.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>What a scenario finds the control by.</summary>
    public string Name => name;

    /// <summary>Where the control is laid out in its parent. Null fills the parent.</summary>
    public Box? Area { get; set; }

    /// <summary>Whether the control is on the page.</summary>
    public bool IsAttached { get; set; } = true;

    /// <summary>Whether text runs from the right within the control. The control's own place is not mirrored.</summary>
    public bool IsRightToLeft { get; init; }

    /// <summary>What lies in the control's content, later ones on top.</summary>
    public List<Spec> Children { get; } = [];

    public Spec? Parent { get; private set; }

    /// <summary>The options that the scenario has set. The others are left to the host, so that its defaults are tested.</summary>
    public IEnumerable<(string Name, object Value)> Options =>
        from property in GetType().GetProperties()
        where property.IsDefined(typeof(OptionAttribute))
        let value = property.GetValue(this)
        where value is not (null or Bound { IsBound: false })
        select (property.Name, value);

    /// <summary>The specs that belong to this one.</summary>
    private protected virtual IEnumerable<Spec> Parts => Children;

    /// <summary>Records something that a command or a callback has told the app.</summary>
    public virtual void Tell(string news) => Parent!.Tell(news);

    internal void Notify()
    {
        PropertyChanged?.Invoke(this, new(string.Empty));
        foreach (var part in Parts)
        {
            part.Notify();
        }
    }

    private protected void AdoptParts()
    {
        foreach (var part in Parts)
        {
            part.Parent = this;
            part.AdoptParts();
        }
    }
}
