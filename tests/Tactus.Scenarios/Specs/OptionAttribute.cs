namespace Tactus.Scenarios;

/// <summary>
/// Marks a property of a spec that a driver binds to the control's property or parameter of the same name. An option that is null
/// when the page is shown is not bound, so an option that a scenario changes needs a value from the start.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class OptionAttribute : Attribute;
