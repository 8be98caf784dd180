using System.Reflection;

namespace Tactus.Scenarios;

/// <summary>
/// Finds the scenarios: the public methods of the classes that derive from <see cref="Scenario"/>. A method runs once for each
/// combination of its parameters, which are enums. A name reads <c>Pager.A_drag_turns_a_page(Mouse)</c>.
/// </summary>
internal static class Catalog
{
    private static readonly Dictionary<string, (MethodInfo Method, object[] Arguments)> ByName = (
        from type in typeof(Scenario).Assembly.GetTypes()
        where type.IsSubclassOf(typeof(Scenario))
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        from arguments in CombinationsOf(method.GetParameters())
        select (Method: method, Arguments: arguments)).ToDictionary(each => NameOf(each.Method, each.Arguments));

    public static IEnumerable<string> Names => ByName.Keys;

    public static Task Run(string name, IDriver driver)
    {
        var (method, arguments) = ByName[name];
        var scenario = (Scenario)Activator.CreateInstance(method.DeclaringType!)!;
        scenario.Driver = driver;
        return (Task)method.Invoke(scenario, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null)!;
    }

    private static IEnumerable<object[]> CombinationsOf(ParameterInfo[] parameters) => parameters is [var first, .. var others]
        ? Enum.GetValues(first.ParameterType).Cast<object>().SelectMany(_ => CombinationsOf(others), object[] (one, rest) => [one, .. rest])
        : [[]];

    private static string NameOf(MethodInfo method, object[] arguments) =>
        $"{method.DeclaringType!.Name.Replace("Scenarios", string.Empty, StringComparison.Ordinal)}.{method.Name}"
        + (arguments.Length > 0 ? $"({string.Join(", ", arguments)})" : string.Empty);
}
