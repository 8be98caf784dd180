using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;

namespace Tactus.Blazor.Tests;

/// <summary>Components on a renderer's context, with a script that only takes notes.</summary>
internal sealed class Circuit(Circuit.Script script)
    : Renderer(new ServiceCollection().AddSingleton<IJSRuntime>(script).AddSingleton<ILoggerFactory>(script).BuildServiceProvider(),
        NullLoggerFactory.Instance)
{
    public override Dispatcher Dispatcher { get; } = Dispatcher.CreateDefault();

    public GestureHost Host { get; } = GestureHost.For(script);

    public List<JsonNode> Commands => script.Commands;

    public List<string> Logged => script.Logged;

    public List<Exception> Faults { get; } = [];

    public int Renders { get; private set; }

    public Task<T> Add<T>(Dictionary<string, object?> parameters)
        where T : IComponent => Dispatcher.InvokeAsync(async () =>
    {
        var component = (T)InstantiateComponent(typeof(T));
        await RenderRootComponentAsync(AssignRootComponentId(component), ParameterView.FromDictionary(parameters));
        return component;
    });

    public Task Receive(string batch) => Dispatcher.InvokeAsync(() => Host.Inbox.Receive(batch.Replace('\'', '"')));

    protected override void HandleException(Exception exception) => Faults.Add(exception);

    protected override Task UpdateDisplayAsync(in RenderBatch renderBatch)
    {
        Renders++;
        return Task.CompletedTask;
    }

    internal sealed class Script : IJSRuntime, IJSObjectReference, ILoggerFactory, ILogger
    {
        public List<string> Logged { get; } = [];

        public List<JsonNode> Commands { get; } = [];

        public ValueTask<T> InvokeAsync<T>(string identifier, object?[]? args)
        {
            Commands.AddRange(identifier == "apply" ? JsonNode.Parse((string)args![0]!)!.AsArray().Select(command => command!) : []);
            return new(this is T self ? self : default!);
        }

        public ValueTask<T> InvokeAsync<T>(string identifier, CancellationToken cancellationToken, object?[]? args) =>
            InvokeAsync<T>(identifier, args);

        public ValueTask DisposeAsync() => default;

        public ILogger CreateLogger(string categoryName) => this;

        public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Logged.Add($"{logLevel}: {formatter(state, exception)}");

        public void Dispose() => Logged.Clear();
    }
}
