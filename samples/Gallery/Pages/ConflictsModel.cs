using System.Collections.ObjectModel;
using Tactus.Signals;

namespace Gallery.Pages;

public sealed record Message(string Subject, string Preview, Action<Message> Archive);

public sealed class ConflictsModel
{
    private static readonly string[] Subjects =
        ["Your order has shipped", "Build passed", "Tickets for Friday", "Invoice for May", "Weekly digest", "Backup finished"];

    public ConflictsModel()
    {
        for (var i = 0; i < 24; i++)
        {
            Messages.Add(new Message(Subjects[i % Subjects.Length], $"{i + 2} hours ago", message => Messages.Remove(message)));
        }
    }

    public Variable<string> TapVerdict { get; } = new("Tap to open, double tap to like.");

    public Variable<bool> IsLiked { get; } = new(false);

    public ObservableCollection<Message> Messages { get; } = [];

    public void Open() => TapVerdict.Value = "Single tap, once no second came.";

    public void Like() => (IsLiked.Value, TapVerdict.Value) = (!IsLiked.Value, "Double tap, and no single before it.");
}
