namespace Web.Data;

/// <summary>A file, or with a list of children a folder.</summary>
public sealed class Entry(string name, List<Entry>? children = null)
{
    /// <summary>What it holds, or null for a file.</summary>
    public List<Entry>? Children => children;

    /// <summary>Whether its children show.</summary>
    public bool IsOpen { get; set; }

    /// <inheritdoc/>
    public override string ToString() => name;
}
