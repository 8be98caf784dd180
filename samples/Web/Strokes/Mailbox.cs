namespace Web.Strokes;

public sealed record Letter(int Number, string Sender, string Subject);

public sealed class Mailbox
{
    private static readonly string[] Senders = ["Ada", "Bruno", "Chidi", "Dagny", "Emeka", "Farah", "Goran"];
    private static readonly string[] Subjects = ["Lunch on Friday", "The new floor plan", "Your tickets", "Minutes", "Photos of the trip"];

    private int _received = 30;

    public List<Letter> Letters { get; } = [.. Enumerable.Range(1, 30).Select(Write)];

    public string Status { get; private set; } = "30 letters";

    public async Task Fetch()
    {
        await Task.Delay(900);
        Letters.Insert(0, Write(++_received));
        Status = $"{Letters.Count} letters";
    }

    public void Archive(Letter letter) => Move(letter, to: null, "Archived");

    public void Pin(Letter letter) => Move(letter, to: 0, "Pinned");

    public void Snooze(Letter letter) => Move(letter, to: Letters.Count - 1, "Snoozed");

    private static Letter Write(int number) => new(number, Senders[number % Senders.Length], Subjects[number % Subjects.Length]);

    private void Move(Letter letter, int? to, string verb)
    {
        if (Letters.Remove(letter) && to is { } index)
        {
            Letters.Insert(index, letter);
        }

        Status = $"{verb} the letter from {letter.Sender}";
    }
}
